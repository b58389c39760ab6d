// The stories in fixtures/states paint each message's background, as the hazards do.
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { circumstanceOf } from '../../pipeline/report/descriptions/circumstance.ts';
import { differences, paintedAreas, readFrame, runJson, sameBoxes } from '../support/output.js';
import { Project, STORYBOOK, storybookMain } from '../support/project.ts';

const READS = {
  'load-fails': 'failed: shown when loading fails',
  'load-empty': 'empty: shown when a list is empty',
  'load-refused': 'refused: shown when loading is refused for lack of permission',
  'load-pending': 'pending: shown while loading',
};

/** For each further frame, its strings beside the title, and how their state came about. */
const EXPECTED = {
  'play--opens-and-closes': { 'play-verb': 'verb' },
  'play--leaves-open': {},
  'play--then-fails': { 'play-verb': 'verb' },
  'play--wizard': { 'play-step': 'step', 'play-state': 'state' },
  'play--saves': { 'play-pending': 'pending' },
  'states--reads': READS,
  'states--reads-by-xhr': READS,
  'states--deletes': {
    'click-remove': 'failed: shown when deleting fails',
    'click-remove-succeeds': 'done: shown when deleting succeeds',
    'click-remove-pending': 'pending: shown while deleting',
  },
  'states--posts-by-xhr': {
    'click-remove': 'failed: shown when "Remove" fails',
    'click-remove-succeeds': 'done: shown when "Remove" succeeds',
    'click-remove-pending': 'pending: shown while "Remove" is under way',
  },
  'states--confirms': {
    'click-remove': 'kept',
    'click-remove-confirmed': 'done: shown when "Remove" succeeds',
    'click-remove-fails': 'failed: shown when "Remove" fails',
    'click-remove-pending': 'pending: shown while "Remove" is under way',
  },
  'states--exports': {
    'click-remove': 'failed',
    'click-remove-succeeds': 'done: shown when "Remove" succeeds',
    'click-remove-pending': 'pending: shown while loading',
  },
  'states--needs-data': { 'click-remove': 'failed', 'click-remove-pending': 'pending: shown while loading' },
  'states--garbage': {},
  'states--crashes': {},
  'states--own-error-screen': { 'load-empty': 'crashed: shown when a list is empty' },
  'states--reads-cache': {},
  'states--args': {
    'load-isbusy-true': `pending: shown when the component's "isBusy" is on`,
    'load-status-done': `done: shown when the component's "status" is "done"`,
    'load-status-failed': `failed: shown when the component's "status" is "failed"`,
  },
  'states--form': {
    'submit-send': 'required',
    'fill-name-valid': 'failed: shown when saving fails',
    'fill-name-valid-succeeds': 'done: shown when saving succeeds',
    'fill-name-invalid': 'early short small: shown when a field has an invalid value',
    'fill-name-high': 'large late long: shown when a value is too long, too large or too late',
  },
  'states--dialog': { 'click-name-valid-send': 'done' },
  'states--selection': { 'click-row-actions': 'verb' },
  'states--gestures': { 'right-click-file': 'verb', 'double-click-cell': 'step' },
  'states--tooltip': { 'hover-more': 'step' },
};

test.describe.configure({ mode: 'serial' });
const requests = [];
let project, server, run;
let health = 503;

const shoot = (...flags) => runJson(project, ['shoot', '--storybook', 'storybook-static', '--explore', ...flags]);

async function framesOf(out, story) {
  const frames = {};
  for (const label of readdirSync(project.path(out, story)).filter((one) => one !== 'desktop')) {
    const { frame, messages, png } = readFrame(project.path(out, story, label));
    const further = messages.filter(({ key }) => key !== 'title');
    const sentences = new Set(further.map((message) => circumstanceOf(message, (text) => text && `"${text}"`)));
    frames[frame] = [further.map(({ key }) => key).join(' '), ...sentences].filter(Boolean).join(': ');
    for (const { key, boxes } of messages)
      expect.soft(sameBoxes(boxes, await paintedAreas(png, key)), `${story} ${frame} ${key}`).toBe(true);
  }
  return frames;
}

test.beforeAll(async () => {
  server = createServer(({ method, url }, response) => {
    requests.push(`${method} ${url}`);
    response.writeHead(url === '/health' ? health : 200, {
      'access-control-allow-origin': '*',
      'access-control-allow-methods': '*',
    });
    response.end(JSON.stringify({ items: [{ name: 'Tea' }], total: 1 }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `import i18next from 'i18next';
      import { initReactI18next } from 'react-i18next';
      import translation from '../locales/en/translation.json';
      i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { translation } } });`,
    'story-context.config.js': 'export default { viewports: { desktop: { viewport: { width: 600, height: 300 } } } };',
  })
    .withPackages()
    .copy('tests/fixtures/states')
    .copy('tests/fixtures/explore/src/parts.jsx', 'src/parts.jsx')
    .copy('tests/support/palette.js', 'src/palette.js');
  await project.must(process.execPath, [STORYBOOK, 'build', '--quiet', '--preview-only', '--disable-telemetry'], {
    NODE_ENV: 'production',
    STORYBOOK_SERVER: `http://127.0.0.1:${server.address().port}`,
  });
  run = await shoot('--out', 'out', '--workers', '1');
});
test.afterAll(() => {
  server.close();
  project.remove();
});

test('each state gets one frame, with exact boxes, and says how it came about', async () => {
  for (const [story, frames] of Object.entries(EXPECTED))
    expect.soft(await framesOf('out', story), story).toEqual(frames);
  expect(run.incomplete).toEqual([]);
});

test('a story whose play function fails is failed, and has no picture but those frames', () => {
  expect(run).toMatchObject({ code: 1, failed: [{ storyId: 'play--then-fails' }] });
  expect(existsSync(project.path('out/play--then-fails/desktop'))).toBe(false);
});

test("the server gets no write but the play function's own, and that once", () => {
  expect(requests.filter((request) => !/^GET \/(?:orders|health)$/.test(request))).toEqual(['POST /played']);
});

test('two workers and an empty folder give the same files', async () => {
  await shoot('--out', 'again', '--workers', '2');
  expect(await differences(project.path('out'), project.path('again'))).toEqual([]);
});

test('a story that begins to fail keeps its picture beside them', async () => {
  const framesAt = async (status) => {
    health = status;
    const { code } = await shoot('--out', 'again', '--story', 'play--then-fails', '--force');
    return [code, ...readdirSync(project.path('again/play--then-fails'))];
  };
  expect(await framesAt(200)).toEqual([0, 'desktop', 'desktop--play-verb']);
  expect(await framesAt(503)).toEqual([1, 'desktop', 'desktop--play-verb']);
});

test('fit tries the frames of play', async () => {
  project.write({ 'locales/de/translation.json': { verb: 'Öffnen '.repeat(30).replaceAll(' ', '\u00a0') } });
  const flags = ['--storybook', 'storybook-static', '--story', 'play--opens-and-closes', '--locale', 'de'];
  const { problems } = await runJson(project, ['fit', ...flags]);
  expect(problems).toMatchObject([{ key: 'verb', frame: 'play-verb' }]);
});
