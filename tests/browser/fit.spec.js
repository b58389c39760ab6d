// The layouts of fixtures/fit and the table of libraries share one build.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { expectEachLibraryTranslated, tightTable } from '../support/fit-table.js';
import { libraryProject } from '../support/library-table.js';
import { filesIn, runJson } from '../support/output.js';

const FAULTY = `clipped ellipsis line-clamp spills overlaps placeholder viewport
  clipped_below clipped_option clipped_scrolled spills_below spills_intoField clipped_state`.split(/\s+/);
const FINE = `runInto wraps grows scrollsAcross scrollsDown alreadyCut screenReader offScreen hidden label filledIn
  endAlreadyCut intoEmptySpace spaceHangs underMenu covered`.split(/\s+/);
const LONG = 'Ein viel längerer Text';
const all = (keys, text) => Object.fromEntries(keys.map((key) => [key, text]));

const ENGLISH = {
  ...all([...FAULTY, ...FINE, 'untranslated', 'empty'], 'Text'),
  clipped_toast: 'Saved',
  clipped_files_one: '{{count}} file added',
  clipped_files_other: '{{count}} files added',
};
const GERMAN = {
  ...all([...FAULTY, ...FINE, 'clipped_toast'], LONG),
  empty: '',
  clipped_files_one: '{{count}} hochgeladene Datei',
  clipped_files_other: '{{count}} hochgeladene Dateien',
};

test.describe.configure({ mode: 'serial' });
let project, german;
const run = (command, ...flags) => runJson(project, [command, '--storybook', 'storybook-static', ...flags]);
const fit = (locale, ...flags) => run('fit', '--locale', locale, '--story', 'layouts--*', ...flags);
const kindsOf = ({ problems }) => Object.fromEntries(problems.map(({ key, kind }) => [key, kind]));
const sourceFiles = () =>
  [...filesIn(project.path('translations-context'))].filter(([file]) => !/^_records.fit|^index\.html$/.test(file));

test.beforeAll(async () => {
  project = libraryProject({
    '.storybook/preview.js': "export default { initialGlobals: { locale: 'en' } };",
    'story-context.config.js': 'export default { viewports: { phone: { viewport: { width: 320, height: 480 } } } };',
    'locales/en/layouts.json': ENGLISH,
    'translated/de-DE/layouts.json': GERMAN,
    ...tightTable(),
  });
  await project.copy('tests/fixtures/fit').withPackages().buildStorybook();
});
test.afterAll(() => project.remove());

test('each way not to fit is found once, nothing else is, and the source captures stay', async () => {
  await run('shoot', '--story', 'layouts--*');
  const before = sourceFiles();
  german = await fit('de');
  expect([german.code, german.failed]).toEqual([1, []]);
  const expected = [...FAULTY, 'clipped_toast', 'clipped_files_one'].map((key) => [key, key.replace(/_.*/, '')]);
  expect(kindsOf(german)).toEqual(Object.fromEntries(expected));
  expect(german.problems.find(({ key }) => key === 'clipped')).toMatchObject({
    namespace: 'layouts',
    locale: 'de',
    viewport: 'phone',
    source: { text: 'Text' },
    translation: { text: LONG },
    places: [{ storyId: 'layouts--again' }, { storyId: 'layouts--faults' }],
  });
  expect(german.stderr).toContain(`"${LONG}" is cut by an ellipsis, where "Text" fits.`);
  expect(before.length).toBeGreaterThan(10);
  expect(sourceFiles()).toEqual(before);
});

test('the gallery has source and translation side by side, each with its box', async ({ page }) => {
  await page.goto(`${pathToFileURL(project.path('translations-context/index.html'))}#view=fit&query=scrolled`);
  const images = page.locator('main img');
  await expect(images).toHaveCount(2);
  await expect.poll(() => images.evaluateAll((both) => both.map((one) => one.naturalWidth))).toEqual([320, 320]);
  const [source, translation] = await Promise.all(
    (await page.locator('main .box').all()).map((box) => box.boundingBox()),
  );
  expect(translation.x).toBeGreaterThan(source.x + 300);
  expect(translation.width).toBeGreaterThan(2 * source.width);
});

test('only the stories of an edited translation are tried again', async () => {
  expect(await fit('de')).toMatchObject({ checked: [], problems: german.problems });
  project.write({ 'translated/de-DE/layouts.json': { ...GERMAN, clipped_files_other: 'Kurz', clipped_toast: 'Kurz' } });
  const edited = await fit('de');
  expect(edited.checked).toEqual(['layouts--after-play', 'layouts--again']);
  expect(kindsOf(edited)).toEqual({ ...kindsOf(german), clipped_toast: undefined });
  const markdown = await project.cli([
    'fit',
    '--storybook',
    'storybook-static',
    '--locale',
    'de',
    '--story',
    '*again',
    '--markdown',
  ]);
  expect(markdown.stdout).toContain(`| \`layouts:clipped\` | \`Text\` | \`${LONG}\` | is clipped |`);
});

test('translations that only the app has are used, and a language that no one has is an error', async () => {
  const { problems, warnings } = await fit('nl', ...['sv', 'el', 'txo'].flatMap((locale) => ['--locale', locale]));
  expect(problems.map(({ locale, key }) => `${locale} ${key}`)).toEqual(['el clipped', 'nl clipped', 'sv inline']);
  expect(warnings).toMatchObject([{ message: expect.stringContaining('"txo", as this machine has no font') }]);
  const { code, error } = await fit('fi');
  expect([code, error.message]).toEqual([2, expect.stringMatching(/no translations for "fi".*translated.fi/)]);
  expect(existsSync(project.path('translations-context/_records/fit/fi/layouts--faults/phone'))).toBe(false);
});

test('in every library, a catalog on disk and the pseudo-locale reach each kind of message', async () => {
  await expectEachLibraryTranslated((...flags) => run('fit', ...flags));
});

test('describe says how much fits where that is little', async () => {
  const keys = ['clipped_files_other', 'wraps'];
  const lines = keys.map((key, id) =>
    JSON.stringify({ id, key, text: ENGLISH[key], file: '/layouts.json', ai_context: '' }),
  );
  project.write({ 'context.jsonl': lines.join('\n') });
  await fit('de');
  await runJson(project, ['describe', 'context.jsonl']);
  const [tight, loose] = project
    .read('context.jsonl')
    .split('\n')
    .map((line) => JSON.parse(line).ai_context);
  expect(tight).toMatch(/About 1\d characters fit on a phone, values included\.$/);
  expect(loose).toBe(
    'Text. Separate strings with the same text are the text, alongside "… file added"; and the placeholder in a text field.',
  );
});
