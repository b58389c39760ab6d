import { describe, expect, test } from 'vitest';
import { runJson } from '../support/output.js';
import { createSite, message } from '../support/site.js';

const ONE = 'auto__s--one__desktop__app.png';
const CATALOG = 'locales/en/app.json';
const listing = (...sources) => `files:\n${sources.map((source) => `  - source: ${source}\n`).join('')}`;
const setting = (...catalogs) => ({ 'story-context.config.js': `export default ${JSON.stringify({ catalogs })}` });
const siteWith = (catalog, more) =>
  createSite({ files: { 'crowdin.yml': listing('/locales/en/*'), [CATALOG]: catalog }, ...more });

async function outcomeOf(site, messages) {
  await site.capture('s--one', messages);
  const { unmatched } = await site.upload();
  const { coverage, findings, stderr } = await runJson(site.project, ['report']);
  const tags = site.crowdin.names().flatMap(site.tags);
  return { tags, unmatched, covered: `${coverage.boxed} of ${coverage.total}`, findings, stderr };
}

test('a key at the top of en.json beats the same key and text further down', async () => {
  const files = {
    'crowdin.yml': listing('/locales/en.json'),
    'locales/en.json': { save: 'Save', dialog: { save: 'Save' } },
  };
  const site = await createSite({ files, imports: { '/en.json': 'locales/en.json' } });
  const messages = [
    message('translation:save', 0, { template: 'Save' }),
    message('dialog:save', 1, { template: 'Save' }),
  ];
  expect(await outcomeOf(site, messages)).toMatchObject({ tags: ['dialog.save@30', 'save@10'], findings: [] });
});

describe('records', () => {
  const records = (field) => ({
    hi: { [field]: 'Hello', description: 'Greeting', maxLength: 9 },
    bye: { [field]: 'Bye' },
  });

  test.each(['message', 'defaultMessage'])(
    'with %s are one string each, however Crowdin imports them',
    async (field) => {
      const asJson = await outcomeOf(await siteWith(records(field)), [message('hi')]);
      expect(asJson).toMatchObject({ tags: [`hi.${field}@10`], covered: '1 of 2', findings: [] });
      const site = await siteWith(records(field), { imports: {} });
      site.crowdin.importSource('/app.json', JSON.stringify({ hi: 'Hello', bye: 'Bye' }));
      expect((await outcomeOf(site, [message('hi')])).tags).toEqual(['hi@10']);
    },
  );

  test('are still nested keys to an app that asks for their fields', async () => {
    const outcome = await outcomeOf(await siteWith(records('message')), [
      message('hi.message'),
      message('hi.description', 1),
    ]);
    expect(outcome).toMatchObject({ tags: ['hi.description@30', 'hi.message@10'], covered: '2 of 3' });
  });
});

test('numbered forms are one plural if they take a count', async () => {
  const site = await siteWith({
    g_0: 'One',
    g_1: 'Few',
    g_2: 'Many',
    level_0: 'Low',
    level_1: 'High',
    steps: ['A', 'B'],
  });
  const counted = { values: { count: '2' } };
  expect(
    await outcomeOf(site, [message('g_1', 0, counted), message('level_0', 1), message('steps.0', 2, counted)]),
  ).toMatchObject({
    tags: ['g_0@10', 'g_1@10', 'g_2@10', 'level_0@30', 'steps.0@50'],
    covered: '3 of 5',
  });
});

describe('the catalogs setting', () => {
  test('is refused with its cause if it names code', async () => {
    const { project, upload } = await createSite();
    project.write({ 'en.tsx': 'export default {}', ...setting({ file: 'en.tsx', namespace: 'app' }) });
    await expect(upload()).rejects.toThrow(/catalogs setting names .*en\.tsx: this is JSX/);
  });

  test('makes a PO file serve i18next', async () => {
    const po = [
      'msgid "menu##save"\nmsgstr "Save"',
      'msgid "file"\nmsgid_plural "file_plural"\nmsgstr[0] "A file"\nmsgstr[1] "Files"',
    ].join('\n\n');
    const files = { 'crowdin.yml': listing('/en.po'), 'en.po': po, ...setting({ file: 'en.po', namespace: 'app' }) };
    const site = await createSite({ files, imports: { '/en.po': 'en.po' } });
    const messages = [message('menu.save'), message('file_other', 1, { values: { count: '2' } })];
    expect(await outcomeOf(site, messages)).toMatchObject({ tags: ['file@30', 'menu##save@10'], covered: '2 of 2' });
  });

  test("picks one of two catalogs of a name, unless the text is the other's", async () => {
    const files = {
      'crowdin.yml': `preserve_hierarchy: true\n${listing('/*/en/app.json')}`,
      'admin/en/app.json': { a: 'Same', b: 'Admin' },
      'web/en/app.json': { a: 'Same', b: 'Web' },
      ...setting({ file: 'web/en/app.json', namespace: 'app' }),
    };
    const imports = { '/admin/en/app.json': 'admin/en/app.json', '/web/en/app.json': 'web/en/app.json' };
    const { crowdin, capture, upload } = await createSite({ files, imports });
    await capture('s--one', [message('a', 0, { template: 'Same' }), message('b', 1, { template: 'Admin' })]);
    await upload();
    const pathOf = ({ stringId }) => crowdin.files.find(({ id }) => id === crowdin.strings.get(stringId).fileId).path;
    expect(crowdin.screenshotNamed(ONE).tags.map(pathOf)).toEqual(['/web/en/app.json', '/admin/en/app.json']);
  });

  test('can name two parts of one file', async () => {
    const site = await siteWith({ ui: { a: 'A' }, mail: { a: 'A' } });
    site.project.write(
      setting({ file: CATALOG, namespace: 'x', root: 'ui' }, { file: CATALOG, namespace: 'y', root: 'mail' }),
    );
    expect(await outcomeOf(site, [message('x:a'), message('y:a', 1)])).toMatchObject({
      tags: ['ui.a@10', 'mail.a@30'],
      covered: '2 of 2',
    });
  });
});

describe('what is listed and not read', () => {
  test.each(['fields.po', 'fields.pot'])('%s is named, and read once the setting names it', async (name) => {
    const files = {
      'crowdin.yml': listing('/locales/en/messages.po', `/${name}`),
      'lingui.config.js': "export default { locales: ['en'], catalogs: [{ path: 'locales/{locale}/messages' }] }",
      'locales/en/messages.po': 'msgid "Save"\nmsgstr ""',
      [name]: 'msgid "Name"\nmsgstr ""',
    };
    const site = await createSite({ files, imports: { [`/${name}`]: name } });
    const messages = [message('messages:Name', 0, { library: 'lingui' })];
    const skipped = expect.stringMatching(`${name}: skipped.*catalogs setting`);
    expect([(await outcomeOf(site, messages)).stderr, site.warnings]).toEqual([skipped, [skipped]]);
    site.project.write(setting({ file: name, namespace: 'fields' }));
    expect(await outcomeOf(site, messages)).toMatchObject({
      tags: ['Name@10'],
      covered: '1 of 2',
      stderr: expect.not.stringContaining('skipped'),
    });
  });

  test('a broken file is a warning, until a key needs it', async () => {
    const site = await createSite();
    const { project, crowdin } = site;
    project.write({
      'crowdin.yml': listing('/locales/en/*', '/docs/**/*'),
      'docs/tsconfig.json': '{ // comment\n}',
      'docs/index.md': '',
      'locales/en/later.json': '{',
    });
    const outcome = await outcomeOf(site, [message('a'), message('typo'), message('vendor:b')]);
    expect(outcome.tags).toEqual(['a@10']);
    expect(site.warnings).toEqual([
      expect.stringContaining('later.json:1'),
      expect.stringContaining('tsconfig.json:1'),
    ]);

    await site.capture('s--one', [message('later:a')]);
    crowdin.takeWrites();
    for (const command of ['upload', 'report'])
      expect(await runJson(project, [command])).toMatchObject({
        code: 2,
        error: { message: expect.stringContaining('later.json:1') },
      });
    expect(crowdin.takeWrites()).toEqual([]);
  });

  test.each([
    ['en.ts', 'exports no object of texts'],
    ['en.json5', 'JSON5'],
    ['en.xliff', 'XLIFF'],
    ['en.strings', '.strings'],
    ['en.md', 'only JSON, YAML, PO, JavaScript and TypeScript'],
  ])('%s has its own cause', async (name, cause) => {
    const site = await createSite({ files: { 'crowdin.yml': listing(`/${name}`), [name]: '' }, imports: {} });
    await expect(site.upload()).rejects.toThrow(new RegExp(`No source catalog was found.\n.*${name}: .*${cause}`));
  });

  test('so have a mistyped base_path and a pattern that matches nothing', async () => {
    const site = await createSite();
    await site.capture('s--one', [message('a')]);
    site.project.write({ 'crowdin.yml': listing('/locales/en/*', '/lcoales/*.json') });
    expect(await site.upload()).toMatchObject({ created: [ONE] });
    expect(site.warnings).toEqual([expect.stringContaining('"/lcoales/*.json" matches no file')]);
    site.project.write({ 'identity.yml': site.crowdin.identity('wbe') });
    await expect(site.upload()).rejects.toThrow(/base_path leads to .*wbe, which does not exist/);
  });
});

test('report reads the files that upload does, whatever the identity in the home folder says', async () => {
  const { project, capture } = await createSite();
  await capture('s--one', [message('a')]);
  project.write({ 'home/.crowdin.yml': 'base_path: elsewhere', 'elsewhere/locales/en/app.json': { z: 'Z' } });
  const { coverage } = await runJson(project, ['report'], { HOME: project.path('home') });
  expect(coverage.catalogs).toMatchObject([{ file: CATALOG }]);
});
