import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import type { LocatedMessage } from '../decorators/protocol/index.ts';
import { startBrowser } from '../pipeline/capture/browser/launch.ts';
import { draftOf } from '../pipeline/capture/results/store.ts';
import { Catalogs } from '../pipeline/catalogs/catalogs.ts';
import { OutputFolder } from '../pipeline/output/folder.ts';
import { Project } from '../tests/support/project.ts';
import { measure } from './measure.ts';

const COLUMNS = 20;
const CELL = { width: 64, height: 16 };

/** One picture with so many messages, and a catalog with so many strings. */
async function projectWith(messageCount: number, strings: number): Promise<Project> {
  const catalog = Array.from(
    { length: strings },
    (_, index) => [`key${index}`, `The text of string ${index}`] as const,
  );
  const project = new Project({ 'locales/en/app.json': JSON.stringify(Object.fromEntries(catalog)) });
  const size = { width: COLUMNS * CELL.width, height: Math.ceil(messageCount / COLUMNS) * CELL.height };
  const png = await sharp({ create: { ...size, channels: 3, background: 'white' } })
    .png()
    .toBuffer();
  const messages = catalog.slice(0, messageCount).map(([key, text], index): LocatedMessage => {
    const box = { ...CELL, x: (index % COLUMNS) * CELL.width, y: Math.floor(index / COLUMNS) * CELL.height };
    return { library: 'i18next', namespace: 'app', key, text, values: {}, status: 'visible', boxes: [box] };
  });
  const capture = {
    frames: [{ name: '', picture: 0, size, messages, strayText: [] }],
    lookups: [],
    components: [],
    instances: {},
    warnings: [],
    mishaps: [],
  };
  const folder = new OutputFolder(project.path('translations-context'));
  const { record, frames } = await draftOf(
    folder,
    { storyId: 's--one', viewport: 'desktop' },
    { capture, pictures: [png] },
    new Catalogs([]),
    'en',
  );
  folder.write(record, frames);
  return project;
}

/** How the gallery's size, and the time to write and to open it, grow with a picture and with a catalog. */
export async function measureGallery(): Promise<void> {
  const { browser } = await startBrowser({});
  const rows = [];
  let smallest: number | undefined;
  for (const [messages, strings] of [
    [100, 100],
    [20_000, 20_000],
    [100, 500_000],
  ] as const) {
    const project = await projectWith(messages, strings);
    const { seconds } = await measure(project.start(['report']));
    const file = project.path('translations-context/index.html');
    const page = await browser.newPage();
    const started = performance.now();
    await page.goto(pathToFileURL(file).href);
    await page.screenshot();
    const opening = (performance.now() - started) / 1000;
    smallest ??= opening;
    rows.push({
      'messages in the picture': messages,
      strings,
      MB: (statSync(file).size / 1e6).toFixed(2),
      's to write': seconds.toFixed(1),
      's to open': opening.toFixed(2),
      'of the smallest': (opening / smallest).toFixed(1),
    });
    await page.close();
    project.remove();
  }
  await browser.close();
  console.log('\nThe gallery');
  console.table(rows);
}
