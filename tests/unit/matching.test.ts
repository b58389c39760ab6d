import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { createSite, message } from '../support/site.js';

const CROWDIN_YML = 'files:\n  - source: /locales/en/*\n';
const hash = (text, context = '', alphabet = 'base64url') =>
  createHash('sha256').update(`${text}\u001f${context}`).digest(alphabet).slice(0, 6);
const lingui = (id, namespace = 'messages') => ({ ...message(`${namespace}:${id}`), library: 'lingui' });

/** Uploads one story for each message, and returns the strings that each got tagged with. */
async function taggedFor(site, messages, show = ({ text }) => text) {
  for (const [index, one] of messages.entries()) await site.capture(`s--${index}`, [one]);
  const { unmatched } = await site.upload();
  const strings = messages.map((_, index) => {
    const tags =
      site.crowdin.screenshotNamed(site.crowdin.names().find((name) => name.startsWith(`auto__s--${index}__`)))?.tags ??
      [];
    return tags.map(({ stringId }) => show(site.crowdin.strings.get(stringId)));
  });
  return { strings, unmatched };
}

describe('i18next catalogs', () => {
  const catalog = {
    nav: { home: 'Nested', 'a.b': 'Dotted inside' },
    'flat.key': 'Flat',
    'nav.home': 'Flat twin',
    steps: ['First', 'Second'],
    file: 'File',
    file_one: 'One file',
    file_other: 'Many files',
    friend_male_one: 'One boy',
    friend_male_other: 'Boys',
    step_one: 'Step 1',
    step_two: 'Step 2',
  };
  const count = { values: { count: '2' } };
  const spellings = [{}, { quoteDottedKeys: false }, { arrayBrackets: true }, { arrows: true }, { stringBased: true }];

  test.each(spellings.flatMap((quirks) => ['json', 'i18next_json'].map((type) => [type, quirks])))(
    'as %s with %j',
    async (type, quirks) => {
      const site = await createSite({
        files: { 'crowdin.yml': CROWDIN_YML, 'locales/en/app.json': catalog },
        type,
        quirks,
      });
      const { strings, unmatched } = await taggedFor(
        site,
        [
          message('nav.home', 0, { template: 'Nested' }),
          message('nav.home', 0, { template: 'Flat twin' }),
          message('nav|a.b', 0, { keySeparator: '|' }),
          message('flat.key'),
          message('steps.1'),
          message('file'),
          message('file_other', 0, count),
          message('friend_male', 0, count),
        ],
        ({ text }) => (typeof text === 'string' ? text : Object.values(text).join()),
      );
      expect(unmatched).toEqual([]);
      expect(strings.map(String)).toEqual([
        'Nested',
        'Flat twin',
        'Dotted inside',
        'Flat',
        'Second',
        'File',
        'One file,Many files',
        'One boy,Boys',
      ]);
    },
  );

  test.each([false, true])('YAML whose root is the language, dropped: %s', async (dropYamlRoot) => {
    const files = {
      'crowdin.yml': 'files:\n  - source: /i18n/en.yml\n',
      'i18n/en.yml': 'en:\n  page:\n    title: Hello\n',
    };
    const site = await createSite({ files, imports: { '/en.yml': 'i18n/en.yml' }, quirks: { dropYamlRoot } });
    expect((await taggedFor(site, [message('translation:page.title', 0, { template: 'Hello' })])).strings).toEqual([
      ['Hello'],
    ]);
  });

  test("a file that names no namespace is not taken for another library's", async () => {
    const files = {
      'crowdin.yml': 'files:\n  - source: /en.json\n',
      'en.json': { save: 'Save', shop: { save: 'Save 10%' } },
    };
    const site = await createSite({ files, imports: { '/en.json': 'en.json' } });
    const { strings } = await taggedFor(site, [
      message('translation:save', 0, { template: 'Save' }),
      message('shop:save', 0, { template: 'Save 10%' }),
      message('vendor:save', 0, { template: 'Keep' }),
    ]);
    expect(strings).toEqual([['Save'], ['Save 10%'], []]);
  });

  test('two files of one namespace are ambiguous until the setting decides', async () => {
    const files = {
      'crowdin.yml': 'preserve_hierarchy: true\nfiles:\n  - source: /*/en/app.json\n',
      'web/en/app.json': { a: 'Web' },
      'admin/en/app.json': { a: 'Admin' },
    };
    const site = await createSite({
      files,
      imports: { '/web/en/app.json': 'web/en/app.json', '/admin/en/app.json': 'admin/en/app.json' },
    });
    expect((await taggedFor(site, [message('a')])).unmatched[0].reason).toMatch(/several catalogs/);
    site.project.write({
      'story-context.config.js': "export default { catalogs: [{ file: 'admin/en/app.json', namespace: 'admin' }] }",
    });
    expect((await taggedFor(site, [message('a')])).strings).toEqual([['Web']]);
  });

  test('a string-based project tells equal keys apart by their text, or not at all', async () => {
    const files = {
      'crowdin.yml': CROWDIN_YML,
      'locales/en/app.json': { a: 'Mine', b: 'Same' },
      'locales/en/other.json': { a: 'Theirs', b: 'Same' },
    };
    const site = await createSite({
      files,
      quirks: { stringBased: true },
      imports: { '/app.json': 'locales/en/app.json', '/other.json': 'locales/en/other.json' },
    });
    expect(await taggedFor(site, [message('a'), message('b')])).toEqual({
      strings: [['Mine'], []],
      unmatched: [{ namespace: 'app', key: 'b', reason: '2 strings in Crowdin could be meant' }],
    });
  });

  test('a text is the same however its accents and edges were saved', async () => {
    const files = {
      'crowdin.yml': CROWDIN_YML,
      'locales/en/app.JSON': { a: 'Cafe\u0301 ' },
      'sent.json': { a: 'Café' },
    };
    const site = await createSite({ files, quirks: { stringBased: true }, imports: { '/app.json': 'sent.json' } });
    expect((await taggedFor(site, [message('a')])).strings).toEqual([['Café']]);
  });

  test('a hidden duplicate also tags its master, and long lists are read to the end', async () => {
    const many = Object.fromEntries(Array.from({ length: 1100 }, (_, index) => [`k${index}`, `Text ${index}`]));
    const files = {
      'crowdin.yml': CROWDIN_YML,
      'locales/en/first.json': { master: 'Text 1099' },
      'locales/en/app.json': many,
    };
    const site = await createSite({
      files,
      quirks: { hideDuplicates: true },
      imports: { '/first.json': 'locales/en/first.json', '/app.json': 'locales/en/app.json' },
    });
    expect((await taggedFor(site, [message('k1099')], ({ identifier }) => identifier)).strings).toEqual([
      ['k1099', 'master'],
    ]);
  });

  test("branches are kept apart, and a Git integration's longer path is found", async () => {
    const site = await createSite({
      imports: { '/locales/en/app.json': 'locales/en/app.json' },
      branch: '[org.repo] main',
    });
    expect((await taggedFor(site, [message('a')])).unmatched[0].reason).toMatch(/no file \/app\.json yet.*--branch/);
    site.settings.branch = 'absent';
    await expect(site.upload()).rejects.toThrow('no branch "absent". It has [org.repo] main');
    site.settings.branch = '[org.repo] main';
    expect(await site.upload()).toMatchObject({
      unmatched: [],
      created: ['auto__@~5borg.repo~5d~20main__s--0__desktop__app.png'],
    });
  });
});

describe('Lingui catalogs', () => {
  const SLASHED = Array.from({ length: 200 }, (_, index) => `Text ${index}`).find((text) =>
    hash(text, '', 'base64').includes('/'),
  );
  const ICU = '{n, plural, one {# book} other {# context}}';
  const po = [
    'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"',
    '#: a.tsx:1\nmsgctxt "verb"\nmsgid "Open"\nmsgstr "Open"',
    '#: b.tsx:1\nmsgctxt "verb, formal"\nmsgid "Open"\nmsgstr "Open"',
    '#: c.tsx:1\nmsgid "Open"\nmsgstr "Open"',
    `#: d.tsx:1\nmsgid "${SLASHED}"\nmsgstr ""`,
    '#. js-lingui-explicit-id\n#: e.tsx:1\nmsgid "page.title"\nmsgstr "Title"',
    '#: f.tsx:1\nmsgid "old.style"\nmsgstr "Lingui 3"',
    `#. js-lingui:${new URLSearchParams({ icu: ICU, pluralize_on: 'n' })}\n#: g.tsx:1\nmsgid "# book"\nmsgid_plural "# context"\nmsgstr[0] ""\nmsgstr[1] ""`,
  ].join('\n\n');
  const fileOf = ({ context }) => /#: (\w)/.exec(context)[1];
  const siteWith = (content, quirks) =>
    createSite({
      files: { 'crowdin.yml': CROWDIN_YML, 'locales/en/messages.po': content },
      imports: { '/messages.po': 'locales/en/messages.po' },
      quirks,
    });

  test.each(['context', 'identifier', 'nowhere'])('PO with msgctxt in: %s', async (msgctxtIn) => {
    const ids = [
      hash('Open', 'verb'),
      hash('Open', 'verb, formal'),
      hash('Open'),
      hash(SLASHED, '', 'base64'),
      hash(SLASHED),
      'page.title',
      'old.style',
      hash(ICU),
    ];
    const { strings } = await taggedFor(
      await siteWith(po, { msgctxtIn }),
      ids.map((id) => lingui(id)),
      fileOf,
    );
    expect(strings.join('')).toBe('abcddefg');
  });

  test('entries that Crowdin shows alike are never guessed', async () => {
    const { strings, unmatched } = await taggedFor(
      await siteWith(po.replace(/#: [abc]/g, '#: same'), { msgctxtIn: 'nowhere' }),
      [lingui(hash('Open', 'verb')), lingui(hash('Open'))],
    );
    expect([strings, unmatched.length]).toEqual([[[], []], 2]);
  });

  test.each([
    ["formatter({ style: 'minimal' })", { abc123: 'Hello' }],
    ["formatter({ style: 'lingui' })", { abc123: { message: 'Hi', translation: 'Hello' } }],
    [
      "{ catalogExtension: '.json', parse: (text) => ({ abc123: { translation: JSON.parse(text).abc123 } }), serialize() {} }",
      { abc123: 'Hello' },
    ],
  ])('JSON through %s', async (format, content) => {
    const files = {
      'crowdin.yml': CROWDIN_YML,
      'locales/en/messages.json': content,
      'lingui.config.js': `import { formatter } from '@lingui/format-json';
        export default { locales: ['en'], sourceLocale: 'en', catalogs: [{ path: 'locales/{locale}/messages', include: [] }], format: ${format} };`,
    };
    const site = await createSite({ files, imports: { '/messages.json': 'locales/en/messages.json' } });
    site.project.withPackages();
    expect((await taggedFor(site, [lingui('abc123')])).strings).toEqual([['Hello']]);
  });

  test('of several catalogs, each is known by the folder that tells it from the others', async () => {
    const files = {
      'crowdin.yml': 'preserve_hierarchy: true\nfiles:\n  - source: /packages/*/en/messages.po\n',
      'packages/core/en/messages.po': '#: a.tsx\nmsgid "Save"\nmsgstr ""',
      'packages/gui/en/messages.po': '#: b.tsx\nmsgid "Save"\nmsgstr ""',
    };
    const site = await createSite({
      files,
      imports: Object.fromEntries(
        Object.keys(files)
          .slice(1)
          .map((file) => [`/${file}`, file]),
      ),
    });
    expect(
      (await taggedFor(site, [lingui(hash('Save'), 'gui'), lingui(hash('Save'), 'core')], fileOf)).strings,
    ).toEqual([['b'], ['a']]);
  });
});
