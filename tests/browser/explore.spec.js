// The stories in fixtures/explore paint each message's background, as the hazards do.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { whereaboutsOf } from '../../pipeline/report/descriptions/element.ts';
import { startBrowserServer } from '../support/browsers.js';
import { watchMounts } from '../support/mounts.js';
import { differences, paintedAreas, readFrame, runJson, sameBoxes } from '../support/output.js';
import { Project, STORYBOOK, storybookMain } from '../support/project.ts';

/** For each further frame, the strings that it adds. */
const EXPECTED = {
  'reach--menu': { 'click-actions': 'verb', 'click-actions-share': 'state' },
  'reach--turned-off': {},
  'reach--on-a-budget': { 'click-actions': 'verb' },
  'reach--tabs': { 'click-next': 'one', 'click-last': 'two' },
  'reach--native': { 'click-more': 'one', 'click-ask': 'two', 'click-note': 'three' },
  'reach--tooltips': { 'hover-late': 'one', 'focus-field': 'two', 'hover-styled': 'three' },
  'reach--combobox': { 'click-fruit': 'one' },
  'reach--aria-dialog': { 'click-remove-why': 'one' },
  'reach--sidebar': { 'click-storage': 'one' },
  'reach--typing': { 'type-email': 'one', 'click-email-save': 'two' },
  'reach--form': { 'submit-send': 'state verb' },
  'reach--form-after-play': { 'submit-send': 'state verb' },
  'reach--kept-by-module': { 'click-show': 'one' },
  'reach--replaced-by-data': { 'click-load': 'two' },
  'reach--beside-a-dialog': { 'click-remove': 'one' },
  'reach--choices': { 'click-kind': 'one', 'click-kind-one': 'two' },
  'reach--hidden-search': { 'type-filter-find': 'one' },
  'reach--skip-link': { 'focus-one': 'one' },
  'reach--form-with-required': { 'submit-send': 'state verb' },
  'reach--valid-text': { 'type-url': 'one', 'type-url-2': 'two' },
  'reach--pauses': { wait: 'one', 'click-remove': 'verb', 'wait-remove': 'two' },
  'reach--clipboard': { 'click-copy': 'one' },
  'reach--upload': { 'attach-import': 'one' },
  'reach--under-a-provider': { 'hover-first': 'one', 'hover-second': 'two' },
  'safe--sends': { 'click-last': 'one' },
  'safe--leaves': { 'click-last': 'one' },
  'safe--breaks': { 'click-last': 'one' },
  'safe--spoils': {},
  'safe--then-next': { 'click-last': 'one' },
  'safe--behind-worker': { 'click-save': 'one' },
};

test.describe.configure({ mode: 'serial' });
const requests = [];
let project, server, run, pages;

const build = () =>
  project.must(process.execPath, [STORYBOOK, 'build', '--quiet', '--preview-only', '--disable-telemetry'], {
    NODE_ENV: 'production',
    STORYBOOK_SERVER: `http://127.0.0.1:${server.address().port}`,
  });
const shoot = (...flags) => runJson(project, ['shoot', '--storybook', 'storybook-static', '--workers', '1', ...flags]);
const labelsOf = (out, story) => readdirSync(project.path(out, story)).filter((label) => label !== 'desktop');

test.beforeAll(async () => {
  server = createServer(({ method, url }, response) => {
    requests.push(`${method} ${url}`);
    response.writeHead(200, { 'access-control-allow-origin': '*', 'access-control-allow-methods': '*' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project = new Project({
    '.storybook/main.js': storybookMain("staticDirs: ['../public']"),
    '.storybook/preview.js': `import i18next from 'i18next';
      import { initReactI18next } from 'react-i18next';
      import translation from '../locales/en/translation.json';
      i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { translation } } });`,
    'story-context.config.js':
      'export default { timeout: 10_000, viewports: { desktop: { viewport: { width: 500, height: 400 } } } };',
  })
    .withPackages()
    .copy('tests/fixtures/explore')
    .copy('tests/support/palette.js', 'src/palette.js');
  const takePages = await watchMounts(project);
  await build();
  run = await shoot('--explore');
  pages = takePages();
});
test.afterAll(() => {
  server.close();
  project.remove();
});

test('each further string gets one frame, named after its control, with exact boxes', async () => {
  expect(run).toMatchObject({ code: 0, failed: [] });
  for (const [story, frames] of Object.entries(EXPECTED)) {
    const found = {};
    for (const label of labelsOf('translations-context', story)) {
      const { frame, messages, png } = readFrame(project.path('translations-context', story, label));
      found[frame] = messages.flatMap(({ key, element }) => (element?.revealedBy ? key : [])).join(' ');
      for (const { key, boxes } of messages)
        expect.soft(sameBoxes(boxes, await paintedAreas(png, key)), `${story} ${frame} ${key}`).toBe(true);
    }
    expect.soft(found, story).toEqual(frames);
  }
});

test('marks come off again under a provider, so that the next control needs no new mount', () => {
  // Once each for its picture, for exploring and for the audit.
  const mounts = pages.map((stories) => stories.filter((story) => story === 'reach--under-a-provider').length);
  expect(mounts.filter(Boolean)).toEqual([1, 1, 1]);
});

test('nothing leaves the page, and an action that breaks is named', () => {
  expect(requests).toEqual([]);
  expect(run.stderr).toMatch(/safe--breaks: Exploring gave up on click "Throw".*Boom/);
  expect(run.stderr).toMatch(/safe--breaks: Exploring gave up on click "Hang".*timed out/);
  // A control that leaves the page is stopped at once, and does not cost its action.
  expect(run.stderr).not.toMatch(/safe--(?:leaves|sends): Exploring gave up/);
});

test('nor does it in a browser that we did not start', async ({ launchOptions }) => {
  const browser = await startBrowserServer(launchOptions);
  project.write({
    'remote.config.js': `import config from './story-context.config.js';
      export default { ...config, browser: { wsEndpoint: '${browser.wsEndpoint()}' } };`,
  });
  const stories = ['sends', 'leaves', 'behind-worker'].flatMap((name) => ['--story', `safe--${name}`]);
  requests.length = 0;
  await shoot('--explore', '--config', 'remote.config.js', '--out', 'remote', ...stories).finally(() =>
    browser.close(),
  );
  expect(requests).toEqual([]);
  expect(labelsOf('remote', 'safe--sends')).toEqual(['desktop--click-last']);
});

test("a story's own picture is what it is without exploring, where only a story that asks is explored", async () => {
  await shoot('--out', 'plain');
  const isOwnFrame = (file) => file.includes('/desktop/');
  expect(await differences(project.path('plain'), project.path('translations-context'), isOwnFrame)).toEqual([]);
  expect(Object.keys(EXPECTED).filter((story) => labelsOf('plain', story).length > 0)).toEqual(['reach--on-a-budget']);
});

test('a shard has the frames that its stories have in a whole run', async () => {
  const { captured } = await shoot('--explore', '--story', 'reach--*', '--shard', '2/2', '--out', 'shard');
  const isInShard = (file) => captured.includes(file.split('/')[0]);
  expect(captured.length).toBeGreaterThan(3);
  expect(await differences(project.path('shard'), project.path('translations-context'), isInShard)).toEqual([]);
});

test('describe says where a string opens from', () => {
  const sentenceOf = (folder, key) => {
    const message = readFrame(project.path('translations-context', folder)).messages.find((one) => one.key === key);
    return `Text${whereaboutsOf(message, (label) => label && `"${label}"`)}.`;
  };
  expect([
    sentenceOf('reach--menu/desktop--click-actions', 'verb'),
    sentenceOf('reach--tooltips/desktop--hover-late', 'one'),
    sentenceOf('reach--form/desktop--submit-send', 'verb'),
    sentenceOf('reach--typing/desktop--type-email', 'one'),
    sentenceOf('reach--pauses/desktop--wait', 'one'),
  ]).toEqual([
    'Text in the menu that opens from "Actions".',
    'Text, shown on hovering over "Late".',
    'Text, shown after submitting with "Send".',
    'Text, shown after typing into "Email".',
    'Text, shown after some seconds.',
  ]);
});

test('an edit to a string that only exploring reaches captures its stories, and the other frames keep their bytes', async () => {
  project
    .edit('locales/en/translation.json', '"Three"', '"Third"')
    .copy(project.path('translations-context'), 'before');
  await build();
  const { reasons, incomplete } = await shoot('--explore');
  expect(reasons).toEqual({
    'reach--native': expect.stringContaining('the string'),
    'reach--tooltips': expect.stringContaining('the string'),
    'safe--breaks': 'its last capture was incomplete',
  });
  // Its actions have now failed twice in the same way.
  expect(incomplete).toEqual([]);
  const changed = await differences(project.path('before'), project.path('translations-context'));
  expect(changed.filter((file) => file.endsWith('.png')).sort()).toEqual([
    'reach--native/desktop--click-note/screenshot.png',
    'reach--tooltips/desktop--hover-styled/screenshot.png',
  ]);
});
