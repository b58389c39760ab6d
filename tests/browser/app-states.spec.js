// The other states of a running app's pages.
import { once } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { StandIn } from '../stand-in/server.ts';
import { runJson } from '../support/output.js';
import { Project, REPOSITORY } from '../support/project.ts';

const STRINGS = {
  title: 'Orders',
  remove: 'Delete',
  empty: 'No orders yet',
  failed: 'The orders could not be loaded',
  removed: 'The order is gone',
  stays: 'The order could not be deleted',
};

// The catalog is fetched too, and must be left alone.
const APP = `
  import i18next, { t } from 'i18next';
  const ask = async (url, method) => {
    const response = await fetch(url, { method });
    if (!response.ok) throw new Error();
    return response.json();
  };
  const add = (tag, key) => Object.assign(document.body.appendChild(document.createElement(tag)), { textContent: t(key) });
  async function start() {
    const orders = ask('/api/orders').catch(() => undefined);
    await i18next.init({ lng: 'en', resources: { en: { translation: await ask('/locales/en.json') } } });
    add('h1', 'title');
    const list = await orders;
    if (!list?.length) return add('p', list ? 'empty' : 'failed');
    add('button', 'remove').onclick = () =>
      ask('/api/orders/7', 'DELETE').then(() => add('p', 'removed'), () => add('p', 'stays'));
  }
  start();`;

test('a page gets frames of its errors and outcomes, its server no write, and Crowdin nothing twice', async () => {
  const { outputFiles } = buildSync({ stdin: { contents: APP, resolveDir: REPOSITORY }, bundle: true, write: false });
  const files = {
    '/': ['text/html', '<!doctype html><body><script src="/app.js"></script>'],
    '/app.js': ['text/javascript', outputFiles[0].text],
    '/locales/en.json': ['application/json', JSON.stringify(STRINGS)],
    '/api/orders': ['application/json', '[{ "id": 7 }]'],
  };
  const methods = new Set();
  const server = createServer(({ method, url }, response) => {
    methods.add(method);
    const [type = 'text/plain', body] = files[url] ?? [];
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const crowdin = await StandIn.start();
  const project = new Project({
    'identity.yml': crowdin.identity(),
    'crowdin.yml': 'files:\n  - source: /locales/en/*\n',
    'locales/en/translation.json': STRINGS,
    'story-context.config.js': 'export default { viewports: { desktop: { viewport: { width: 400, height: 200 } } } };',
  });
  crowdin.importSource('/translation.json', project.read('locales/en/translation.json'));
  const sync = () => runJson(project, ['sync', '--explore', '--url', `http://127.0.0.1:${server.address().port}`]);

  try {
    expect(await sync()).toMatchObject({ code: 0, shoot: { failed: [], incomplete: [] } });
    expect(readdirSync(project.path('translations-context/page.index'))).toEqual([
      'desktop',
      'desktop--click-delete',
      'desktop--click-delete-succeeds',
      'desktop--load-empty',
      'desktop--load-fails',
    ]);
    expect([...methods]).toEqual(['GET']);
    const lines = Object.entries(STRINGS).map(([key, text], id) =>
      JSON.stringify({ id, key, text, file: '/translation.json' }),
    );
    await project.write({ 'context.jsonl': lines.join('\n') }).cli(['describe', 'context.jsonl']);
    for (const state of ['deleting fails', 'deleting succeeds', 'loading fails', 'a list is empty'])
      expect(project.read('context.jsonl')).toContain(`Shown when ${state}.`);

    rmSync(project.path('translations-context'), { recursive: true });
    crowdin.takeWrites();
    expect(await sync()).toMatchObject({ code: 0 });
    expect(crowdin.takeWrites()).toEqual([]);
  } finally {
    server.close();
    crowdin.close();
    project.remove();
  }
});
