import { cpSync, existsSync, rmSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import sharp from 'sharp';
import { parse } from 'yaml';
import { CAPTURE_COOKIE } from '../../pipeline/shared/addon-signals.ts';
import { OutputFolder } from '../../pipeline/output/folder.ts';
import { StandIn } from '../stand-in/server.ts';
import { startBrowserServer } from '../support/browsers.js';
import { withDevServer } from '../support/dev-server.js';
import { differences, isTimeless, readFrame, runJson } from '../support/output.js';
import { REPOSITORY } from '../support/project.ts';
import { ALL, CATALOG, ids, ONE_VIEWPORT, smallApp } from '../support/small-app.js';

const BUILT = ['shoot', '--storybook', 'storybook-static'];
let project;

test.beforeAll(async () => {
  project = await smallApp().buildStorybook();
  await project.cli([...BUILT, '--out', 'whole']);
});
test.afterAll(() => project.remove());

test('merged shards are what one machine writes, and only a whole run is merged', async () => {
  const captured = [];
  for (const shard of [1, 2, 3])
    captured.push((await runJson(project, [...BUILT, '--shard', `${shard}/3`, '--out', `s${shard}`])).captured);
  expect([captured.map(({ length }) => length), captured.flat().sort()]).toEqual([[3, 2, 2], ALL]);

  expect(await project.cli(['merge', 's1', 's3', '--out', 'merged'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Shard 2 of 3 is missing'),
  });
  expect((await project.cli(['merge', 's3', 's1', 's2', '--out', 'merged'])).code).toBe(0);
  expect(await differences(project.path('whole'), project.path('merged'), isTimeless)).toEqual([]);
  const withoutDate = (out) => project.read(`${out}/index.html`).replace(/"date":"[^"]*"/, '');
  expect(withoutDate('merged')).toBe(withoutDate('whole'));

  project.write({ 'other.config.js': ONE_VIEWPORT.replace('600', '500') });
  await project.cli([...BUILT, '--shard', '2/3', '--out', 's2', '--config', 'other.config.js']);
  expect(await project.cli(['merge', 's1', 's2', 's3', '--out', 'merged'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('different builds'),
  });
});

test('after an update of the browser, only a picture that visibly changed is uploaded again', async () => {
  cpSync(project.path('whole'), project.path('updated'), { recursive: true });
  const folder = new OutputFolder(project.path('updated'));
  const softer = (image) => image.convolve({ width: 3, height: 3, kernel: [0, 1, 0, 1, 12, 1, 0, 1, 0] });
  const dot = { create: { width: 3, height: 3, channels: 3, background: 'black' } };
  const asTheOldOnePainted = {
    'badge--one': softer,
    'card--one': (image) => image.composite([{ input: dot, left: 1, top: 1 }]),
    'named--one': (image) => image.linear(0.9),
    'star--one': softer,
  };
  for (const [storyId, repaint] of Object.entries(asTheOldOnePainted)) {
    const record = folder.readRecord({ storyId, viewport: 'desktop' });
    const files = folder.readFrame(record, record.frames[0]);
    files.picture = await repaint(sharp(files.picture)).png().toBuffer();
    if (storyId === 'star--one') files.capture = Buffer.from(String(files.capture).replace('Part7 v1', 'Part7 vl'));
    folder.write({ ...record, inputs: { ...record.inputs, browser: '1.0' } }, [{ name: '', files }]);
  }
  const crowdin = await StandIn.start();
  crowdin.importSource('/app.json', project.read(CATALOG));
  project.write({ 'identity.yml': crowdin.identity() });
  await runJson(project, ['upload', '--out', 'updated']);

  const { shoot, upload } = await runJson(project, ['sync', ...BUILT.slice(1), '--out', 'updated']);
  crowdin.close();
  expect(Object.entries(shoot.reasons)).toEqual(
    Object.keys(asTheOldOnePainted).map((id) => [id, 'the browser changed']),
  );
  expect(upload.updated.map((name) => name.split('__')[1])).toEqual(ids('card', 'named', 'star'));
  expect(await differences(project.path('updated/badge--one'), project.path('whole/badge--one'))).toEqual([
    'desktop/screenshot.png',
  ]);
});

test('a build by hand and one by shoot count as the same', async () => {
  cpSync(project.path('whole'), project.path('own'), { recursive: true });
  expect((await runJson(project, ['shoot', '--out', 'own'])).unchanged).toEqual(ALL);
});

test('a remote browser takes the same pictures', async ({ launchOptions }) => {
  const server = await startBrowserServer(launchOptions);
  project.write({
    'remote.config.js': ONE_VIEWPORT.replace(
      '{',
      `{ browser: { wsEndpoint: '${server.wsEndpoint()}', executablePath: '/absent' },`,
    ),
  });
  const run = await runJson(project, [...BUILT, '--config', 'remote.config.js', '--out', 'remote', '--offline']);
  await server.close();
  expect(run.captured).toEqual(ALL);
  expect(await differences(project.path('remote'), project.path('whole'))).toEqual([]);
});

test('an offline remote browser waits for what a story imports late', async ({ launchOptions }) => {
  // The moment in which a request can be missed is short, so it takes many stories to meet it.
  const parts = Array.from({ length: 30 }, (_, index) => `Late${index}`);
  const server = await startBrowserServer(launchOptions);
  const app = smallApp().write({
    'story-context.config.js': `export default { workers: 4, browser: { wsEndpoint: '${server.wsEndpoint()}' } };`,
    ...Object.fromEntries(
      parts.map((name) => [
        `src/${name}.jsx`,
        `import { t } from 'i18next';\nexport default () => <p id="${name}">{t('badge')}</p>;`,
      ]),
    ),
    'src/late.stories.jsx': [
      "import { lazy, Suspense } from 'react';\nexport default { title: 'Late' };",
      'const suspended = (Part) => ({ render: () => <Suspense><Part /></Suspense> });',
      ...parts.map((name) => `export const ${name} = suspended(lazy(() => import('./${name}.jsx')));`),
    ].join('\n'),
  });
  try {
    await app.cli(['shoot', '--story', 'late--*', '--offline']);
    const statuses = parts.flatMap((_, index) =>
      ['desktop', 'mobile'].map(
        (viewport) => readFrame(app.path(`translations-context/late--late-${index}/${viewport}`)).messages[0].status,
      ),
    );
    expect(statuses).toEqual(Array(60).fill('visible'));
  } finally {
    await server.close();
    app.remove();
  }
});

test('a dev server gives the pictures of a build, and keeps its source maps for everyone else', () =>
  withDevServer(project, async (url) => {
    const run = await runJson(project, ['shoot', '--storybook', `${url}/?path=/story/card--one`, '--out', 'dev']);
    expect(run.captured).toEqual(ALL);
    expect(await differences(project.path('dev'), project.path('whole'))).toEqual([]);

    project.edit('src/Badge.jsx', 'v1', 'v2');
    await project.cli(['shoot', '--storybook', url, '--story', 'badge--one', '--out', 'dev']);
    expect(await differences(project.path('dev'), project.path('whole'))).toContain(
      'badge--one/desktop/screenshot.png',
    );

    const script = async (headers) => (await fetch(`${url}/src/Badge.jsx`, { headers })).text();
    const [lean, whole] = [await script({ cookie: `${CAPTURE_COOKIE}=1` }), await script({})];
    expect(whole.replace(lean, '')).toMatch(/^\n\/\/# sourceMappingURL=data:\S+$/);
  }));

test('a story is taken again when the dev server reloads its page, but not for ever', async () => {
  // Vite does this after an edit, and when a story brings in a dependency that is new to it.
  const reloader = `let left = 0;
    export default { plugins: [{ name: 'reloader', configureServer({ middlewares, ws, watcher }) {
      const changed = [];
      watcher.on('all', (event, file) => changed.push(file));
      middlewares.use(({ url }, response, next) => {
        if (url === '/changed') return response.end(changed.join());
        if (url.startsWith('/reloads/')) return response.end(String((left = Number(url.slice(9)))));
        if (url.includes('card.stories') && left-- > 0) ws.send({ type: 'full-reload' });
        next();
      });
    } }] };`;
  const app = smallApp().write({ 'vite.config.js': reloader });
  try {
    await withDevServer(app, async (url) => {
      const shoot = async (reloads, out) => {
        await fetch(`${url}/reloads/${reloads}`);
        return runJson(app, ['shoot', '--storybook', url, '--story', 'card--one', '--out', out]);
      };
      await shoot(0, 'translations-context');
      expect((await shoot(1, 'reloaded')).captured).toEqual(ids('card'));
      expect(await differences(app.path('reloaded'), app.path('translations-context'))).toEqual([]);
      const restless = await shoot(Infinity, 'restless');
      expect(restless.failed, restless.stderr).toMatchObject([
        { reason: expect.stringMatching(/dev server keeps reloading.*output folder/) },
      ]);

      const changed = await (await fetch(`${url}/changed`)).text();
      expect(changed).toContain('reloaded/index.html');
      expect(changed).not.toContain('translations-context/');
    });
  } finally {
    app.remove();
  }
});

test("damaged records are captured again, others' files stay, and two runs take turns", async () => {
  cpSync(project.path('whole'), project.path('used'), { recursive: true });
  const theirs = ['used/notes.txt', 'used/mine/desktop/screenshot.png', 'used/card--one/desktop/notes.txt'];
  cpSync(project.path('used/card--one'), project.path('used/copy of card'), { recursive: true });
  project.write({
    ...Object.fromEntries(theirs.map((file) => [file, 'mine'])),
    'used/_records/captures/badge--one/desktop.json': '{"formatVersion": 99}',
    'used/star--one/desktop/screenshot.png': 'cut short',
    'used/named--one/desktop/capture.json': '{',
    'fewer.config.js': ONE_VIEWPORT.replace('{', "{ exclude: { stories: ['card--*'] },"),
  });
  const runs = await Promise.all([1, 2].map(() => runJson(project, [...BUILT, '--out', 'used'])));
  expect(runs.map(({ captured }) => captured).sort()).toEqual([[], ids('badge', 'named', 'star')]);
  expect(runs.map(({ stderr }) => stderr).join()).toContain('3 damaged or unknown captures');
  expect(
    await differences(
      project.path('whole'),
      project.path('used'),
      (file) => isTimeless(file) && !/notes|mine|copy/.test(file),
    ),
  ).toEqual([]);

  await project.cli([...BUILT, '--out', 'used', '--config', 'fewer.config.js']);
  expect(existsSync(project.path('used/card--one/desktop/screenshot.png'))).toBe(false);
  expect(
    [...theirs, 'used/copy of card/desktop/screenshot.png'].filter((file) => !existsSync(project.path(file))),
  ).toEqual([]);
});

test('a build without a graph is captured whole, with the reason', async () => {
  cpSync(project.path('storybook-static'), project.path('foreign'), { recursive: true });
  cpSync(project.path('whole'), project.path('again'), { recursive: true });
  rmSync(project.path('foreign/story-context.json'));
  const run = await runJson(project, ['shoot', '--storybook', 'foreign', '--out', 'again']);
  expect([run.captured, run.stderr]).toEqual([ALL, expect.stringContaining('no import graph')]);
});

test("the workflow's steps, in their order, through two merges", async () => {
  const crowdin = await StandIn.start();
  const { steps } = parse(
    project.copy(`${REPOSITORY}/.github`, '.github').read('.github/workflows/translation-context.yml'),
  ).jobs.sync;
  const cache = project.path('cache');

  /** Each merge gets a new runner, which has only the cache. */
  async function merge(edit) {
    const runner = smallApp().write({ 'identity.yml': crowdin.identity() });
    edit(runner);
    const outputs = {};
    for (const { uses = '', run = '', with: inputs } of steps.filter((step) => step.if !== "env.UPLOADS != 'true'")) {
      const [, command, flags] = /context:(\w+)([^>]*)/.exec(run) ?? [];
      if (uses.includes('cache/restore') && existsSync(cache))
        cpSync(cache, runner.path(inputs.path), { recursive: true });
      if (uses.includes('cache/save')) cpSync(runner.path(inputs.path), cache, { recursive: true });
      if (uses.includes('crowdin/')) crowdin.importSource('/app.json', runner.read(CATALOG));
      if (command)
        outputs[command] = await runner.cli([
          command,
          ...flags.split(' ').filter(Boolean),
          ...(command === 'sync' ? ['--json'] : []),
        ]);
    }
    runner.remove();
    expect(outputs.report.stdout).toContain('## Translation context');
    return JSON.parse(outputs.sync.stdout);
  }

  const name = (title) => `auto__${title}--one__desktop__app.png`;
  // The story of packages is in French, and its string has English pictures.
  expect((await merge(() => undefined)).upload.created).toEqual(['badge', 'card', 'named', 'star'].map(name));
  const second = await merge((runner) => {
    runner.edit(CATALOG, '"badge": "Badge"', '"badge": "Emblem", "later": "Later"');
    rmSync(runner.path('src/star.stories.jsx'));
  });
  crowdin.close();
  expect(second.shoot.captured).toEqual(ids('badge', 'card', 'styled'));
  expect(second.upload).toMatchObject({
    created: [name('styled')],
    updated: [name('badge'), name('card')],
    deleted: [name('star')],
    unmatched: [],
  });
});
