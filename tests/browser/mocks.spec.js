// Each story asks for something, and shows the answer. The mocks' "localhost" is a server of the test's own.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

const preview = (api) => `
import i18next from 'i18next';
import { bypass, delay, http, HttpResponse, ws } from 'msw';
import { setupWorker } from 'msw/browser';
const say = (text) => () => HttpResponse.text(text);
const after = (wait) => async () => (await delay(wait), HttpResponse.text('at last'));
globalThis.worker = setupWorker(
  http.all('*', () => undefined),
  http.get('${api}/users/:id', ({ params, request }) => HttpResponse.text(params.id + new URL(request.url).search)),
  http.post('${api}/search', async ({ request }) => HttpResponse.text(await request.text())),
  http.get('${api}/both', say('for localhost')),
  http.get('/both', say('for this origin')),
  http.get('${api}/files/*', say('mocked')),
  http.get('http://api.invalid/elsewhere', say('for another host')),
  http.get('/slow', after(900)),
  http.get('/never', after('infinite')),
  http.get('/passed-on', async () => HttpResponse.text(await (await fetch(bypass('${api}/real'))).text())),
  ws.link('ws://api.invalid').addEventListener('connection', () => {}),
);
globalThis.addMock = () => worker.use(http.get('${api}/added', say('added by the story')));
i18next.init({ lng: 'en', resources: { en: { translation: { answer: 'Answer: {{- text}}' } } } });
await worker.start({ quiet: true, onUnhandledFrame: 'bypass' });`;

const CASES = {
  'for-localhost': [`ask('/users/7?full')`, '7?full'],
  'with-a-body': [`ask('/search', { method: 'POST', body: 'a term' })`, 'a term'],
  'added-by-the-story': [`(addMock(), ask('/added'))`, 'added by the story'],
  'also-for-this-origin': [`ask('/both')`, 'for this origin'],
  'file-of-the-build': [`ask('/files/served.txt')`, 'served'],
  'file-not-in-the-build': [`ask('/files/other.txt')`, 'mocked'],
  'for-another-host': [`ask('/elsewhere')`, '404'],
  slow: [`ask('/slow')`, 'at last'],
  'passed-on': [`ask('/passed-on')`, 'from the server'],
  never: [`ask('/never')`, 'none yet'],
};

const storyFile = (title, question) => `
  import i18next from 'i18next';
  import { useEffect, useState } from 'react';
  const ask = (...request) => fetch(...request).then((response) => (response.ok ? response.text() : response.status));
  export default { title: '${title}' };
  export function Story() {
    const [text, setText] = useState('none yet');
    useEffect(() => void ${question}.then(setText), []);
    return <p>{i18next.t('answer', { text })}</p>;
  }`;

const received = [];
const api = createServer((request, response) => {
  received.push(request.url);
  // Longer than a silent mock is awaited.
  setTimeout(() => response.writeHead(200, { 'access-control-allow-origin': '*' }).end('from the server'), 1200);
});

let project;
let run;
const shoot = (...flags) =>
  runJson(project, ['shoot', '--storybook', 'storybook-static', '--viewport', 'desktop', ...flags]);
const answerIn = (out, name) => readFrame(project.path(out, `${name}--story/desktop`)).messages[0].text;

test.beforeAll(async () => {
  await once(api.listen(0, '127.0.0.1'), 'listening');
  project = new Project({
    '.storybook/main.js': storybookMain("staticDirs: ['../public']"),
    '.storybook/preview.js': preview(`http://127.0.0.1:${api.address().port}`),
    'public/files/served.txt': 'served',
    'exact.config.js': 'export default { localhostMocks: false };',
    ...Object.fromEntries(
      Object.entries(CASES).map(([name, [question]]) => [`src/${name}.stories.jsx`, storyFile(name, question)]),
    ),
  });
  project.withPackages().copy('node_modules/msw/lib/mockServiceWorker.js', 'public/mockServiceWorker.js');
  await project.buildStorybook();
  run = await shoot('--out', 'all');
});
test.afterAll(() => {
  api.close();
  project.remove();
});

for (const [name, [, answer]] of Object.entries(CASES))
  test(`${name}: the picture shows "${answer}"`, () => expect(answerIn('all', name)).toBe(`Answer: ${answer}`));

test('the address that mocks are written for gets only what a mock itself sends there', () => {
  expect(new Set(received)).toEqual(new Set(['/real']));
});

test('only the mock that never answers is given up, and before the timeout', () => {
  expect(run.stderr.match(/\S+: Captured .*/g)).toEqual([
    'never--story: Captured with this still pending, as its mock does not answer: the request for /never.',
  ]);
});

test('localhostMocks: false leaves a mock to the address that it names', async () => {
  await shoot('--out', 'exact', '--config', 'exact.config.js', '--story', 'for-localhost--story');
  expect(answerIn('exact', 'for-localhost')).toBe('Answer: 404');
});
