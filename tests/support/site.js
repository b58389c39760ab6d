import { rmSync } from 'node:fs';
import sharp from 'sharp';
import { onTestFinished } from 'vitest';
import { keepCapture } from '../../pipeline/capture/results/keep.ts';
import { draftOf } from '../../pipeline/capture/results/store.ts';
import { Catalogs } from '../../pipeline/catalogs/catalogs.ts';
import { loadSettings } from '../../pipeline/config/load.ts';
import { loadDestination, upload } from '../../pipeline/crowdin/upload.ts';
import { UploadLog } from '../../pipeline/crowdin/screenshots/upload-log.ts';
import { Checkout } from '../../pipeline/output/checkout.ts';
import { OutputFolder } from '../../pipeline/output/folder.ts';
import { readLast, writeLast } from '../../pipeline/output/history.ts';
import { isFromTest } from '../../pipeline/output/names.ts';
import { withCheck } from '../../pipeline/output/revisions.ts';
import { StandIn } from '../stand-in/server.ts';
import { Project } from './project.ts';

export const silent = { step() {}, progress() {}, warn() {} };
export const picture = (shade = 0) =>
  sharp({ create: { width: 400, height: 200, channels: 3, background: { r: shade * 5, g: 0, b: 0 } } })
    .png()
    .toBuffer();

/** A bar stands for the text of each row, so that a box can be seen to fit or not. */
export function pictureOfRows(rows, shade) {
  const bars = rows.map((row) => `<rect x="10" y="${10 + 20 * row}" width="101" height="15"/>`);
  const ground = `<rect width="400" height="200" fill="hsl(${7 * shade}, 90%, ${90 - 25 * (shade % 3)}%)"/>`;
  return sharp(Buffer.from(`<svg width="400" height="200">${ground}${bars.join('')}</svg>`))
    .png()
    .toBuffer();
}

/** A visible message in the given row of a picture, or a hidden one. `id` is `key` or `namespace:key`. */
export function message(id, row = 0, more = {}) {
  const [namespace, key] = id.includes(':') ? id.split(/:(.*)/s) : ['app', id];
  const boxes = row === 'hidden' ? [] : [{ x: 10, y: 10 + row * 20, width: 101, height: 15 }];
  return {
    library: 'i18next',
    namespace,
    key,
    text: key,
    values: {},
    status: boxes.length ? 'visible' : 'hidden',
    boxes,
    ...more,
  };
}

const DEFAULT_FILES = {
  'crowdin.yml': 'files:\n  - source: /locales/en/*\n',
  'locales/en/app.json': { a: 'A', b: 'B', c: 'C', d: 'D' },
};

/** A project with an output folder that a test fills without a browser, and a stand-in of its own or another site's. */
export async function createSite({
  files = DEFAULT_FILES,
  quirks,
  settings,
  imports = { '/app.json': 'locales/en/app.json' },
  type,
  branch,
  crowdin: shared,
} = {}) {
  const crowdin = shared ?? (await StandIn.start(quirks));
  const project = new Project({ ...files, 'identity.yml': crowdin.identity() }, 'my prôject');
  const close = () => (crowdin.close(), project.remove());
  onTestFinished(close);
  for (const [path, file] of Object.entries(imports)) crowdin.importSource(path, project.read(file), { type, branch });

  const folder = new OutputFolder(project.path('translations-context'));
  const list = {
    formatVersion: 1,
    build: '',
    viewports: ['desktop', 'mobile'],
    stories: [],
    failures: [],
    modules: {},
  };
  const site = {
    crowdin,
    project,
    folder,
    list,
    close,
    settings: { ...settings },
    async capture(
      storyId,
      messages,
      {
        viewport = 'desktop',
        shade = 0,
        png,
        frames = { '': messages },
        strayText = [],
        mishaps = [],
        size = { width: 400, height: 200 },
      } = {},
    ) {
      const all = Object.entries(frames).map(([name, own]) => ({
        name,
        picture: 0,
        size,
        messages: own,
        strayText,
      }));
      const draft = await draftOf(
        folder,
        { storyId, viewport },
        { capture: { frames: all, mishaps, instances: {} }, pictures: [png ?? (await picture(shade))] },
        new Catalogs([]),
        'en',
      );
      keepCapture(folder, draft);
      if (!isFromTest(storyId) && !list.stories.some(({ id }) => id === storyId))
        list.stories.push({ id: storyId, title: 'Title', name: storyId });
      folder.writeStoryList(list);
      site.check([{ storyId, viewport }]);
    },
    /** What a `shoot` leaves that finds these captures current. */
    check(slots = [...folder.records()]) {
      const revision = new Checkout({ root: project.root, defaultBranch: site.defaultBranch }).revision();
      const checks = withCheck(readLast(folder, 'shoot')?.checks ?? [], revision, slots);
      writeLast(folder, 'shoot', { changes: [], checks });
    },
    removeStory(storyId) {
      list.stories = list.stories.filter(({ id }) => id !== storyId);
      folder.writeStoryList(list);
      folder.prune(list, isFromTest);
      site.check([]);
    },
    /** As when a CI cache is lost, and all is captured again. */
    loseRecord() {
      rmSync(folder.recordPath('uploads'), { recursive: true, force: true });
      site.check();
    },
    async upload(options) {
      const loaded = await loadSettings({ cwd: project.root, identity: 'identity.yml' });
      Object.assign(loaded.crowdin, site.settings);
      loaded.defaultBranch = site.defaultBranch;
      site.warnings = [];
      const warn = (warning) => site.warnings.push(warning);
      return upload(await loadDestination(loaded, warn), { backOff: 1, ...options }, { ...silent, warn });
    },
    /** A screenshot's tags as `identifier` or `identifier@y`. */
    tags: (name) =>
      crowdin
        .screenshotNamed(name)
        ?.tags.map(
          ({ stringId, position }) => crowdin.strings.get(stringId).identifier + (position ? `@${position.y}` : ''),
        )
        .sort(),
    idOf: (identifier) => [...crowdin.strings.values()].find((string) => string.identifier === identifier).id,
    /** A screenshot that the record of uploads has as ours, or one that it does not know. */
    async plant(name, { isRecorded = true } = {}) {
      const id = crowdin.nextId();
      if (isRecorded) new UploadLog(folder, '127.0.0.1__7.jsonl').note({ name, id, picture: 'old', ours: [] });
      crowdin.screenshots.set(id, { id, name, png: await picture(50), size: { width: 400, height: 200 }, tags: [] });
    },
  };
  return site;
}
