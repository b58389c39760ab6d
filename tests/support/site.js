import { rmSync } from 'node:fs';
import sharp from 'sharp';
import { onTestFinished } from 'vitest';
import { storeCapture } from '../../pipeline/capture/results/store.ts';
import { Catalogs } from '../../pipeline/catalogs/catalogs.ts';
import { loadSettings } from '../../pipeline/config/load.ts';
import { loadDestination, upload } from '../../pipeline/crowdin/upload.ts';
import { OutputFolder } from '../../pipeline/output/folder.ts';
import { isFromTest } from '../../pipeline/output/names.ts';
import { StandIn } from '../stand-in/server.ts';
import { Project } from './project.ts';

export const silent = { step() {}, progress() {}, warn() {} };
export const picture = (shade = 0) =>
  sharp({ create: { width: 400, height: 200, channels: 3, background: { r: shade * 5, g: 0, b: 0 } } })
    .png()
    .toBuffer();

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

/** A project with an output folder that a test fills without a browser, and a stand-in of its own. */
export async function createSite({
  files = DEFAULT_FILES,
  quirks,
  settings,
  imports = { '/app.json': 'locales/en/app.json' },
  type,
  branch,
} = {}) {
  const crowdin = await StandIn.start(quirks);
  const project = new Project({ ...files, 'identity.yml': crowdin.identity() }, 'my prôject');
  onTestFinished(() => (crowdin.close(), project.remove()));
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
    settings: { ...settings },
    async capture(
      storyId,
      messages,
      { viewport = 'desktop', shade = 0, png, frames = { '': messages }, strayText = [] } = {},
    ) {
      const all = Object.entries(frames).map(([name, own]) => ({
        name,
        picture: 0,
        size: { width: 400, height: 200 },
        messages: own,
        strayText,
      }));
      await storeCapture(
        folder,
        { storyId, viewport },
        { capture: { frames: all }, pictures: [png ?? (await picture(shade))] },
        new Catalogs([]),
      );
      if (!isFromTest(storyId) && !list.stories.some(({ id }) => id === storyId))
        list.stories.push({ id: storyId, title: 'Title', name: storyId });
      folder.writeStoryList(list);
    },
    removeStory(storyId) {
      list.stories = list.stories.filter(({ id }) => id !== storyId);
      folder.writeStoryList(list);
      folder.prune(list, isFromTest);
    },
    loseLedger: () => rmSync(folder.recordPath('uploads'), { recursive: true, force: true }),
    async upload(options) {
      const loaded = await loadSettings({ cwd: project.root, identity: 'identity.yml' });
      Object.assign(loaded.crowdin, site.settings);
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
    async plant(name) {
      const id = crowdin.nextId();
      crowdin.screenshots.set(id, { id, name, png: await picture(50), size: { width: 400, height: 200 }, tags: [] });
    },
  };
  return site;
}
