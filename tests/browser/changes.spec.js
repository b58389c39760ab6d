import { existsSync, renameSync, rmSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import * as fc from 'fast-check';
import { differences, isTimeless, runJson } from '../support/output.js';
import { ALL, CATALOG, ids, smallApp, storyFile } from '../support/small-app.js';

let project;
test.beforeEach(() => void (project = smallApp()));
test.afterEach(() => project.remove());

async function shoot(...flags) {
  const run = await runJson(project, ['shoot', ...flags]);
  expect(run.failed, run.stderr).toEqual([]);
  return run;
}

test('each edit captures exactly the stories that it can affect', async () => {
  expect((await shoot()).captured).toEqual(ALL);

  const rows = [
    [
      'an unused string, an unused translation, a README, a test and an unused part',
      [],
      undefined,
      [CATALOG, 'Unused', 'Still unused'],
      ['locales/de/app.json', 'Marke', 'Abzeichen'],
      ['README.md', 'Hello', 'Bye'],
      ['src/Badge.test.js', 'A', 'The'],
      ['src/ui/Part9.jsx', 'v1', 'v2'],
    ],
    ['a component', ids('badge', 'card'), 'src/Badge.jsx changed', ['src/Badge.jsx', 'v1', 'v2']],
    ['a component behind a barrel', ids('star'), 'src/ui/Part7.jsx changed', ['src/ui/Part7.jsx', 'v1', 'v2']],
    ['a string', ids('badge', 'card'), 'the string app:badge changed', [CATALOG, '"Badge"', '"Emblem"']],
    [
      'a missing key and a missing plural form',
      ids('named', 'styled'),
      'the string app:file_one changed',
      [CATALOG, '{', '{ "later": "Later", "file_one": "File",'],
    ],
    [
      'a translation that is shown, and a Sass partial',
      ids('packages', 'styled'),
      'the "fr" catalog changed',
      ['locales/fr/app.json', 'Partagé', 'Commun'],
      ['src/_colors.scss', '111', '900'],
    ],
    [
      "a sibling package's build, and a CSS partial",
      ids('packages', 'styled'),
      'packages/kit/dist/index.js changed',
      ['packages/kit/dist/index.js', 'v1', 'v2'],
      ['src/base.css', '1px', '5px'],
    ],
    [
      "a dependency, and a stylesheet's image",
      ids('packages', 'styled'),
      'the package dep changed',
      ['src/node_modules/dep/index.js', 'v1', 'v2'],
      ['src/dot.svg', 'width="1"', 'width="2"'],
    ],
    ['the preview', ALL, '.storybook/preview.js changed', ['.storybook/preview.js', 'padded', 'centered']],
    ['preview-head.html', ALL, 'the preview changed', ['.storybook/preview-head.html', '1px', '2px']],
    ['a static file', ALL, '/logo.svg changed', ['public/logo.svg', '10', '20']],
    ['a viewport', ALL, 'its viewport or the settings changed', ['story-context.config.js', '600', '500']],
    ['a renamed story', ids('medal'), 'it is new', ['src/badge.stories.jsx', "title: 'Badge'", "title: 'Medal'"]],
  ];
  for (const [what, captured, reason, ...edits] of rows) {
    for (const edit of edits) project.edit(...edit);
    const run = await shoot();
    expect.soft([run.captured, run.reasons[captured[0]]], what).toEqual([captured, reason]);
  }
  expect(existsSync(project.path('translations-context/badge--one'))).toBe(false);
});

test('a cache counts in another folder, and --story builds and captures only its own', async () => {
  const one = await project.cli(['shoot', '--story', 'badge--*']);
  expect(one.stdout).toContain('translations-context/badge--one/desktop/screenshot.png');
  const built = Object.keys(JSON.parse(project.read('translations-context/_records/stories.json')).modules);
  expect(built.filter((file) => file.includes('.stories.'))).toEqual(['src/badge.stories.jsx']);
  expect((await shoot()).unchanged).toEqual(ids('badge'));

  const moved = smallApp();
  renameSync(project.path('translations-context'), moved.path('translations-context'));
  project.remove();
  project = moved;
  expect((await shoot()).unchanged).toEqual(ALL);
});

test('after random edits, the incremental output equals that of --force', async () => {
  const catalog = (change) => project.write({ [CATALOG]: { ...JSON.parse(project.read(CATALOG)), ...change } });
  const edits = [
    (n) => catalog({ badge: `Badge ${n}` }),
    (n) => catalog({ later: n % 2 ? `Later ${n}` : undefined }),
    (n) => catalog({ file_one: n % 2 ? undefined : `File ${n}` }),
    (n) => catalog({ shared: `Shared $t(unused) ${n}` }),
    (n) => catalog({ unused: `Unused ${n}` }),
    (n) => project.write({ 'locales/fr/app.json': n % 2 ? {} : { shared: `Partagé ${n}` } }),
    (n) => project.write({ 'src/_colors.scss': `$ink: #${n % 10}00;` }),
    (n) => project.write({ [`src/ui/Part${7 + (n % 2)}.jsx`]: `export const Part${7 + (n % 2)} = () => <u>${n}</u>;` }),
    (n) =>
      project.write({
        'src/ui/Part20.jsx': `export const Part20 = 1;\ndocument.body.style.letterSpacing = '${n % 4}px';`,
      }),
    (n) =>
      n % 2
        ? rmSync(project.path('src/extra.stories.jsx'), { force: true })
        : project.write({ 'src/extra.stories.jsx': storyFile(`Extra ${n}`, '', "{t('badge')}") }),
  ];
  const step = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.nat(99)), { minLength: 2, maxLength: 4 });
  for (const changes of await fc.sample(fc.noBias(step), { seed: 7, numRuns: 6 })) {
    for (const [which, number] of changes) edits[which](number);
    await project.buildStorybook();
    await shoot('--storybook', 'storybook-static');
    rmSync(project.path('forced'), { recursive: true, force: true });
    await shoot('--storybook', 'storybook-static', '--force', '--out', 'forced');
    expect(
      await differences(project.path('translations-context'), project.path('forced'), isTimeless),
      JSON.stringify(changes),
    ).toEqual([]);
  }
});

test('--changed-since selects by history, uncommitted edits included', async () => {
  const git = (...args) =>
    project.must('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', ...args]);
  await git('init', '-b', 'main');
  await git('add', '.');
  await git('commit', '-m', 'First');
  await git('tag', 'first');
  project
    .edit('src/ui/Part7.jsx', 'v1', 'v2')
    .edit('src/_colors.scss', '111', '900')
    .edit('packages/kit/src.js', 'v1', 'v2')
    .edit('README.md', 'Hello', 'Bye');
  await git('commit', '-am', 'Second');
  project.edit(CATALOG, '"Files"', '"Documents"');
  expect((await shoot('--changed-since', 'first')).captured).toEqual(ids('star', 'styled', 'packages', 'named'));

  for (const ref of ['nowhere', '$(touch pwned)', '--output=pwned']) {
    expect(await project.cli(['shoot', `--changed-since=${ref}`])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('does not know the ref'),
    });
  }
  expect(existsSync(project.path('pwned'))).toBe(false);
  await git('clone', '--depth', '1', `file://${project.root}`, 'shallow');
  const shallow = await project.cli([
    'shoot',
    '--changed-since',
    'HEAD~1',
    '--config',
    'shallow/story-context.config.js',
  ]);
  expect(shallow.stderr).toMatch(/shallow clone.*\nFix:.*--unshallow/);
});

test('a compiled Lingui catalog is compared key by key, as the app gets it', async () => {
  const entry = (id, text) => `#. js-lingui-explicit-id\nmsgid "${id}"\nmsgstr "${text}"\n\n`;
  const compile = () =>
    project.must(process.execPath, ['node_modules/@lingui/cli/dist/lingui.js', 'compile', '--typescript']);
  project.write({
    'lingui.config.js':
      "export default { locales: ['en'], sourceLocale: 'en', catalogs: [{ path: 'po/{locale}/messages', include: [] }] };",
    'po/en/messages.po': entry('buy', 'Buy café') + entry('sell', 'Sell'),
    'src/po.js':
      "import { i18n } from '@lingui/core';\nimport { messages } from '../po/en/messages.ts';\ni18n.loadAndActivate({ locale: 'en', messages });\nexport { i18n };",
    'src/buy.stories.jsx': storyFile('Buy', "import { i18n } from './po.js';", "{i18n._('buy')}"),
    'src/sell.stories.jsx': storyFile('Sell', "import { i18n } from './po.js';", "{i18n._('sell')}"),
  });
  await compile();
  await shoot();
  project.edit('po/en/messages.po', '"Sell"', '"Sell now"');
  expect((await shoot()).captured).toEqual(ids('sell'));
  await compile();
  expect((await shoot()).captured).toEqual(ids('sell'));
});
