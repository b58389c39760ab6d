/** A generated Storybook that costs what a real app's does: in its preview, its mocks and its failures. */
import { Project, storybookMain, type Files } from '../tests/support/project.ts';
import { phrase } from './storybooks.ts';

const STORIES_PER_FILE = 5;
const FAILS_EVERY = 20;
const COLUMNS = 6;
/** The preview imports them all through a router, which makes a bundle of about 5 MB. */
const ROUTES = { files: 100, perFile: 120 };

const SERVICE_WORKER = `
self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { pathname, searchParams } = new URL(event.request.url);
  if (!pathname.startsWith('/api/')) return;
  const rows = Array.from({ length: Number(searchParams.get('rows')) }, (_, id) => ({ id, name: 'Item ' + id }));
  event.respondWith(new Promise((done) => setTimeout(() => done(Response.json(rows)), 10 + 5 * (rows.length % 5))));
});`;

const STORE = `
import { useSyncExternalStore } from 'react';
let state = {};
const listeners = new Set();
export function setState(change) {
  state = { ...state, ...change };
  listeners.forEach((listener) => listener());
}
const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
export const useStore = () => useSyncExternalStore(subscribe, () => state);`;

const DATABASE = `
const resultOf = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
let opening;
async function settings(mode) {
  opening ??= resultOf(Object.assign(indexedDB.open('app'), {
    onupgradeneeded: ({ target }) => target.result.createObjectStore('settings'),
  }));
  return (await opening).transaction('settings', mode).objectStore('settings');
}
export const readSetting = async (key) => resultOf((await settings('readonly')).get(key));
export const writeSetting = async (key, value) => resultOf((await settings('readwrite')).put(value, key));`;

const SCREEN = `
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { readSetting, writeSetting } from './database.js';
import { setState, useStore } from './store.js';

export function Screen({ file, rows }) {
  const { t } = useTranslation();
  const { items, isPinned } = useStore();
  useEffect(() => {
    readSetting('pinned').then(async (isPinned) => {
      setState({ isPinned, items: await (await fetch('/api/items?rows=' + rows)).json() });
    });
  }, [rows]);
  if (!items) return <p>{t('loading')}</p>;
  const columns = Array.from({ length: ${COLUMNS} }, (_, column) => t('f' + file + '.column' + column));
  return (
    <main style={{ font: '13px sans-serif' }}>
      <h1>{t('f' + file + '.title')}</h1>
      <button onClick={() => writeSetting('pinned', true).then(() => setState({ isPinned: true }))}>
        {t(isPinned ? 'pinned' : 'pin')}
      </button>
      <table>
        <thead><tr>{columns.map((title, column) => <th key={column}>{title}</th>)}</tr></thead>
        <tbody>
          {items.map(({ id, name }) => (
            <tr key={id}><td>{name}</td><td>{t('files', { count: id })}</td><td>{t('open')}</td></tr>
          ))}
        </tbody>
      </table>
    </main>
  );
}`;

const PREVIEW = `
import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import translation from '../locales/en/translation.json';
import { routes } from '../src/routes.js';
import { setState } from '../src/store.js';

i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { translation } } });
setState({ routes });
const mocking = navigator.serviceWorker.register('/mocks.js').then(
  () => navigator.serviceWorker.controller ?? new Promise((done) => (navigator.serviceWorker.oncontrollerchange = done)),
);
export default {
  loaders: [() => mocking.then(() => ({}))],
  beforeEach: () => setState({ items: undefined, isPinned: false }),
};`;

const PINS = `async ({ canvas, userEvent }) => {
  await userEvent.click(await canvas.findByText('Pin'));
  await canvas.findByText('Pinned');
}`;
const FAILS = `async ({ canvas }) => {
  await canvas.findByText('Pin');
  canvas.getByRole('dialog');
}`;

const routeOf = (id: number): string => `
  { path: '/route/${id}', size: ${id % 7}, render({ items = [], filter = '', onSelect }) {
    const shown = items.filter((item) => item.kind !== 'kind-${id}' && item.name.includes(filter));
    if (shown.length === 0) return <p className="empty-${id}">${phrase(id)}</p>;
    return <ul className="list-${id}" aria-label="${phrase(id + 1)}">{shown.map((item, index) => (
      <li key={item.id} data-route="${id}" onClick={() => onSelect?.(item, index + ${id})}><b>{item.name}</b></li>
    ))}</ul>;
  } }`;

export function generateApp(stories: number): Project {
  const catalog: Record<string, unknown> = {
    loading: 'Loading',
    pin: 'Pin',
    pinned: 'Pinned',
    open: 'Open',
    files_one: '{{count}} file',
    files_other: '{{count}} files',
  };
  const files: Files = {};
  for (let file = 0; file < stories / STORIES_PER_FILE; file++) {
    const columns = Array.from({ length: COLUMNS }, (_, column) => [`column${column}`, phrase(file * 9 + column + 1)]);
    catalog[`f${file}`] = { title: phrase(file * 9), ...(Object.fromEntries(columns) as object) };
    const storyOf = (variant: number): string => {
      const fails = (file * STORIES_PER_FILE + variant) % FAILS_EVERY === 2;
      const play = fails ? FAILS : variant === 1 ? PINS : 'undefined';
      return `export const V${variant} = { args: { rows: ${4 + 3 * variant} }, play: ${play} };`;
    };
    files[`src/f${file}.stories.jsx`] = [
      `import { Screen } from './Screen.jsx';`,
      `export default { title: 'F${file}', component: Screen, args: { file: ${file} } };`,
      ...Array.from({ length: STORIES_PER_FILE }, (_, variant) => storyOf(variant)),
    ].join('\n');
  }

  const parts = Array.from({ length: ROUTES.files }, (_, part) => `part${part}`);
  parts.forEach((name, part) => {
    const routes = Array.from({ length: ROUTES.perFile }, (_, index) => routeOf(part * ROUTES.perFile + index));
    files[`src/routes/${name}.jsx`] = `export default [${routes.join()}];`;
  });
  return new Project({
    ...files,
    'src/routes.js': [
      ...parts.map((name) => `import ${name} from './routes/${name}.jsx';`),
      `export const routes = [${parts.join()}].flat();`,
    ].join('\n'),
    'src/Screen.jsx': SCREEN,
    'src/store.js': STORE,
    'src/database.js': DATABASE,
    'public/mocks.js': SERVICE_WORKER,
    'locales/en/translation.json': catalog,
    '.storybook/main.js': storybookMain("staticDirs: ['../public']"),
    '.storybook/preview.js': PREVIEW,
  }).withPackages();
}
