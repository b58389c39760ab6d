// What reaches a real server, and what of it reaches our output. The server is the test's own.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { wrapBrowser } from '../support/browsers.js';
import { filesIn, readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

const CATALOG = {
  order: 'Order {{id}}',
  greet: 'Hello, {{name}}',
  pin: 'Your code is {{code}}',
  day: 'Booked',
  menu: 'Archive',
};

const stories = (api) => `
  import { t } from 'i18next';
  import { useEffect, useState } from 'react';
  import { useTranslation } from 'react-i18next';
  const post = (path) => fetch('${api}' + path, { method: 'POST', body: crypto.randomUUID() }).then((reply) => reply.text());
  const connect = "new WebSocket('${api.replace('http', 'ws')}/socket')";
  const script = (code) => URL.createObjectURL(new Blob([code]));
  function Order({ path }) {
    const { t } = useTranslation();
    const [text, setText] = useState();
    useEffect(() => void post(path).then((id) => setText(t('order', { id }))), [t]);
    return <p>{text}</p>;
  }
  export default { title: 'S' };
  export const WritesInLoader = { loaders: [async () => ({ text: t('order', { id: await post('/loader') }) })], render: (_, { loaded }) => <p>{loaded.text}</p> };
  export const WritesInEffect = { render: () => <Order path="/effect" /> };
  export const WritesInPlay = {
    render: () => <p />,
    async play({ canvasElement }) {
      localStorage.setItem('played', 'yes');
      canvasElement.firstChild.append(t('order', { id: await post('/play') }));
    },
  };
  export const DeletesAtOnce = { loaders: [() => fetch('${api}/delete').then(() => ({}))], render: () => t('day') };
  export const Deletes = {
    loaders: [() => fetch('${api}/read').then(() => ({}))],
    render: () => <>
      <button onClick={() => fetch('${api}/delete')}>By fetch</button>
      <button onClick={() => document.body.append(Object.assign(document.createElement('script'), { src: '${api}/jsonp' }))}>By script</button>
      <button onClick={() => new Worker(script(connect))}>By worker</button>
      <button onClick={() => new SharedWorker(script(connect))}>By shared worker</button>
      <button onClick={() => frames[0].eval(connect)}>By frame</button>
      <button onClick={() => (new Image().src = '${api}/image')}>An image</button>
      <iframe name="frame" height="10" /><form target="frame" action="${api}/form"><button>By form</button></form>
      <details><summary>More</summary>{t('menu')}</details>
    </>,
  };
  export const Secrets = {
    render() {
      useEffect(() => void fetch('${api}/never?access_token=hush-address#hush-fragment'), []);
      return <p>{t('greet', { name: 'Ann', email: 'hush@example.invalid', apiToken: 'hush-token' })} <button aria-label={t('pin', { code: '4711' })}>••••</button></p>;
    },
  };
  export const Dated = {
    render: () => <p>{t('day')}</p>,
    play() { if (new Date('2025-06-01') > Date.now()) throw new Error('That day is yet to come'); },
  };
  export const Zoned = { render: () => <p>{t('order', { id: new Date().getHours() })}</p> };
  export const QuotesLibrary = {
    render: () => <p>{t('day')}</p>,
    parameters: { onError(error) { return error.message.includes('An \`id\` must be provided to format a message'); } },
  };`;

let received = [];
const api = createServer(({ method, url }, response) => {
  received.push(`${method} ${url}`);
  if (!url.startsWith('/never')) response.writeHead(200, { 'access-control-allow-origin': '*' }).end('7');
}).on('upgrade', (_request, socket) => (received.push('a socket'), socket.destroy()));

let project;
const run = (command, story, ...flags) => {
  received = [];
  return runJson(project, [command, '--storybook', 'storybook-static', '--story', story, ...flags]);
};
const config = (more = '') =>
  `export default { settleTimeout: 2000, viewports: { desktop: { viewport: { width: 600, height: 400 } } }, ${more} };`;
const messagesOf = (story) => readFrame(project.path('translations-context', story, 'desktop')).messages;

test.beforeAll(async () => {
  await once(api.listen(0, '127.0.0.1'), 'listening');
  project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `import i18next from 'i18next';
      import { initReactI18next } from 'react-i18next';
      import en from '../locales/en/app.json';
      import { used } from '../src/private-folder/plans.js';
      i18next.use(initReactI18next).init({ lng: used, defaultNS: 'app', resources: { en: { app: en } } });`,
    'src/private-folder/plans.js': "export const used = 'en';\nexport const secretProject = { codeName: 'hush-code' };",
    'src/s.stories.jsx': stories(`http://127.0.0.1:${api.address().port}`),
    'story-context.config.js': config(),
    'zoned.config.js': config("timeZone: 'Asia/Tokyo'"),
    'crowdin.yml': 'api_token_env: OUR_OWN_NAME\nfiles: [{ source: /locales/en/app.json }]',
    'locales/en/app.json': CATALOG,
  });
  await project.withPackages().buildStorybook();
});
test.afterAll(() => {
  api.close().closeAllConnections();
  project.remove();
});

test('a capture and a fit each write as often as one visit does, and still prove their boxes', async () => {
  const once = ['POST /effect', 'POST /loader', 'POST /play'];
  expect((await run('shoot', 's--writes-*')).failed).toEqual([]);
  expect(received.sort()).toEqual(once);
  for (const story of ['loader', 'effect', 'play'])
    expect(messagesOf(`s--writes-in-${story}`), story).toMatchObject([{ text: 'Order 7', status: 'visible' }]);
  expect((await run('fit', 's--writes-*', '--locale', 'pseudo')).failed).toEqual([]);
  expect(received.sort()).toEqual(once);
});

test("exploring reaches another origin only for images and the story's own reads", async () => {
  // Its loader would wait out the timeout for a read that exploring leaves unanswered.
  expect((await run('shoot', 's--deletes', '--explore', '--offline')).stderr).not.toContain('story timed out');
  expect([...new Set(received)].sort()).toEqual(['GET /image', 'GET /read']);
  // Another story's read does not become this one's.
  await run('shoot', 's--deletes*', '--explore', '--offline', '--force', '--workers', '1');
  expect(received.slice(received.indexOf('GET /read'), received.lastIndexOf('GET /image'))).not.toContain(
    'GET /delete',
  );
  expect(readFrame(project.path('translations-context/s--deletes/desktop--click-more')).messages).toMatchObject([
    { key: 'menu' },
  ]);
});

test('no unused value and no query reaches the output, and no hidden value a description', async () => {
  const { stdout, stderr } = await run('shoot', 's--secrets');
  expect(messagesOf('s--secrets').map(({ values }) => values)).toEqual([{ name: 'Ann' }, { code: '4711' }]);
  expect(stderr).toContain('/never');
  const lines = ['greet', 'pin'].map((key, id) =>
    JSON.stringify({ id, key, text: CATALOG[key], file: '/app.json', ai_context: '' }),
  );
  await project.write({ 'context.jsonl': lines.join('\n') }).cli(['describe', 'context.jsonl']);
  expect(project.read('context.jsonl')).toMatch(/for example \\"Ann.*\n.*Screen-reader name(?!.*for example)/);
  expect(project.read('context.jsonl')).not.toContain('4711');
  expect([stdout, stderr, ...filesIn(project.path('translations-context')).values()].join()).not.toContain('hush');
});

test("neither the build nor the browser gets Crowdin's token", async ({ launchOptions }) => {
  const tells = "import { writeFileSync } from 'node:fs';\nwriteFileSync('build.env', JSON.stringify(process.env));\n";
  project.write({ 'telling/main.js': tells + storybookMain() });
  const env = {
    CROWDIN_PERSONAL_TOKEN: 'hush-one',
    OUR_OWN_NAME: 'hush-two',
    HARMLESS: 'passed-on',
    STORY_CONTEXT_BROWSER: wrapBrowser(project, launchOptions, 'bin/teller', 'env > "$0.env"'),
  };
  await project.cli(['shoot', '--config-dir', 'telling', '--story', 's--zoned', '--out', 'told'], env);
  for (const file of ['build.env', 'bin/teller.env'])
    expect(project.read(file).match(/hush-\w+|passed-on/g)).toEqual(['passed-on']);
});

test('a build names no source file and no unused export', () => {
  expect([...filesIn(project.path('storybook-static')).values()].join()).not.toMatch(
    /private-folder|secretProject|hush-code/,
  );
});

test('a story that fails only on the fixed date is captured on the real one, and the time zone is a setting', async () => {
  expect(await run('shoot', 's--dated')).toMatchObject({
    code: 0,
    captured: ['s--dated'],
    stderr: expect.stringContaining('fixed date'),
  });
  await run('shoot', 's--zoned', '--config', 'zoned.config.js');
  expect(messagesOf('s--zoned')).toMatchObject([{ text: 'Order 19' }]);
});
