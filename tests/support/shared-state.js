/** The ways in which stories share state. Each has a module that holds it, code that writes `value`, and code that reads. */
const own = (declare, write, read) => ({
  module: `${declare}\nexport const write = (value) => { ${write} };\nexport const useRead = () => ${read};`,
});

export const KINDS = {
  object: own('const settings = { user: {} };', 'settings.user.name = value', 'settings.user.name'),
  variable: own('let current;', 'current = value', 'current'),
  list: own(
    'const cart = [], seen = new Map();',
    'cart.push(value); seen.set(value, 1)',
    'cart.join() + [...seen.keys()]',
  ),
  instance: own(
    'class Session { name = ""; set(name) { this.name = name; } }\nconst session = new Session();',
    'session.set(value)',
    'session.name',
  ),
  closure: own(
    'function createStore() { let state; return { get: () => state, set(next) { state = next; } }; }\nconst store = createStore();',
    'store.set(value)',
    'store.get()',
  ),
  global: own('', 'window.flag = value', 'window.flag'),
  listener: own(
    '',
    "window.addEventListener('ask', (event) => event.detail.push(value))",
    "{ const detail = []; dispatchEvent(new CustomEvent('ask', { detail })); return detail.join(); }",
  ),
  messages: own(
    "import i18next from 'i18next';",
    "i18next.addResource('en', 'translation', 'added', value)",
    "i18next.exists('added') && 'added'",
  ),
  zustand: own(
    "import { create } from 'zustand';\nconst useStore = create((set) => ({ name: '', rename: (name) => set({ name }) }));",
    'useStore.getState().rename(value)',
    'useStore(({ name }) => name)',
  ),
  jotai: own(
    "import { atom, getDefaultStore, useAtomValue } from 'jotai';\nconst name = atom('');",
    'getDefaultStore().set(name, value)',
    'useAtomValue(name)',
  ),
  valtio: own(
    "import { proxy, useSnapshot } from 'valtio';\nconst state = proxy({ user: { name: '' } });",
    'state.user.name = value',
    'useSnapshot(state).user.name',
  ),
  mobx: own(
    "import { makeAutoObservable, observable } from 'mobx';\nconst plain = observable({ name: '' });\nconst store = makeAutoObservable(new (class { name = ''; })());",
    'plain.name = store.name = value',
    'plain.name + store.name',
  ),
  pinia: own(
    "import { createPinia, defineStore } from 'pinia';\nconst pinia = createPinia();\nconst userOf = defineStore('user', { state: () => ({ name: '' }) });",
    'userOf(pinia).name = value',
    'userOf(pinia).name',
  ),
  swr: own(
    "import useSWR, { mutate } from 'swr';",
    "void mutate('name', value, { revalidate: false })",
    "useSWR('name', null).data",
  ),
  query: own(
    "import { QueryClient } from '@tanstack/query-core';\nconst client = new QueryClient();",
    "client.setQueryData(['name'], value)",
    "client.getQueryData(['name'])",
  ),
  apollo: own(
    "import { gql, InMemoryCache, makeVar } from '@apollo/client';\nconst cache = new InMemoryCache(), query = gql`{ name }`, local = makeVar('');",
    'cache.writeQuery({ query, data: { name: value } }); local(value)',
    "(cache.readQuery({ query })?.name ?? '') + local()",
  ),
};

/** Packages that nothing knows, each with its state in a variable of its own. */
export const UNKNOWN = {
  'src/node_modules/hint/package.json': { name: 'hint', version: '1.0.0', type: 'module', main: 'index.js' },
  'src/node_modules/hint/index.js': `import { useEffect, useState } from 'react';
    let wasSeen = false;
    export function useRead() {
      useEffect(() => void (wasSeen = true), []);
      return useState(!wasSeen && 'hint')[0];
    }`,
  'src/node_modules/vault/package.json': { name: 'vault', version: '1.0.0', type: 'module', main: 'index.js' },
  'src/node_modules/vault/index.js':
    'let held;\nexport const write = (value) => void (held = value);\nexport const useRead = () => held;',
};

/** A story writes in its loader, in `play`, or as its file is imported. Each then shows what it reads of all `kinds`. */
export function storyFile(title, kinds, stories, onImport = '') {
  const reads = kinds.map((kind) => `${kind}Kind.useRead()`);
  const storyOf = ({ name, writes }) => {
    const calls = (when) =>
      writes
        .filter((one) => one.when === when)
        .map(({ kind }) => `${kind}Kind.write('${kind}-of-${title}-${name}');`)
        .join(' ');
    return `export const ${name} = { loaders: [() => { ${calls('load')} }], ${calls('play') && `play() { ${calls('play')} }`} };`;
  };
  return `import i18next from 'i18next';
    ${kinds.map((kind) => `import * as ${kind}Kind from '${kind in KINDS ? `./${kind}.js` : kind}';`).join('\n')}
    ${onImport}
    const Shown = () => <p>{i18next.t('found', { what: [${reads}].filter(Boolean).join(' ') || 'nothing' })}</p>;
    export default { title: '${title}', render: () => <Shown /> };
    ${stories.map(storyOf).join('\n')}`;
}
