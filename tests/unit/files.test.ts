import fs, { readdirSync, readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import iconv from 'iconv-lite';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseCatalog } from '../../pipeline/catalogs/formats.ts';
import { loadSettings } from '../../pipeline/config/load.ts';
import { readCrowdinConfig } from '../../pipeline/crowdin-yml/read.ts';
import { credentialsOf } from '../../pipeline/crowdin/client/credentials.ts';
import { loadProject } from '../../pipeline/project/project.ts';
import { OutputFolder } from '../../pipeline/output/folder.ts';
import { withLock } from '../../pipeline/output/lock.ts';
import { storiesIn } from '../../pipeline/stories/story.ts';
import { Project } from '../support/project.ts';
import { needsShared, sharedPath } from '../support/shared.js';

async function open(files, flags) {
  const project = new Project(files, 'dossier été');
  for (const name of Object.keys(process.env).filter((variable) => variable.startsWith('CROWDIN_')))
    vi.stubEnv(name, undefined);
  onTestFinished(() => (vi.unstubAllEnvs(), project.remove()));
  const settings = await loadSettings({ cwd: project.root, identity: 'identity.yml', ...flags });
  return { project, settings, read: () => readCrowdinConfig(settings) };
}

const parse = (name, content) => parseCatalog(name, Buffer.from(content));

describe('crowdin.yml', () => {
  const tree = {
    'src/en/a.json': {},
    'src/en/sub/b.json': {},
    'src/en/old/c.json': {},
    'src/en/.hidden.json': {},
    'src/en/a.de.json': {},
  };

  test.each([
    ['files: [{ source: /src/en/a.json }]', ['/a.json']],
    [
      'files: [{ source: "src/**/*.json", ignore: [/src/en/old, "/**/*.%two_letters_code%.json"] }]',
      ['/a.json', '/sub/b.json'],
    ],
    ['files: [{ source: /src/en/a.json, dest: /web/a.json }]', ['/web/a.json']],
    ['preserve_hierarchy: "true"\nbase_path: src\nfiles: [{ source: /en/*/b.json }]', ['/en/sub/b.json']],
    [
      'preserve_hierarchy: 1\nfiles: [{ source: "/src/**/b.json", dest: "/app/**/%file_name%.%file_extension%" }]',
      ['/app/src/en/sub/b.json'],
    ],
    [
      'preserve_hierarchy: true\nfiles: [{ source: /src/en/a.json, dest: "/x/%original_path%/%original_file_name%" }]',
      ['/x/src/en/a.json'],
    ],
    ['settings: { ignore_hidden_files: false }\nfiles: [{ source: "/src/en/*n.json" }]', ['/.hidden.json']],
  ])('%s', async (yaml, expected) => {
    const { read } = await open({ ...tree, 'crowdin.yaml': yaml });
    expect(read().sources.map(({ crowdinPath }) => crowdinPath)).toEqual(expected);
  });

  test.each([
    ['/packages/**/en.json', '/web/**/en.json', '/web/packages/a/locales/en.json'],
    ['/packages/**/locales/en.json', '/packages/**/locales/web.json', '/packages/a/locales/web.json'],
    ['/**/en.json', '/a/**/%file_name%.json', '/a/locales/en.json'],
    ['\\packages\\a\\locales\\*.json', '\\web\\%original_file_name%', '/web/en.json'],
  ])('source %s goes by dest %s to %s', async (source, dest, expected) => {
    const { read } = await open({
      'packages/a/locales/en.json': {},
      'crowdin.yml': { preserve_hierarchy: true, files: [{ source, dest }] },
    });
    expect(read().sources).toMatchObject([{ crowdinPath: expected }]);
  });

  // In each list of files, those with a "+" are the sources.
  test.each([
    [{ source: '/l/*.json', ignore: ['/l/%two_letters_code%.json'] }, '+l/en.json +l/app.json l/de.json'],
    [
      { source: '/**/*.json', ignore: ['/**/%two_letters_code%/**', 'package.json'] },
      '+src/en/a.json +src/ui/b.json src/de/a.json',
    ],
    [
      { source: '/l/*.json', ignore: ['/**/%file_name%-%two_letters_code%.json'] },
      '+l/app.json +l/how-to.json l/app-de.json',
    ],
    [{ source: '/l/*.json', ignore: ['/l/%file_name%-%locale%.json'] }, '+l/app.json l/app-pt-BR.json'],
    [{ source: '/l/*/*.json', ignore: ['/l/%language%'] }, '+l/English/a.json +l/Shared/a.json l/German/a.json'],
    [{ source: '/l/*.json', ignore: ['/l/%three_letters_code%.json'] }, '+l/app.json +l/eng.json l/deu.json'],
    [{ source: '/l/de.json', ignore: ['/l/%two_letters_code%.json'] }, '+l/de.json l/fr.json'],
    [{ source: '/l/*.json' }, '+l/en.json l/de.json l/en-GB.json'],
    [{ source: '/l/*.json' }, '+l/en-US.json l/en-GB.json l/de-DE.json'],
    [{ source: '/l/*.json' }, '+l/user.json +l/user-id.json'],
    [
      { source: '/l/*.json', translation: '/l/%file_name%_%locale_with_underscore%.json' },
      '+l/app.json l/app_de_DE.json',
    ],
    [{ source: '/l/*.json', translation: '/l/%two_letters_code%.json' }, '+l/de.json'],
    [{ source: '/app/\\[lang\\]/*.json' }, '+app/[lang]/a.json app/l/a.json'],
  ])('%j of %s', async (group, list) => {
    const files = list.split(' ');
    const { project, read } = await open({
      ...Object.fromEntries(files.map((file) => [file.replace('+', ''), {}])),
      'crowdin.yml': { files: [group] },
    });
    const expected = files.filter((file) => file.startsWith('+')).map((file) => project.path(file.slice(1)));
    expect(read().sources.map(({ file }) => file)).toEqual(expected.sort());
  });

  test("the source language is Lingui's, and translations still count for the paths in Crowdin", async () => {
    const { settings } = await open({
      'l/de/app.po': '',
      'l/en/app.po': '',
      'lingui.config.js': "export default { sourceLocale: 'de', catalogs: [{ path: 'l/{locale}/app' }] }",
      'crowdin.yml': 'files: [{ source: /l/*/app.po }]',
    });
    expect((await loadProject(settings)).listing.sources).toMatchObject([{ crowdinPath: '/de/app.po' }]);
  });

  test.each([
    'files: [{\n  source: /src/en/a.json\n}]\nbase_path: .',
    '"files": [\r\n{\r\n"source": "/src/en/a.json", # it\'s [here\r\n"ignore": [\r\n]\r\n}\r\n]',
    'files: [{\r\tsource: /src/en/a.json\r}]',
    'files:\n  - source: /src/en/a.json\n    ignore: [\n  x,\n]',
  ])('brackets need no indentation in %j', async (yaml) => {
    const { read } = await open({ ...tree, 'crowdin.yml': yaml });
    expect(read().sources).toMatchObject([{ crowdinPath: '/a.json' }]);
  });

  test('credentials come from the strongest source that has them', async () => {
    const { project, read } = await open(
      { 'ci/c.yml': 'files: []', '.env': 'CROWDIN_PERSONAL_TOKEN=dotenv\nMINE=named\nID=by-identity' },
      { crowdinConfig: 'ci/c.yml' },
    );
    const tokenAfter = (files) => (project.write(files), read().credential('api_token'));
    expect(tokenAfter({})).toBe('dotenv');
    vi.stubEnv('CROWDIN_PERSONAL_TOKEN', 'variable');
    expect(tokenAfter({})).toBe('variable');
    expect(tokenAfter({ 'ci/c.yml': 'files: []\napi_token: literal\napi_token_env: UNSET' })).toBe('literal');
    expect(tokenAfter({ 'ci/c.yml': 'files: []\napi_token: literal\napi_token_env: MINE' })).toBe('named');
    expect(tokenAfter({ 'identity.yml': 'api_token: identity' })).toBe('identity');
    expect(tokenAfter({ 'identity.yml': 'api_token: identity\napi_token_env: ID' })).toBe('by-identity');
  });

  test.each([
    ['https://acme.crowdin.com/', 'https://acme.api.crowdin.com/api/v2'],
    ['https://acme.api.crowdin.com/api/v2', 'https://acme.api.crowdin.com/api/v2'],
    ['https://api.crowdin.com/api', 'https://api.crowdin.com/api/v2'],
    ['http://127.0.0.1:80', 'http://127.0.0.1/api/v2'],
    ['http://crowdin.example', /must use https/],
  ])('base_url %s', async (url, expected) => {
    const { read } = await open({ 'crowdin.yml': `files: []\nproject_id: "1"\napi_token: t\nbase_url: ${url}` });
    if (typeof expected === 'string') expect(credentialsOf(read()).apiUrl).toBe(expected);
    else expect(() => credentialsOf(read())).toThrow(expected);
  });

  test('a syntax error names the line and does not quote it', async () => {
    const { read } = await open({ 'crowdin.yml': 'files: []\napi_token: "secret\nproject_id: 1' });
    expect(read).toThrow(/^(?!.*secret).*crowdin\.yml:\d: this is not valid YAML/s);
  });

  test('namespaces are worked out from paths', async () => {
    const files = ['a/en/common.json', 'a/en/pages/my.json', 'b/shop/en.json', 'c/locales/en.yaml', 'd/auth.en.json'];
    const { settings } = await open({
      ...Object.fromEntries(files.map((file) => [file, {}])),
      'crowdin.yml': 'files: [{ source: "/?/**/*" }]',
    });
    const { catalogs } = await loadProject(settings);
    expect(catalogs.all.map(({ namespace }) => namespace)).toEqual([
      'common',
      'pages/my',
      'shop',
      'translation',
      'auth',
    ]);
  });
});

describe('catalogs as people save them', () => {
  const samples = {
    'en.json': '{\n  "a": { "b": "Café" }\n}\n',
    'en.yml': 'a:\n  b: Café\n',
    'en.po':
      'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\n\n#. js-lingui-explicit-id\n#: a.ts:1\nmsgid "a.b"\nmsgstr "Café"\n',
  };
  const savings = {
    'a byte-order mark': (text) => `\uFEFF${text}`,
    'UTF-16': (text) => iconv.encode(text, 'utf16le', { addBOM: true }),
    'big-endian UTF-16': (text) => iconv.encode(text, 'utf16be', { addBOM: true }),
    'CRLF and trailing spaces': (text) => text.replaceAll('\n', '  \r\n'),
  };
  test.each(Object.keys(samples).flatMap((name) => Object.keys(savings).map((saving) => [name, saving])))(
    '%s with %s',
    (name, saving) => {
      expect(parse(name, samples[name])).toMatchObject([{ key: 'a.b', text: 'Café' }]);
      expect(parse(name, savings[saving](samples[name]))).toEqual(parse(name, samples[name]));
    },
  );

  test('a PO in the legacy charset that it declares', () => {
    expect(parse('en.po', iconv.encode(samples['en.po'].replace('utf-8', 'ISO-8859-1'), 'latin1'))).toMatchObject([
      { text: 'Café' },
    ]);
  });

  const bomb = Array.from(
    { length: 12 },
    (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`,
  ).join('\n');
  test.each([
    [/en\.json:3: this is not valid JSON \(comma expected\)/, 'en.json', '{\n"a": "x"\n"b": "y"}'],
    [/en\.json:2: this is not UTF-8/, 'en.json', iconv.encode('{\n"a": "Café"}', 'latin1')],
    [/en\.yml:2: this is not valid YAML/, 'en.yml', 'a: x\nb: c: d\n'],
    [/en\.po:2: this is not a line of a PO file/, 'en.po', 'msgid "a"\nmsgstr "b\n'],
    [/nested more than 100/, 'en.json', '['.repeat(100_000) + ']'.repeat(100_000)],
    [/nested more than 100/, 'en.json', '['.repeat(100_000)],
    [/nested more than 100/, 'en.yml', 'a: &a\n  b: *a'],
    [/this is not UTF-8/, 'en.json', iconv.encode('{}', 'utf16be')],
    [/nested more than 100/, 'en.yml', '['.repeat(100_000)],
    [/more than 1000000 values/, 'en.yml', `a0: &a0 []\n${bomb}`],
  ])('refuses with %s', (expected, name, content) => {
    expect(() => parse(name, content)).toThrow(expected);
  });
});

describe('real files', () => {
  beforeEach(needsShared);

  // For each: a source file of that repository, its path in Crowdin, and a translation that is no source.
  test.each([
    [
      'Chia-Network__chia-blockchain-gui',
      'packages/gui/src/locales/en-US/messages.po',
      '/packages/gui/src/locales/en-US/messages.po',
      'packages/gui/src/locales/de-DE/messages.po',
    ],
    ['DestinyItemManager__DIM', 'src/locale/en.json', '/en.json', 'src/locale/de.json'],
    ['apache__answer', 'i18n/en_US.yaml', '/en_US.yaml', 'i18n/de_DE.yaml'],
    ['jestjs__jest', 'website/i18n/en/code.json', '/website/i18n/en/code.json', 'website/i18n/de/code.json'],
    ['sillsdev__EthnoLib', 'locales/en/messages.po', '/messages.po', 'locales/de/messages.po'],
    [
      'sillsdev__languageforge-lexbox',
      '../frontend/viewer/src/locales/en.po',
      '/frontend/viewer/src/locales/en.po',
      '../frontend/viewer/src/locales/de.po',
    ],
    [
      'suitenumerique__meet',
      'src/frontend/src/locales/fr/home.json',
      '/home.json',
      'src/frontend/src/locales/de/home.json',
    ],
  ])('the crowdin.yml of %s finds its source', async (name, source, crowdinPath, translation) => {
    const { project, read } = await open(
      {
        'repo/crowdin.yml': readFileSync(sharedPath('samples/crowdin-yml', `${name}.yml`)),
        [`repo/${source}`]: '',
        [`repo/${translation}`]: '',
      },
      { crowdinConfig: 'repo/crowdin.yml' },
    );
    expect(read().sources).toMatchObject([{ file: project.path('repo', source), crowdinPath }]);
  });

  test('a crowdin.yml with a faulty item says which', async () => {
    const { read } = await open({
      'crowdin.yml': readFileSync(sharedPath('samples/crowdin-yml/hasadna__open-bus-map-search.yml')),
    });
    expect(read).toThrow('item 2 of "files": it has no "source" pattern');
  });

  test('each catalog loads, and PO ids are those of the Lingui formatter', async () => {
    const { formatter } = await import('@lingui/format-po');
    for (const name of readdirSync(sharedPath('samples/catalogs'))) {
      const bytes = readFileSync(sharedPath('samples/catalogs', name));
      const keys = parse(name, bytes).map(({ key }) => key);
      expect(keys.length, name).toBeGreaterThan(10);
      if (!name.includes('generated-ids')) continue;
      const theirs = Object.entries(await formatter().parse(bytes.toString(), {})).filter(
        ([, { obsolete }]) => !obsolete,
      );
      expect(keys.sort()).toEqual(theirs.map(([id]) => id).sort());
    }
  });

  test('each Storybook index gives stories and no docs', () => {
    for (const name of readdirSync(sharedPath('samples/storybook-index')).filter((one) => !one.includes('v3'))) {
      const ids = storiesIn(JSON.parse(readFileSync(sharedPath('samples/storybook-index', name), 'utf8'))).map(
        ({ id }) => id,
      );
      expect([ids.length > 20, ids.filter((id) => id.endsWith('--docs'))]).toEqual([true, []]);
    }
  });
});

test('a full disk is named as the cause', async () => {
  const folder = new OutputFolder(fs.mkdtempSync(path.join(tmpdir(), 'story-context-test-')));
  const write = vi.spyOn(fs, 'mkdirSync').mockImplementation(() => {
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  });
  syncBuiltinESMExports();
  onTestFinished(() => (write.mockRestore(), syncBuiltinESMExports(), fs.rmSync(folder.root, { recursive: true })));
  await expect(withLock(folder, vi.fn(), vi.fn())).rejects.toMatchObject({ fix: expect.stringMatching(/^Make room/) });
});
