import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readLanguages } from '../../pipeline/project/languages.ts';
import { loadSettings } from '../../pipeline/config/load.ts';
import { loadProject } from '../../pipeline/project/project.ts';
import { Project } from '../support/project.ts';

async function read(code, files) {
  const project = new Project(files);
  onTestFinished(() => project.remove());
  const settings = await loadSettings({ cwd: project.root, identity: 'identity.yml' });
  const tried = (await readLanguages([code], await loadProject(settings))).get(code);
  return { ...tried, files: tried.translations.files.map((file) => path.relative(project.root, file)) };
}

const listing = (source, translation) => `files:\n  - source: ${source}\n    translation: ${translation}\n`;
const WORDS = { open: 'Öffnen' };

test.each([
  ['de', '/src/app.json', '/out/%two_letters_code%/%original_file_name%', 'src/app.json', 'out/de/app.json'],
  ['de', '/src/app.json', '/src/%file_name%.%locale_with_underscore%.json', 'src/app.json', 'src/app.de_DE.json'],
  ['de-AT', '/src/app.json', '/out/%language%.json', 'src/app.json', 'out/German.json'],
  ['pt-BR', '/l/en/**/*.json', '/out/%locale%/**/%original_file_name%', 'l/en/a/b/c.json', 'out/pt-BR/a/b/c.json'],
  ['pt_BR', '/l/en/*.json', '/nowhere/%locale%.json', 'l/en/app.json', 'l/pt-br/app.json'],
])('%s of %s is found through %s', async (code, source, translation, sourceFile, file) => {
  const tried = await read(code, {
    'crowdin.yml': listing(source, translation),
    [sourceFile]: { open: 'Open' },
    [file]: WORDS,
  });
  expect([tried.files, tried.language.origin]).toEqual([[file], 'catalogs']);
});

test("Lingui's configuration names the translation of a template, and an empty entry is no translation", async () => {
  const po = (text) => `#. js-lingui-explicit-id\nmsgid "hello"\nmsgstr "${text}"\n\nmsgid "Save"\nmsgstr ""\n`;
  const { translations } = await read('de', {
    'lingui.config.js': "export default { locales: ['en', 'de'], catalogs: [{ path: 'po/{locale}' }] };",
    'po/messages.pot': po(''),
    'po/de.po': po('Hallo {name}'),
  });
  const messages = ['hello', 'Save'].map((key) => ({ library: 'lingui', namespace: 'messages', key, values: {} }));
  expect(translations.templatesOf(messages)).toEqual([['messages', 'hello', ['Hallo ', ['name']]]]);
});

test('a plural gets the forms that only the other language has', async () => {
  const { translations } = await read('ru', {
    'locales/en/app.json': { file_one: 'file', file_other: 'files' },
    'locales/ru/app.json': { file_one: 'файл', file_few: 'файла', file_many: '' },
  });
  const message = { library: 'i18next', namespace: 'app', key: 'file_other', values: { count: '3' } };
  expect(translations.templatesOf([message]).map(([, key]) => key)).toEqual(['file_one', 'file_few']);
});

test.each([
  ['en', {}, '"en" is the source language'],
  ['../de', {}, "is not a language's code"],
  ['de', { 'locales/de/app.json': '{ "open": ' }, 'app.json'],
])('%s is refused', async (code, files, cause) => {
  await expect(read(code, { 'locales/en/app.json': { open: 'Open' }, ...files })).rejects.toThrow(cause);
});
