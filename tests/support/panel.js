import { expect } from '@playwright/test';

/** Opens a story in ordinary Storybook, and then its "Translations" panel. */
export async function openPanel(page, url, storyId, beforeOpening) {
  await page.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  await page.goto(`${url.replace(/\/$/, '')}/?path=/story/${storyId}`);
  const preview = page.frameLocator('#storybook-preview-iframe');
  const root = preview.locator('#storybook-root');
  await expect(root).not.toBeEmpty();
  const tab = page.getByRole('tab', { name: 'Translations' });
  // Where it is the only panel, it is open from the start.
  await tab.waitFor();
  const isOnly = (await page.getByRole('tab', { name: /Controls/ }).count()) === 0;
  if (isOnly) {
    await page.goto(`${page.url()}&panel=false`);
    await expect(root).not.toBeEmpty();
  }
  await beforeOpening?.(root);

  await (isOnly ? page.keyboard.press('Alt+A') : tab.click());
  const panel = page.getByRole('region', { name: 'Translations' });
  const rows = () =>
    panel
      .locator('tbody tr')
      .evaluateAll((all) =>
        all.map((row) => [...row.cells].map(({ innerText }) => innerText.replaceAll('\n', ' / ')).join(' | ')),
      );
  /** The boxes that light up in the preview while the pointer is on a row. */
  const litBy = async (text) => {
    await panel
      .getByRole('row')
      .filter({ has: page.locator('code', { hasText: text }) })
      .hover();
    const boxes = preview.locator('story-context-spotlight > div');
    await boxes.first().waitFor();
    return Promise.all((await boxes.all()).map((box) => box.boundingBox()));
  };
  const show = (id) =>
    root.evaluate((_root, storyId) => globalThis.__STORYBOOK_ADDONS_CHANNEL__.emit('selectStory', { storyId }), id);
  return { preview, root, panel, rows, litBy, show };
}
