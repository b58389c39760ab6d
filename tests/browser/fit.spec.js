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

const CAUSES =
  `spills_button pushes pushes_icon covers_value covers_row outgrows breaks overlaps_ltr clipped_frame clipped_menu`.split(
    ' ',
  );
const DIRECTIONS = ['byGlobal', 'byIntl', 'byLingui', 'byUseIntl', 'byVue'];
const HEBREW = 'טקסט ארוך הרבה יותר';
const named = (keys) => Object.fromEntries(keys.map((key) => [key, key.replace(/_.*/, '')]));

test.describe.configure({ mode: 'serial' });
let project, german;
const run = (command, ...flags) => runJson(project, [command, '--storybook', 'storybook-static', ...flags]);
const fit = (locale, ...flags) => run('fit', '--locale', locale, '--story', 'layouts--*', ...flags);
const kindsOf = ({ problems }) => Object.fromEntries(problems.map(({ key, kind }) => [key, kind]));
const sourceFiles = () =>
  [...filesIn(project.path('translations-context'))].filter(([file]) => !/^_records.fit|^index\.html$/.test(file));

test.beforeAll(async () => {
  project = libraryProject({
    '.storybook/preview.js': "export default { initialGlobals: { locale: 'en', dir: 'ltr' } };",
    'story-context.config.js': 'export default { viewports: { phone: { viewport: { width: 320, height: 480 } } } };',
    'locales/en/layouts.json': ENGLISH,
    'translated/de-DE/layouts.json': GERMAN,
    'locales/en/causes.json': all([...CAUSES, 'other', 'clipped_own', 'breaks_stack', 'overlaps_rtl'], 'Text'),
    'translated/de-DE/causes.json': all([...CAUSES, 'other', 'clipped_own'], LONG),
    'translated/ja-JP/causes.json': { breaks_stack: '無効にする', other: 'この機能を無効にすることができます' },
    'translated/he-IL/causes.json': all(
      ['other', 'overlaps_ltr', 'overlaps_rtl', 'clipped_frame', 'clipped_menu'],
      HEBREW,
    ),
    'locales/en/directions.json': all(DIRECTIONS, 'Text'),
    'translated/he-IL/directions.json': all(DIRECTIONS, HEBREW),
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
  expect(kindsOf(german)).toEqual(named([...FAULTY, 'clipped_toast', 'clipped_files_one']));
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

test('the string that causes a harm is named, in every frame, and a merge of shards has them all', async () => {
  const shards = ['1/2', '2/2'].map((shard, index) => ['--shard', shard, '--out', `shard-${index}`]);
  const stories = ['--story', 'causes--*', '--story', 'layouts--again'];
  const parts = await Promise.all(shards.map((flags) => run('fit', '--locale', 'de', ...stories, ...flags)));
  expect(parts.map(({ checked, failed }) => [checked.length > 0, failed])).toEqual([
    [true, []],
    [true, []],
  ]);
  const merged = await runJson(project, ['merge', 'shard-0', 'shard-1', '--out', 'merged']);
  expect(kindsOf(merged)).toEqual(named([...CAUSES, 'clipped', 'clipped_files_one']));
  const { clipped_frame, clipped_menu, covers_row } = Object.fromEntries(merged.problems.map((one) => [one.key, one]));
  expect([clipped_frame.frame, clipped_menu.frame, covers_row.frame]).toEqual(['step', 'click-text', '']);
  // The row is under the bar's second line.
  expect(covers_row.translation.harmed.y).toBeGreaterThan(covers_row.translation.box.y + 20);
  for (const { translation } of merged.problems)
    expect(existsSync(project.path('merged', translation.picture))).toBe(true);
  expect((await runJson(project, ['merge', 'shard-0', '--out', 'merged'])).error.message).toBe(
    'Shard 2 of 2 is missing.',
  );
});

test("one character a line is a broken word, and a dependency's message is not lengthened for ours", async () => {
  expect(kindsOf(await run('fit', '--locale', 'ja', '--story', 'causes--stacks'))).toEqual({ breaks_stack: 'breaks' });
  expect(await run('fit', '--locale', 'pseudo', '--story', 'causes--harmless')).toMatchObject({
    code: 0,
    problems: [],
  });
});

test('a right-to-left language is judged in the layout that the app gives it, and the next story is not', async () => {
  const stories = ['causes--mirrored', 'causes--frames', 'causes--menu', 'directions--*'].flatMap((id) => [
    '--story',
    id,
  ]);
  const hebrew = await run('fit', '--locale', 'he', '--workers', '1', ...stories);
  expect([hebrew.failed, hebrew.warnings ?? []]).toEqual([[], []]);
  expect(kindsOf(hebrew)).toEqual({
    ...named(['overlaps_rtl', 'clipped_frame', 'clipped_menu']),
    ...all(DIRECTIONS, 'clipped'),
  });
  // In the source's direction, a text starts at the left.
  const { translation } = hebrew.problems.find(({ key }) => key === 'clipped_frame');
  expect(translation.box.x).toBeGreaterThan(150);
});
