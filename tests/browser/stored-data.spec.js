// Each story shows what it finds stored, and then stores something itself. So none may find anything.
import { expect, test } from '@playwright/test';
import { watchMounts } from '../support/mounts.js';
import { readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

const DATABASE = `
const resultOf = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
export const open = (name, store = 'notes') =>
  resultOf(Object.assign(indexedDB.open(name), {
    onupgradeneeded: ({ target }) => target.result.createObjectStore(store, { autoIncrement: true }),
  }));
const storeOf = (database, mode) => database.transaction(database.objectStoreNames[0], mode).objectStore(database.objectStoreNames[0]);
export const read = async (database) => (await resultOf(storeOf(database).getAll())).join();
export const write = (database, key) => resultOf(storeOf(database, 'readwrite').put('left behind', key));
export const previews = await open('previews');
await resultOf(storeOf(previews, 'readwrite').put('nothing', 'note'));
let kept;
export const keptConnection = () => (kept ??= open('kept'));`;

const MOCKS = `
import { http, HttpResponse } from 'msw';
import { setupWorker } from 'msw/browser';
let note = '';
const remember = () => ((note = 'left behind'), HttpResponse.text(''));
export const worker = setupWorker(
  http.get('/note', () => HttpResponse.text(note)),
  http.post('/note', remember),
  http.put('/note', remember),
  http.post('/search', () => HttpResponse.text('')),
  http.post('/graphql', async ({ request }) => ((await request.text()).includes('mutation') ? remember() : HttpResponse.text(note))),
);
export const answerWith = (text) => worker.use(http.get('/note', () => HttpResponse.text(text)));
export const send = async (path, method = 'GET', body) => (await fetch(path, { method, body })).text();
export const graphql = (query) => send('/graphql', 'POST', JSON.stringify({ query }));`;

const PREVIEW = `
import i18next from 'i18next';
import { worker } from '../src/mocks.js';
import '../src/database.js';
i18next.init({ lng: 'en', resources: { en: { translation: { found: 'Found {{what}}' } } } });
await worker.start({ quiet: true, onUnhandledFrame: 'bypass' });`;

/** `find` runs as the story renders, and `leave` in its play function. */
const KINDS = {
  'database-reopened': { find: `read(await open('own'))`, leave: `write(await open('own'), 'note')`, reloads: false },
  'database-kept-open': {
    find: `read(await keptConnection())`,
    leave: `write(await keptConnection(), 'note')`,
    reloads: false,
  },
  'database-of-the-preview': { find: `read(previews)`, leave: `write(previews, 'note')`, reloads: false },
  'database-only-read': { find: `read(await open('unwritten'))`, reloads: false },
  'database-schema': { find: `(await open('shaped', id)).objectStoreNames[0].replace(id, '')`, reloads: false },
  'database-generated-keys': { find: `(await write(await keptConnection())) - 1` },
  'database-from-a-worker': {
    find: `read(await open('shared'))`,
    leave: `new Promise((done) => (new Worker('/writer.js').onmessage = done))`,
  },
  'unseen-style': {
    find: `''`,
    leave: `document.head.insertAdjacentHTML('beforeend', '<style>@layer { * { touch-action: pan-y } }</style>')`,
    reloads: false,
  },
  cache: {
    find: `(await caches.match('/note'))?.text()`,
    leave: `(await caches.open('notes')).put('/note', new Response('left behind'))`,
  },
  'file-system': {
    find: `(await (await file()).getFile()).text()`,
    leave: `new Response('left behind').body.pipeTo(await (await file()).createWritable())`,
  },
  'mock-handlers': { find: `send('/note')`, leave: `answerWith('left behind')`, reloads: false },
  'mock-post': { find: `send('/note')`, leave: `send('/note', 'POST')` },
  'mock-put': { find: `send('/note')`, leave: `send('/note', 'PUT')` },
  'mock-post-by-rendering': { find: `(await send('/note')) + (await send('/note', 'POST'))` },
  'mock-question-by-post': { find: `send('/search', 'POST')`, reloads: false },
  'mock-query': { find: `graphql('query { note }')`, leave: `graphql('{ note }')`, reloads: false },
  'mock-mutation': { find: `graphql('query { note }')`, leave: `graphql('mutation { note }')` },
};

const storyFile = (title, { find, leave }) => `
  import i18next from 'i18next';
  import { useEffect, useState } from 'react';
  import { keptConnection, open, previews, read, write } from './database.js';
  import { answerWith, graphql, send } from './mocks.js';
  const file = async () => (await navigator.storage.getDirectory()).getFileHandle('note', { create: true });
  export default {
    title: '${title}',
    render(_args, { id }) {
      const [what, setWhat] = useState();
      useEffect(() => void (async () => setWhat((await (${find})) || 'nothing'))(), []);
      return what && <p>{i18next.t('found', { what })}</p>;
    },
    ${leave ? `async play({ canvas }) { await canvas.findByText(/Found/); await (${leave}); },` : ''}
  };
  export const A = {}, B = {}, C = {};`;

const WRITER = `
indexedDB.open('shared').onsuccess = ({ target }) => {
  const transaction = target.result.transaction('notes', 'readwrite');
  transaction.objectStore('notes').put('left behind', 'note');
  transaction.oncomplete = () => postMessage('done');
};`;

let project, takePages;
test.beforeAll(async () => {
  project = new Project({
    '.storybook/main.js': storybookMain("staticDirs: ['../public']"),
    '.storybook/preview.js': PREVIEW,
    'src/database.js': DATABASE,
    'src/mocks.js': MOCKS,
    'public/writer.js': WRITER,
    ...Object.fromEntries(
      Object.entries(KINDS).map(([name, kind]) => [`src/${name}.stories.jsx`, storyFile(name, kind)]),
    ),
  });
  project.withPackages().copy('node_modules/msw/lib/mockServiceWorker.js', 'public/mockServiceWorker.js');
  takePages = await watchMounts(project);
  await project.buildStorybook();
});
test.afterAll(() => project.remove());

for (const [name, { reloads }] of Object.entries(KINDS)) {
  test(`${name}: the next story finds nothing${reloads === false ? ', in the same page' : ''}`, async () => {
    const flags = ['--storybook', 'storybook-static', '--viewport', 'desktop', '--workers', '1', '--out', name];
    const run = await runJson(project, ['shoot', ...flags, '--story', `${name}--*`]);
    expect(run.failed).toEqual([]);
    // The audit would repair so small a run, and say so.
    expect(run.stderr).not.toContain('showed state');
    const found = ['a', 'b', 'c'].flatMap(
      (story) => readFrame(project.path(name, `${name}--${story}/desktop`)).messages,
    );
    expect(found).toMatchObject(Array(3).fill({ text: 'Found nothing', status: 'visible' }));
    const [firstPage] = takePages();
    if (reloads === false) expect(new Set(firstPage).size).toBe(3);
  });
}
