/** Takes the manual's pictures of the example. Run the demo first. */
import { copyFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { startBrowser } from '../../pipeline/capture/browser/launch.ts';

const FONT = import.meta.resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');

const { browser } = await startBrowser({});
const page = await browser.newPage({ viewport: { width: 1280, height: 700 }, deviceScaleFactor: 1.5 });
await page.goto(`${pathToFileURL('translations-context/index.html').href}#viewport=desktop`);
await page.getByRole('searchbox').fill('tickets-inbox');
await page.addStyleTag({ content: `@font-face { font-family: Inter; font-weight: 100 900; src: url(${FONT}) }` });
const message = page.getByRole('link', { name: 'tickets:status.open' }).first();
await message.evaluate((link) => link.scrollIntoView({ block: 'center' }));
await page.evaluate('document.fonts.ready.then(() => scrollTo(0, 0))');
await message.hover();
await page.waitForLoadState('networkidle');
await sharp(await page.screenshot())
  .png({ compressionLevel: 9 })
  .toFile('docs/gallery.png');
await browser.close();
copyFileSync('translations-context/tickets-row--open/desktop/screenshot.png', 'docs/screenshot.png');
