// The gallery of a real project, after runs in which things went wrong.
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

const STORIES = `
  import { t } from 'i18next';
  import { Plain } from './Plain.jsx';
  export default { title: 'S' };
  const tight = { width: 'min(100px, 20vw)', overflow: 'hidden', whiteSpace: 'nowrap' };
  export const Tight = () => <div style={{ ...tight, width: innerWidth > 500 ? 400 : 60 }}>{t('save')}</div>;
  export const Gone = () => <div style={tight}>{t('gone')}</div>;
  export const Fragile = () => {
    if (window.BREAKS) throw new Error('It broke');
    return <p>{t('close')}</p>;
  };
  export const OnlyText = () => <Plain />;`;
const LONG = 'Ein sehr viel längerer Text';

test.describe.configure({ mode: 'serial' });
let project;
const run = (...args) => runJson(project, [...args, '--storybook', 'storybook-static']);
async function open(page, state) {
  await page.goto('about:blank');
  await page.goto(`${pathToFileURL(project.path('translations-context/index.html'))}#${state}`);
}

test.beforeAll(async () => {
  project = await new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `import i18next from 'i18next';
      import translation from '../locales/en/translation.json';
      i18next.init({ lng: 'en', resources: { en: { translation } } });`,
    'locales/en/translation.json': { save: 'Save', gone: 'Gone', close: 'Close', unused: 'Never shown' },
    'locales/de/translation.json': { save: LONG, gone: LONG, close: 'Zu' },
    'src/Plain.jsx': 'export const Plain = () => [1, 2, 3, 4].map((key) => <p key={key}>Written in the code</p>);',
    'src/Unused.jsx': "export const Unused = ({ t }) => t('unused');",
    'src/s.stories.jsx': STORIES,
  })
    .withPackages()
    .buildStorybook();
  await run('shoot');
});
test.afterAll(() => project.remove());

test('a text is marked wherever it shows, also in a story with no message, and coverage says what to write', async ({
  page,
}) => {
  await open(page, 'view=findings');
  await page.getByLabel('Viewport').selectOption('mobile');
  await page.getByRole('link', { name: 's--only-text' }).click();
  await expect(page.locator('.mark')).toHaveCount(4);
  await expect(page.locator('figcaption')).toContainText('mobile');
  await expect.poll(() => page.getByRole('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(100);
  await open(page, 'view=findings&namespace=translation');
  await expect(page.getByText('No finding matches.')).toBeVisible();

  await open(page, 'view=coverage');
  await expect(page.locator('.total')).toHaveText('3 of 4 strings have a picture (75%), and 3 can be read in it.');
  await page.getByRole('link', { name: '1 string' }).click();
  await expect(page.getByRole('searchbox')).toHaveValue('src/Unused.jsx');
  await expect(page.locator('.rows .text')).toHaveText(['Never shown']);
});

test('fit says what it judged, by viewport and language', async ({ page }) => {
  const { problems } = await run('fit', '--locale', 'de', '--locale', 'pseudo');
  await open(page, 'view=fit');
  await expect(page.getByRole('status')).toHaveText(`${problems.length} problems`);
  await page.getByLabel('Language').selectOption('de');
  await expect(page.getByRole('listitem')).toHaveText([
    /^de, at desktop and mobile4 of 4 stories checked, 3 strings judgedLast tried/,
  ]);
  await expect(page.locator('h2 code')).toHaveText(['translation:gone', 'translation:save']);
  await page.getByLabel('Viewport').selectOption('mobile');
  await expect(page.locator('.foot')).toHaveText(['s--gone at mobile', 's--tight at mobile']);
  await page.getByLabel('Viewport').selectOption('desktop');
  await expect(page.locator('.foot')).toHaveText(['s--gone at desktop']);
});

test("a story that now throws is marked, a deleted one's problems go, and failures are no pass", async ({ page }) => {
  project
    .edit('src/s.stories.jsx', 'export const Gone', 'const Gone')
    .edit('src/s.stories.jsx', 'window.BREAKS', 'window');
  await project.buildStorybook();
  await run('shoot');
  await open(page, '');
  await page.getByRole('link', { name: '2 failing' }).click();
  await expect(page.locator('.warning').first()).toHaveText(
    /^The story now fails: .*It broke.* This picture is from .*\d{4}/,
  );
  await open(page, 'view=fit&locale=de');
  await expect(page.locator('h2 code')).toHaveText(['translation:save']);

  await run('fit', '--locale', 'pseudo', '--story', 's--fragile');
  await open(page, 'view=fit&locale=pseudo&viewport=desktop');
  await expect(page.locator('.empty')).toHaveText('No problem was found, but not every story could be checked.');
  await expect(page.getByRole('listitem')).toContainText([
    '2 of 3 stories checked, 1 string judged, 1 failed',
    'It broke',
  ]);

  await run('fit', '--locale', 'de', '--story', 's--fragile', '--out', 'failed');
  await page.goto(`${pathToFileURL(project.path('failed/index.html'))}#view=fit`);
  await expect(page.locator('.empty')).toHaveText('No translation was judged.');
  await expect(page.getByRole('link', { name: 'Fit' })).toHaveText('Fit0, 1 failed');
});
