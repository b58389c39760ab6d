import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { BROWSER_FLAGS } from '../../pipeline/capture/browser/launch.ts';
import { serve } from '../../pipeline/stories/serve.ts';
import { importExample } from '../stand-in/example.ts';
import { StandIn } from '../stand-in/server.ts';
import { filesIn, readFrame, runJson, sameBoxes } from '../support/output.js';
import { Project } from '../support/project.ts';

test.use({ launchOptions: async ({ launchOptions }, use) => use({ ...launchOptions, args: BROWSER_FLAGS }) });

let project, crowdin, storybook, synced;
const galleryUrl = () => pathToFileURL(project.path('translations-context/index.html')).href;

test.beforeAll(async () => {
  crowdin = await StandIn.start();
  importExample(crowdin);
  project = new Project({ 'identity.yml': crowdin.identity('example') }).withPackages();
  for (const part of [
    '.storybook',
    'example',
    'decorators',
    'pipeline',
    'index.ts',
    'crowdin.yml',
    'lingui.config.ts',
    'story-context.config.ts',
  ])
    project.copy(part, part);
  await project.buildStorybook();
  synced = await runJson(project, ['sync', '--storybook', 'storybook-static', '--offline']);
  storybook = await serve(project.path('storybook-static'));
});
test.afterAll(() => {
  crowdin.close();
  storybook.close();
  project.remove();
});

test('the example reaches Crowdin whole, and a second sync does nothing', async () => {
  expect(synced).toMatchObject({ code: 0, shoot: { failed: [] }, upload: { unmatched: [] } });
  expect(synced.shoot.captured.length).toBeGreaterThanOrEqual(20);
  expect(synced.stderr).not.toContain('Warning');
  crowdin.takeWrites();
  expect((await runJson(project, ['sync', '--storybook', 'storybook-static', '--offline'])).shoot.captured).toEqual([]);
  expect(crowdin.takeWrites()).toEqual([]);
});

test("the tags in Crowdin have the right strings of both libraries, on their text's place in ordinary Storybook", async ({
  page,
}) => {
  const cases = [
    [
      'tickets-inbox--busy',
      'tickets',
      ({ identifier }) => identifier === 'status.open',
      '.pill[data-tone=open]',
      'Open',
    ],
    ['tickets-inbox--busy', 'common', ({ identifier }) => identifier === 'actions.open', '.row button', 'Open'],
    [
      'tickets-inbox--busy',
      'tickets',
      ({ identifier }) => identifier === 'inbox.waiting',
      'header p',
      '2 tickets are waiting for Support team',
    ],
    [
      'billing-screen--overview',
      'common',
      ({ identifier }) => identifier === 'nav.billing',
      '[aria-current=page]',
      'Billing',
    ],
    [
      'billing-screen--overview',
      'messages',
      ({ context }) => context.startsWith('plan name'),
      '.plan[data-current] + .plan h2',
      'Free',
    ],
    [
      'billing-screen--overview',
      'messages',
      ({ context }) => context.startsWith('not taken'),
      'dt:last-of-type',
      'Free',
    ],
    [
      'billing-screen--overview',
      'messages',
      ({ identifier }) => identifier === 'billing.title',
      'main h1',
      'Plan and billing',
    ],
  ];
  await page.setViewportSize({ width: 1280, height: 800 });
  for (const [story, namespace, isString, selector, text] of cases) {
    await page.goto(`${storybook.url}iframe.html?id=${story}`);
    await expect(page.locator(selector).first()).toBeVisible();
    const found = await page.locator(selector).evaluateAll(async (elements) => {
      await document.fonts.ready;
      return elements.map((element) => {
        const range = document.createRange();
        range.selectNodeContents(element);
        return { ...range.getBoundingClientRect().toJSON(), text: element.textContent };
      });
    });
    // These screens begin at the page's corner, so the page's coordinates are the picture's.
    const { tags, png } = crowdin.screenshotNamed(`auto__${story}__desktop__${namespace}.png`);
    const boxes = tags
      .filter(({ stringId }) => isString(crowdin.strings.get(stringId)))
      .map(({ position }) => position);
    expect(found.map((area) => area.text)).toEqual(boxes.map(() => text));
    expect(sameBoxes(boxes, found), JSON.stringify({ boxes, found })).toBe(true);
    expect(png.equals(readFrame(project.path('translations-context', story, 'desktop')).png)).toBe(true);
  }
});

test('describe says what was seen', async () => {
  const files = new Map(crowdin.files.map(({ id, path }) => [id, path]));
  const records = [...crowdin.strings.values()].map(({ id, identifier, text, context, fileId }) => ({
    id,
    key: identifier,
    text: typeof text === 'string' ? text : `one: ${text.one} | other: ${text.other}`,
    file: files.get(fileId),
    context,
    ai_context: '',
  }));
  project.write({ 'c.jsonl': records.map((record) => JSON.stringify(record)).join('\n') });
  await project.cli(['describe', 'c.jsonl']);
  const described = project
    .read('c.jsonl')
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(
    Object.fromEntries(
      described.map(({ key, context, ai_context }) => [key === 'Free' ? context.split('\n')[0] : key, ai_context]),
    ),
  ).toMatchObject({
    'actions.open':
      'Label of a button under the heading "Inbox", alongside "New ticket". A separate string with the same text is the status message under the heading "Inbox".',
    'status.open':
      'Status message under the heading "Inbox", alongside "Pending". A separate string with the same text is the label of a button under the heading "Inbox".',
    'solve.text':
      'Text in the "Solve this ticket?" dialog, above "Ask how we did". Here {{customer}} is for example "Harbour Bakery". The text in <strong> is bold.',
    'signIn.emailMissing': 'Error message of the "Work e-mail" text field under the heading "Welcome back".',
    'compose.urgent': 'Option of the "Priority" dropdown under the heading "Who is it for?".',
    'plan name':
      'Heading under the heading "Plan and billing", above "For trying things out". A separate string with the same text is the label of a value in a list of details in the "Seats" section.',
    merged: '',
  });
});

test('the gallery searches, filters, links and lights up', async ({ page }) => {
  await page.goto(galleryUrl());
  await page.keyboard.press('/');
  await page.keyboard.type('solve this');
  await expect(page.getByRole('heading', { level: 2 })).toContainText([
    'Tickets / Inbox / Just Solved',
    'Tickets / Solve dialog / Confirm',
  ]);

  await page.getByRole('searchbox').fill('tickets-row--open');
  await page.getByLabel('Viewport').selectOption('desktop');
  await expect(page.getByRole('status')).toHaveText('1 picture in 1 story');
  const message = page.getByRole('link', { name: 'tickets:status.open' });
  await message.hover();
  await expect(page.locator('.box.lit')).toHaveCount(1);
  const [image, lit] = [await page.getByRole('img').boundingBox(), await page.locator('.box.lit').boundingBox()];
  const frame = readFrame(project.path('translations-context/tickets-row--open/desktop'));
  const { boxes } = frame.messages.find(({ key }) => key === 'status.open');
  const scale = frame.image.width / image.width;
  const inPicture = Object.entries({ ...lit, x: lit.x - image.x, y: lit.y - image.y }).map(([name, length]) => [
    name,
    scale * length,
  ]);
  expect(sameBoxes(boxes, [Object.fromEntries(inPicture)])).toBe(true);
  await page.locator('.box').last().hover();
  await expect(page.locator('a.lit')).toHaveCount(1);

  await page.getByLabel('Namespace').selectOption('common');
  await page.reload();
  await expect(page.locator('.message')).toContainText(['common:actions.open']);
  await page.locator('.message').press('Enter');
  await expect(page.getByRole('status')).toHaveText(/ in 6 stories/);
});

for (const colorScheme of ['light', 'dark']) {
  test(`the gallery passes an accessibility check in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    for (const state of ['story=tickets-inbox--busy&query=open', 'view=coverage', 'view=findings']) {
      await page.goto(`${galleryUrl()}#${state}`);
      await page.reload();
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    }
  });
}

test('fit blames the button that widens the form, and not the heading that follows it out of the card', async () => {
  const flags = [
    '--storybook',
    'storybook-static',
    '--story',
    'tickets-compose--*',
    '--viewport',
    'mobile',
    '--out',
    'fit',
  ];
  const { problems } = await runJson(project, ['fit', '--locale', 'pseudo', ...flags]);
  expect(problems.map(({ key }) => key)).toEqual(['compose.create']);
});

test('an edit changes only the pictures that show it', async ({ page }) => {
  const before = filesIn(project.path('translations-context'));
  const catalog = JSON.parse(project.read('example/locales/en/tickets.json'));
  project.edit('example/locales/en/tickets.json', catalog.solve.survey, 'Send a survey');
  await runJson(project, ['shoot', '--offline']);
  const changed = [...filesIn(project.path('translations-context'))].filter(
    ([file, bytes]) => file.endsWith('screenshot.png') && !before.get(file).equals(bytes),
  );
  await page.goto(galleryUrl());
  await expect(page.locator('#history').getByRole('link')).toHaveText([`${changed.length} changed`]);
});
