import { expect, onTestFinished, test } from 'vitest';
import { readModule } from '../../pipeline/catalogs/module.ts';
import { CatalogFiles } from '../../pipeline/changes/catalog-files.ts';
import { loadSettings } from '../../pipeline/config/load.ts';
import { loadProject } from '../../pipeline/project/project.ts';
import { relativePath } from '../../pipeline/shared/files.ts';
import { Project } from '../support/project.ts';

const read = (code) => readModule('en.ts', code);

test.each([
  "export default { a: { b: 'B' } }",
  "module.exports = { a: { 'b': `B` } };",
  "'use strict'; const b = '' + 'B', a = { b }; export { en as default }; const en = { a };",
  "import type { M } from './m'; interface N {} export const en: M = { a: { b: 'B' } } as const satisfies M;",
  "export const a = { ...{ b: 'old' }, ['b']: 'B' }; export const other = {};",
])('%s is only data', (code) => {
  expect(read(code)).toMatchObject({ tree: { a: { b: 'B' } }, isOnlyData: true });
});

test.each([
  "export default { a: 'A', f: () => 'F' }",
  "export default { a: 'A', b: `${process.exit(1)}` }",
  "export default define({ a: 'A' })",
  "import './setup'; export default { a: 'A' }",
  "import b from './b'; export default { a: 'A', b }",
  "export const LANGUAGE = 'en'; export default { a: 'A' }",
  "const en = { a: 'A' }; en.b = 'B'; export default en",
])('%s gives its texts, and counts as code', (code) => {
  expect(read(code)).toMatchObject({ tree: { a: 'A' }, isOnlyData: false });
});

test('a module that is broken, endless or huge has an error that says so', () => {
  expect(() => read("export default {\n  a: 'A',,\n}")).toThrow(/en\.ts:2: this is not valid code/);
  expect(() => read('const a = { ...a }; export default a')).toThrow('levels deep');
  const doublings = Array.from({ length: 30 }, (_, n) => `const a${n + 1} = [a${n}, a${n}];`).join('');
  expect(() => read(`const a0 = 'A'; ${doublings} export default { a30 }`)).toThrow('too many strings');
});

async function load(files) {
  const folder = new Project(files);
  onTestFinished(() => folder.remove());
  const { catalogs, discovery } = await loadProject(await loadSettings({ cwd: folder.root, identity: 'identity.yml' }));
  const named = (file) => relativePath(folder.root, file);
  return {
    catalogs,
    files: catalogs.all.map(({ file }) => named(file)),
    comparedByKey: [...new CatalogFiles(folder.root, discovery).all].map(named).sort(),
    find: (library, namespace, key, more = {}) =>
      catalogs
        .find({ library, namespace, key, ...more })
        .hits?.map((hit) => `${named(hit.catalog.file)} ${hit.entries[0].key}`)[0],
  };
}

test('an index module decides under which keys its files stand', async () => {
  const { files, find, comparedByKey, catalogs } = await load({
    'app/languages/en/index.ts':
      "import common from './common.js'; import pages from './pages'; export default { common, pages };",
    'app/languages/en/common.ts': "export default { title: 'Common' };",
    'app/languages/en/pages/index.ts':
      "import home from './_home'; import rest from './rest.json'; export default { home, ...rest };",
    'app/languages/en/pages/_home.ts': "export default { title: 'Home', total: (n) => n };",
    'app/languages/en/pages/rest.json': { title: 'Rest' },
    'app/languages/en/helpers.ts': 'export function help() {}',
    'app/languages/ja/common.ts': "export default { title: '共通' };",
  });
  const [common, home, rest] = ['common.ts', 'pages/_home.ts', 'pages/rest.json'].map(
    (name) => `app/languages/en/${name}`,
  );
  expect(files).toEqual([common, home, rest]);
  expect(comparedByKey).toEqual([common, rest, 'app/languages/ja/common.ts']);
  expect([
    find('i18next', 'common', 'title'),
    find('i18next', 'pages', 'home.title'),
    find('i18next', 'pages', 'title'),
  ]).toEqual([common, home, rest].map((file) => `${file} title`));
  expect([find('vue-i18n', 'messages', 'pages.home.title'), find('vue-i18n', 'messages', 'title')]).toEqual([
    `${home} title`,
    undefined,
  ]);
  const versionOf = (key) => catalogs.versionOf({ library: 'vue-i18n', namespace: 'messages', key });
  expect(versionOf('pages')).not.toBe(versionOf('absent'));
});

test("among several catalogs, a whole key is found by its file's name or by its text", async () => {
  const { find } = await load({
    'messages/en/auth.json': { title: 'Sign in' },
    'messages/en/shop.json': { title: 'Shop', cart: 'Your\n  cart', files_one: 'No plural' },
  });
  const next = (key, more?) => find('next-intl', 'messages', key, more);
  expect(next('auth.title', { template: 'Edited since' })).toBe('messages/en/auth.json title');
  expect(next('title', { template: 'Shop' })).toBe('messages/en/shop.json title');
  expect(next('cart', { template: 'Your cart' })).toBe('messages/en/shop.json cart');
  expect(next('cart', { template: 'Korb', language: 'de' })).toBe('messages/en/shop.json cart');
  expect([
    next('title'),
    next('cart', { template: "A dependency's" }),
    next('files', { values: { count: '1' } }),
  ]).toEqual([undefined, undefined, undefined]);
});

test("FormatJS's compiled files are known as such, and a record is one string whatever else it holds", async () => {
  const record = (text) => ({ defaultMessage: text, file: 'a.tsx', line: 1, col: 2 });
  const { files, comparedByKey, catalogs } = await load({
    'lang/en.json': { 'a.b': record('A'), c: record('C') },
    'src/i18n/en.json': { 'a.b': [{ type: 0, value: 'A' }] },
    'src/i18n/de.json': {},
    'server/en.json': { other: 'Other' },
  });
  expect([files, comparedByKey]).toEqual([['lang/en.json'], ['lang/en.json', 'src/i18n/de.json', 'src/i18n/en.json']]);
  expect(catalogs.all[0].entries.filter(({ field }) => field !== 'note').map(({ key }) => key)).toEqual(['a.b', 'c']);
});

test("Lingui 3's configuration in package.json leads to its catalog and the compiled object", async () => {
  const { find, comparedByKey } = await load({
    'package.json': { lingui: { locales: ['en'], catalogs: [{ path: 'locales/{locale}/messages', include: [] }] } },
    'locales/en/messages.po': 'msgid "Open {0}"\nmsgstr ""',
    'locales/en/messages.js': '/*eslint-disable*/module.exports={messages:{"Open {0}":["Open ",["0"]]}};',
  });
  expect(find('lingui', 'messages', 'Open {0}')).toContain('locales/en/messages.po');
  expect(comparedByKey).toEqual(['locales/en/messages.js', 'locales/en/messages.po']);
});
