import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { galleryHtml } from '../../pipeline/report/gallery/html.ts';
import { Project } from '../support/project.ts';

const HOSTILE = '</script><img src=x onerror="document.title=1"><!-- `a|b` @team $& \u2028';

let project;
test.afterEach(() => project.remove());

async function open(page, data) {
  project = new Project({ 'index.html': galleryHtml({ findings: [], ...data }) });
  await page.goto(pathToFileURL(project.path('index.html')).href);
}

const pictureOf = (viewport, messages) => ({ file: 'a.png', viewport, frame: '', width: 400, height: 200, messages });

test("users' text is shown as written", async ({ page }) => {
  await open(page, {
    strings: [{ namespace: HOSTILE, key: HOSTILE, text: HOSTILE, catalog: HOSTILE, standing: 'boxed' }],
    texts: [HOSTILE],
    stories: [{ id: HOSTILE, title: HOSTILE, pictures: [pictureOf(HOSTILE, [[0, 0, 0, 1, 1, 9, 9]])] }],
    findings: [
      {
        title: 'Found',
        items: [{ subject: HOSTILE, detail: HOSTILE, places: [{ storyId: HOSTILE, viewport: HOSTILE }] }],
      },
    ],
  });
  for (const view of ['Pictures', 'Coverage', 'Findings']) {
    await page.getByRole('link', { name: new RegExp(`^${view}`) }).click();
    await expect(page.locator('nav [aria-current]')).toContainText(view);
    expect(await page.locator('.text').first().textContent()).toBe(HOSTILE);
    await expect(page.locator('img[src=x]')).toHaveCount(0);
  }
});

test('of 8,000 pictures only a few are in the page, and scrolling or searching reaches the rest', async ({ page }) => {
  const numbers = Array.from({ length: 4000 }, (_, index) => index);
  await open(page, {
    strings: numbers.map((index) => ({ namespace: 'app', key: `key${index}`, text: `Text ${index}` })),
    texts: numbers.map((index) => `Text ${index}`),
    stories: numbers.map((index) => ({
      id: `s--${index}`,
      title: `Story ${index}`,
      pictures: ['desktop', 'mobile'].map((viewport) => pictureOf(viewport, [[index, index, 0, 1, 1, 9, 9]])),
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
