/** Takes the README's picture of the gallery. Run the demo first. */
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { startBrowser } from '../../pipeline/capture/browser.ts';

const browser = await startBrowser({});
const page = await browser.newPage({ viewport: { width: 1280, height: 700 }, deviceScaleFactor: 1.5 });
await page.goto(`${pathToFileURL('translations-context/index.html').href}#viewport=desktop`);
await page.getByRole('searchbox').fill('tickets-inbox');
await page.getByRole('link', { name: 'tickets:status.open' }).first().hover();
await page.waitForLoadState('networkidle');
await sharp(await page.screenshot())
  .png({ palette: true })
  .toFile('docs/gallery.png');
await browser.close();
