import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import sharp from 'sharp';
import { galleryHtml } from '../../pipeline/report/gallery/html.ts';
import { Project } from '../support/project.ts';

const HOSTILE = `</script><img src=x onerror="document.title=1"><!-- \`a|b\` @team $& \u2028${'W'.repeat(90)}`;
const SIZE = { width: 400, height: 200 };
const BOX = { x: 100, y: 50, width: 40, height: 20 };

let project;
test.afterEach(() => project.remove());

async function open(page, data, state = '') {
  project = new Project({
    'index.html': galleryHtml({ catalogs: [], findings: [], ...data }),
    'a.png': await sharp({ create: { ...SIZE, channels: 3, background: 'white' } })
      .png()
      .toBuffer(),
  });
  await page.goto(`${pathToFileURL(project.path('index.html')).href}#${state}`);
}

const pictureOf = (viewport, image, more) => ({ file: 'a.png', viewport, frame: '', image, ...more });
const numbers = (length) => Array.from({ length }, (_, index) => index);
const stringsOf = (length) => ({
  strings: numbers(length).map((index) => ({ namespace: 'app', key: `key${index}`, text: `Text ${index}` })),
  texts: numbers(length).map((index) => `Text ${index}`),
});

test("in every view, users' text is shown as written, fits a phone and is accessible", async ({ page }) => {
  const exhibit = { text: HOSTILE, picture: 'a.png', image: SIZE, box: BOX };
  const slot = { storyId: HOSTILE, viewport: HOSTILE };
  const problem = {
    ...slot,
    namespace: HOSTILE,
    key: HOSTILE,
    locale: 'de',
    fault: 'is clipped',
    source: exhibit,
    translation: exhibit,
    places: [slot],
  };
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, {
    lastShoot: { date: '2026-01-02T03:04:05Z', commit: 'abcdef0123' },
    lastUpload: { date: '2026-01-02T03:04:05Z' },
    catalogs: [{ file: HOSTILE, boxed: 1, readable: 1, neverVisible: 0, neverResolved: 0 }],
    strings: [{ namespace: HOSTILE, key: HOSTILE, text: HOSTILE, catalog: 0, standing: 'boxed', unmatched: HOSTILE }],
    texts: [HOSTILE],
    images: [0, 1].map(() => ({ ...SIZE, messages: [[0, 0, 0, 1, 1, 9, 9]] })),
    stories: [HOSTILE, 'two'].map((id, image) => ({
      id,
      path: [HOSTILE, HOSTILE],
      pictures: [pictureOf(HOSTILE, image, { change: 'new', upload: 'current' })],
    })),
    findings: [{ title: 'Found', items: [{ subject: HOSTILE, detail: HOSTILE, places: [slot] }] }],
    storiesToWrite: [{ file: HOSTILE, strings: 1 }],
    fit: {
      scopes: [{ viewport: '', checks: [], problems: [problem] }],
      failures: [{ ...slot, locale: HOSTILE, reason: HOSTILE }],
    },
  });
  for (const state of ['', 'story=two', 'view=coverage', 'view=findings', 'view=crowdin', 'view=fit']) {
    await page.evaluate((hash) => (location.hash = hash), state);
    await page.reload();
    await page.locator('main details').evaluateAll((all) => all.forEach((details) => (details.open = true)));
    expect(await page.locator('.text').first().textContent(), state).toBe(HOSTILE);
    await expect(page.locator('img[src=x]')).toHaveCount(0);
    const beyond = await page
      .locator('body :not(.excerpt *, option, svg *)')
      .evaluateAll((all) => all.filter((one) => one.getBoundingClientRect().right > 375.5).map((one) => one.tagName));
    expect(beyond, state).toEqual([]);
    expect((await new AxeBuilder({ page }).analyze()).violations, state).toEqual([]);
  }
});

test('of 8,000 pictures only a few are in the page, and scrolling or searching reaches the rest', async ({ page }) => {
  await open(page, {
    ...stringsOf(4000),
    images: numbers(8000).map((index) => ({ ...SIZE, messages: [[index >> 1, index >> 1, 0, 1, 1, 9, 9]] })),
    stories: numbers(4000).map((index) => ({
      id: `s--${index}`,
      path: [`Component ${index >> 1}`, `Story ${index}`],
      pictures: [pictureOf('desktop', 2 * index), pictureOf('mobile', 2 * index + 1)],
    })),
  });
  await expect(page.getByRole('status')).toHaveText('8,000 pictures in 4,000 stories');
  const atFirst = await page.locator('img').count();
  expect(atFirst).toBeLessThan(50);
  await page.keyboard.press('End');
  await expect.poll(() => page.locator('img').count()).toBeGreaterThan(atFirst);
  await page.getByRole('searchbox').fill('key3999');
  await expect(page.getByRole('heading', { level: 2 })).toContainText(['Story 3999']);
});

test('of 20,000 messages in one picture only a few are in the page, and a search lists its own first', async ({
  page,
}) => {
  await open(page, {
    ...stringsOf(20_000),
    images: [{ ...SIZE, messages: numbers(20_000).map((index) => [index, index, 0, index % 400, index / 400, 1, 1]) }],
    stories: [{ id: 's--one', path: ['S', 'One'], pictures: [pictureOf('desktop', 0)] }],
  });
  await expect(page.locator('.message').first()).toContainText('key0');
  expect(await page.locator('*').count()).toBeLessThan(4000);
  await page.getByRole('searchbox').fill('key19999');
  await expect(page.locator('.message').first()).toContainText('key19999');
  await expect(page.locator('.box.hit')).toHaveCount(1);
});

test('Back, Enter, Escape and Reload work as in any web page', async ({ page }) => {
  await open(page, {
    ...stringsOf(1),
    images: numbers(200).map((index) => ({ ...SIZE, messages: [[0, 0, 0, index, 1, 9, 9]] })),
    stories: numbers(200).map((index) => ({
      id: `s--${index}`,
      path: ['S', `N${index}`],
      pictures: [pictureOf('desktop', index)],
    })),
  });
  const thumbnail = page.locator('.thumbnail', { hasText: 'N150' });
  await expect.poll(() => page.keyboard.press('End').then(() => thumbnail.count())).toBe(1);
  await thumbnail.press('Enter');
  await expect(page.getByRole('heading', { level: 2 })).toContainText(['S / N150']);
  await page.goBack();
  await expect(thumbnail).toBeFocused();
  await expect(thumbnail).toBeInViewport();

  await page.getByRole('searchbox').fill('text');
  await page.locator('.message').nth(5).press('Enter');
  await expect(page.getByText('Only app:key0')).toBeAttached();
  await expect(page.locator(':focus')).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(page.locator('.thumbnail').first()).toBeVisible();
  await page.goBack();
  await expect(page).toHaveURL(/#string=app%3Akey0$/);

  await page.getByRole('button', { name: 'Switch theme' }).click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('a search lists its matches first, and numbers two keys with one text in the list and in the picture', async ({
  page,
}) => {
  const keys = ['title', 'reopen', 'verb', 'state'];
  const texts = ['Inbox', 'Open it again', 'Open', 'Open'];
  await open(
    page,
    {
      strings: keys.map((key, index) => ({ namespace: 'app', key, text: texts[index] })),
      texts,
      images: [{ ...SIZE, messages: numbers(4).map((index) => [index, index, 0, 40, 30 * index, 9, 9]) }],
      stories: [{ id: 's--one', path: ['S', 'One'], pictures: [pictureOf('desktop', 0)] }],
      findings: [
        {
          title: 'Found',
          items: [
            { subject: 'Total', places: numbers(6).map((index) => ({ storyId: `s--${index}`, picture: 'a.png' })) },
          ],
        },
      ],
    },
    'query=Open',
  );
  await expect(page.locator('.message code')).toHaveText(['app:verb', 'app:state', 'app:reopen', 'app:title']);
  await page.locator('.message[data-number="2"]').hover();
  await expect(page.locator('.box.lit')).toHaveAttribute('data-number', '2');

  await page.evaluate(() => (location.hash = 'view=findings'));
  await page.getByText('and 3 more').press('Enter');
  await expect(page.getByRole('link', { name: 's--5' })).toBeVisible();
});

test.describe("a manager's questions", () => {
  const string = (key, text, standing, more) => ({ namespace: 'app', key, text, catalog: 0, standing, ...more });
  const data = {
    lastShoot: { date: '2026-01-02T12:00:00Z', commit: 'abcdef0123' },
    lastUpload: { date: '2026-01-02T12:00:00Z' },
    catalogs: [{ file: 'app.json', boxed: 2, neverVisible: 1, neverResolved: 1 }],
    strings: [
      string('hello', 'Hello, {{name}}', 'boxed', { url: 'https://crowdin.example/editor#1' }),
      string('pay', 'Pay the invoice', 'boxed'),
      string('tip', 'Invoice tip', 'neverVisible'),
      string('void', 'Void invoice', 'neverResolved', { usedIn: ['src/Void.tsx'] }),
    ],
    texts: ['Hello, Ann', 'Pay the invoice', 'text'],
    images: [0, 1].map((index) => ({ ...SIZE, messages: [[index, index, 2, 1, 1, 9, 9]] })),
    stories: [
      { id: 'home--one', path: ['Home', 'One'], pictures: [pictureOf('desktop', 0), pictureOf('mobile', 0)] },
      { id: 'cart--full', path: ['Shop', 'Cart', 'Full'], pictures: [pictureOf('desktop', 1, { change: 'changed' })] },
    ],
    findings: [
      {
        title: 'Found',
        items: [{ subject: 'Total', places: [{ storyId: 'cart--full', picture: 'a.png', boxes: [BOX] }] }],
      },
    ],
  };

  test('equal pictures are one thumbnail, and the tree and the last run narrow them', async ({ page }) => {
    await open(page, data);
    await expect(page.locator('.thumbnail')).toContainText(['1 more alike', 'Changed']);
    await expect(page.locator('#history')).toContainText(/Jan [23], 2026.*abcdef0/);
    await page.getByRole('link', { name: '1 changed', exact: true }).click();
    await expect(page.getByRole('heading', { level: 2 })).toContainText(['Shop / Cart / Full']);
    await page.goBack();
    await page.getByRole('navigation', { name: 'Stories' }).getByRole('link', { name: 'Home' }).click();
    await expect(page.locator('.message')).toContainText('Hello, AnnHello, {{name}}');
    await expect(page.getByRole('link', { name: 'Open in Crowdin' })).toHaveAttribute('href', data.strings[0].url);
  });

  test('search takes words in any order, and says why a string has no picture', async ({ page }) => {
    await open(page, data);
    await page.getByRole('searchbox').fill('invoice PAY');
    await expect(page.getByRole('status')).toHaveText('1 picture in 1 story');
    await page.getByRole('searchbox').fill('invoice');
    await expect(page.locator('.rows li')).toContainText(['shows in no picture', 'It is used in src/Void.tsx']);
  });

  test('on a phone the header takes no more than a quarter of the screen', async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 667 });
    await open(page, data);
    expect((await page.getByRole('banner').boundingBox()).height).toBeLessThan(667 / 4);
  });

  test('Enter keeps the focus, and Escape clears', async ({ page }) => {
    await open(page, data, 'query=pay');
    await page.locator('.message').press('Enter');
    await expect(page).toHaveURL(/#string=app%3Apay$/);
    await expect(page.getByText('Only app:pay')).toBeVisible();
    await expect(page.locator('.message')).toBeFocused();
    await page.getByRole('searchbox').fill('pay');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('searchbox')).toBeFocused();
    await page.locator('.message').press('Escape');
    await expect(page.getByRole('searchbox')).toHaveValue('');
    await expect(page.getByRole('status')).toHaveText('3 pictures in 2 stories');
  });

  test('a finding marks its text in the picture', async ({ page }) => {
    await open(page, data, 'view=findings');
    await page.getByRole('link', { name: 'cart--full' }).click();
    const [image, mark] = [await page.getByRole('img').boundingBox(), await page.locator('.mark').boundingBox()];
    expect({ ...mark, x: mark.x - image.x, y: mark.y - image.y }).toEqual(BOX);
  });
});
