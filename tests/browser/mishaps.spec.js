// A capture that went wrong never replaces a good one. Each story asks a server of the test's own how to behave.
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { StandIn } from '../stand-in/server.ts';
import { runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

const CATALOG = { title: 'Orders', loading: 'Loading', loaded: 'Shipped', more: 'More', menu: 'Archive' };
const SETTLE_TIMEOUT = 1500;

const preview = (api) => `
  import { definePreview } from '@storybook/react-vite';
  import i18next from 'i18next';
  import translationContext from 'storybook-translation-context';
  import en from '../locales/en/app.json';
  i18next.init({ lng: 'en', defaultNS: 'app', resources: { en: { app: en } } });
  globalThis.ask = (path) => fetch('${api}' + path).then((response) => response.text());
  export default definePreview({ addons: [translationContext()] });`;

const STORIES = `
  import { t } from 'i18next';
  import { useEffect, useState } from 'react';
  import preview from '../.storybook/preview.js';
  function useAnswer(path) {
    const [answer, setAnswer] = useState();
    useEffect(() => void ask(path).then(setAnswer), []);
    return answer;
  }
  const Orders = ({ path }) => <p>{t('title')}: {t(useAnswer(path) ? 'loaded' : 'loading')}</p>;
  function Menu() {
    const [isOpen, setOpen] = useState(false);
    const mood = useAnswer('/mood');
    const open = () => { if (mood === 'bad') throw new Error('Not today'); setOpen(true); };
    return mood && <><button aria-haspopup="menu" onClick={open}>{t('more')}</button>{isOpen && <p>{t('menu')}</p>}</>;
  }
  const meta = preview.meta({ title: 'S' });
  export const Slow = meta.story({ render: () => <Orders path="/orders" /> });
  export const Loading = meta.story({ render: () => <Orders path="/never" /> });
  export const Explored = meta.story({ render: () => <Menu /> });
  export const Tested = meta.story({ render: () => <Menu /> });
  Tested.test('opens', async ({ canvas, userEvent }) => {
    if ((await ask('/mood')) === 'bad') throw new Error('Not today');
    await userEvent.click(await canvas.findByText('More'));
  });`;

const answers = {};
const api = createServer(({ url }, response) => {
  const answer = () => response.writeHead(200, { 'access-control-allow-origin': '*' }).end(answers.mood);
  const delay = { '/orders': answers.delay, '/mood': 0 }[url];
  if (delay !== undefined) setTimeout(answer, delay);
});

let project, crowdin;
const sync = async (story, ...flags) => {
  crowdin.takeWrites();
  const run = await runJson(project, ['sync', '--storybook', 'storybook-static', '--story', story, ...flags]);
  return { ...run, writes: crowdin.takeWrites() };
};
const keysOn = (name) =>
  crowdin
    .screenshotNamed(`auto__${name}__app.png`)
    ?.tags.map(({ stringId }) => crowdin.strings.get(stringId).identifier)
    .sort();
const loseFolder = () => rmSync(project.path('translations-context'), { recursive: true, force: true });

test.beforeAll(async () => {
  await once(api.listen(0, '127.0.0.1'), 'listening');
  crowdin = await StandIn.start();
  crowdin.importSource('/app.json', JSON.stringify(CATALOG));
  project = new Project({
    '.storybook/main.js': storybookMain('features: { experimentalTestSyntax: true }'),
    '.storybook/preview.js': preview(`http://127.0.0.1:${api.address().port}`),
    'story-context.config.js': `export default { settleTimeout: ${SETTLE_TIMEOUT}, viewports: { desktop: { viewport: { width: 400, height: 300 } } } };`,
    'crowdin.yml': 'files: [{ source: /locales/en/app.json }]',
    'identity.yml': crowdin.identity(),
    'locales/en/app.json': CATALOG,
    'src/s.stories.jsx': STORIES,
  });
  await project.withPackages().buildStorybook();
});
test.beforeEach(() => {
  Object.assign(answers, { delay: 0, mood: 'good' });
  crowdin.screenshots.clear();
  loseFolder();
});
test.afterAll(() => {
  api.close().closeAllConnections();
  crowdin.close();
  project.remove();
});

const incomplete = (storyId, words) => ({
  code: 0,
  writes: [],
  shoot: { incomplete: [{ storyId, reason: expect.stringContaining(words) }] },
});

test('a request that is slow once changes nothing, and the next run waits longer', async () => {
  await sync('s--slow');
  answers.delay = 1.5 * SETTLE_TIMEOUT;
  expect(await sync('s--slow', '--force')).toMatchObject(incomplete('s--slow', '/orders'));
  expect(await sync('s--slow')).toMatchObject({ writes: [], shoot: { captured: ['s--slow'], incomplete: [] } });
  expect((await sync('s--slow')).shoot.unchanged).toEqual(['s--slow']);

  loseFolder();
  const provisional = await sync('s--slow');
  expect(provisional).toMatchObject(incomplete('s--slow', '/orders'));
  expect(provisional.upload.leftAlone).toMatchObject([{ reason: expect.stringContaining('not finished loading') }]);
  expect(keysOn('s--slow__desktop')).toEqual(['loaded', 'loading', 'title']);
});

test('a server that stays down does not turn a story into a loading state', async () => {
  await sync('s--slow');
  answers.delay = undefined;
  for (const flags of [['--force'], []])
    expect(await sync('s--slow', ...flags)).toMatchObject(incomplete('s--slow', '/orders'));
});

test('a story that never finishes loading gets its picture at once, and is looked at only once more', async () => {
  await sync('s--loading');
  expect(keysOn('s--loading__desktop')).toEqual(['loading', 'title']);
  expect(await sync('s--loading')).toMatchObject({ writes: [], shoot: { captured: ['s--loading'], incomplete: [] } });
  expect((await sync('s--loading')).shoot.unchanged).toEqual(['s--loading']);
  expect((await sync('s--loading', '--force')).shoot).toMatchObject({ captured: ['s--loading'], incomplete: [] });
});

for (const [what, story, frame, flags] of [
  ['a test', 's--tested', 'test-opens', []],
  ['an explored action', 's--explored', 'click-more', ['--explore']],
]) {
  test(`${what} that fails keeps its frame, or gets it in the next run`, async () => {
    answers.mood = 'bad';
    expect((await sync(story, ...flags)).shoot.incomplete).toHaveLength(1);
    answers.mood = 'good';
    expect((await sync(story, ...flags)).shoot.reasons).toEqual({ [story]: 'its last capture was incomplete' });
    answers.mood = 'bad';
    expect(await sync(story, ...flags, '--force')).toMatchObject(incomplete(story, 'Not today'));
    expect((await sync(story, ...flags)).writes).toEqual([]);
    expect(keysOn(`${story}__desktop--${frame}`)).toEqual(['menu', 'more']);
  });
}

test('explored screenshots stay through runs that do not explore, until their story changes', async () => {
  await sync('s--explored', '--explore');
  expect(await sync('s--explored')).toMatchObject({ writes: [], shoot: { unchanged: ['s--explored'] } });
  expect(await sync('s--explored', '--force')).toMatchObject({ writes: [], shoot: { captured: ['s--explored'] } });

  project.write({ 'locales/en/app.json': { ...CATALOG, menu: 'Put away' } });
  await project.buildStorybook();
  expect((await sync('s--explored')).upload.deleted).toEqual(['auto__s--explored__desktop--click-more__app.png']);
  expect((await sync('s--explored', '--explore')).shoot.reasons).toEqual({ 's--explored': 'it has not been explored' });
});

test('a release of i18next that cannot be hooked is known by its catalog, or else fails the run and deletes nothing', async () => {
  const app = new Project({
    '.storybook/main.js': storybookMain(),
    'story-context.config.js': 'export default { maxFailures: 9 };',
    'crowdin.yml': 'files: [{ source: /locales/en/app.json }]',
    'identity.yml': crowdin.identity(),
    'locales/en/app.json': CATALOG,
    'src/s.stories.jsx': `import i18next from 'i18next';
      import en from '../locales/en/app.json';
      i18next.init({ lng: 'en', defaultNS: 'app', resources: { en: { app: en } } });
      export default { title: 'S' };
      export const One = { render: () => <p>{i18next.t('title')}</p> };`,
  }).withPackages();
  expect((await runJson(app, ['sync'])).upload.created).toHaveLength(1);
  app.write({
    'src/node_modules/i18next/package.json': { name: 'i18next', version: '99.0.0', type: 'module' },
    'src/node_modules/i18next/index.js': app
      .read('node_modules/i18next/dist/esm/i18next.js')
      .replaceAll('cloneInstance', 'copyInstance'),
  });
  crowdin.takeWrites();
  const byCatalog = await runJson(app, ['sync', '--out', 'by-catalog']);
  expect([byCatalog.code, byCatalog.shoot.captured, crowdin.takeWrites()]).toEqual([0, ['s--one'], []]);

  app.edit('src/s.stories.jsx', "t('title')", "t('title').replace(/[^ -~]/g, '')");
  const { code, shoot, stderr } = await runJson(app, ['sync']);
  app.remove();
  expect([code, shoot.unhooked, shoot.failed.length, crowdin.takeWrites()]).toEqual([1, ['i18next'], 2, []]);
  expect(stderr).toContain('i18next 99.0.0');
});

test('two Storybooks of one repository, alike but for their pictures, do not overwrite each other', async () => {
  const brand = (color) => `import i18next from 'i18next';
    import en from '../locales/en/app.json';
    i18next.init({ lng: 'en', defaultNS: 'app', resources: { en: { app: en } } });
    document.body.style.color = '${color}';`;
  const app = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': brand('navy'),
    'second/main.js': storybookMain(),
    'second/preview.js': brand('maroon'),
    'crowdin.yml': 'files: [{ source: /locales/en/app.json }]',
    'identity.yml': crowdin.identity(),
    'locales/en/app.json': CATALOG,
    'src/s.stories.jsx': `import { t } from 'i18next';
      export default { title: 'S' };
      export const One = { render: () => <p>{t('title')}</p> };`,
  }).withPackages();
  await runJson(app, ['sync', '--viewport', 'desktop']);
  const [first] = structuredClone([...crowdin.screenshots.values()]);
  const second = await runJson(app, ['sync', '--viewport', 'desktop', '--config-dir', 'second', '--out', 'other']);
  const again = await runJson(app, ['upload']);
  app.remove();
  expect([second.upload, again]).toMatchObject([{ created: [first.name], updated: [] }, { unchanged: [first.name] }]);
  expect(crowdin.screenshots.get(first.id).updatedAt).toBe(first.updatedAt);
});
