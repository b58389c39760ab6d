/** What we are measured against. Run as a process of its own: `baselines.ts recipe|tuned|ceiling <built folder>`. */
import { mkdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { findSystemBrowser, startBrowser, type StartedBrowser } from '../pipeline/capture/browser/launch.ts';
import { PlainScreenshotter } from '../pipeline/capture/page/screenshotter.ts';
import { Emulation } from '../pipeline/capture/page/emulation.ts';
import { SteppedScreenshotter } from '../pipeline/capture/page/stepped-screenshotter.ts';
import { DEFAULT_VIEWPORTS } from '../pipeline/config/schema.ts';
import { serve } from '../pipeline/stories/serve.ts';
import { storiesIn } from '../pipeline/stories/story.ts';

const [mode = '', folder = ''] = process.argv.slice(2);
/** The recipe's pace is steady, so every fourth story tells it, in a quarter of the time. */
const stride = mode === 'ceiling' ? 1 : 4;
const stories = storiesIn(JSON.parse(readFileSync(path.join(folder, 'index.json'), 'utf8'))) ?? [];
const jobs = Object.entries(DEFAULT_VIEWPORTS).flatMap(([name, { viewport }]) =>
  stories
    .filter((_story, index) => index % stride === 0)
    .map(({ id }) => ({ id, viewport, file: path.join(mode, `${id}.${name}.png`) })),
);
mkdirSync(mode, { recursive: true });

// All get the browser and the caching server that `shoot` has. Only the plain recipe goes without its flags.
const server = await serve(folder);
const urlOf = (id: string): string => `${server.url}iframe.html?id=${id}&viewMode=story`;
const launchPlainly = (): Promise<Browser> =>
  chromium.launch().catch(() => chromium.launch({ executablePath: findSystemBrowser() }));

/** The recipe that teams write for themselves. */
async function followRecipe({ browser }: StartedBrowser): Promise<void> {
  const page = await browser.newPage();
  for (let job = jobs.shift(); job; job = jobs.shift()) {
    if (page.viewportSize()?.width !== job.viewport.width) await page.setViewportSize(job.viewport);
    await page.goto(urlOf(job.id));
    await page.waitForSelector('#storybook-root > *');
    await page.waitForTimeout(50);
    await writeFile(job.file, await page.screenshot());
  }
}

/** Loads one story, and then only takes our kind of picture of it, repainted each time. */
async function photographOnly({ browser, frames }: StartedBrowser): Promise<void> {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  const emulation = new Emulation(page, session, {});
  const screenshotter = frames
    ? new SteppedScreenshotter(session, emulation, frames)
    : new PlainScreenshotter(session, emulation, true);
  const story = await screenshotter.during(async () => {
    await page.goto(urlOf(stories[0]?.id ?? ''));
    return page.waitForSelector('#storybook-root > *');
  });
  for (let job = jobs.shift(); job; job = jobs.shift()) {
    if (page.viewportSize()?.width !== job.viewport.width) await page.setViewportSize(job.viewport);
    const size = await story.evaluate((element, shade) => {
      element.style.color = `rgb(0 0 ${shade})`;
      const { width, height } = element.getBoundingClientRect();
      return { width: Math.ceil(width) + 32, height: Math.ceil(height) + 32 };
    }, jobs.length % 100);
    await writeFile(
      job.file,
      await screenshotter.photograph({ x: 0, y: 0, ...size }, size.height > job.viewport.height),
    );
  }
}

async function browserForEachWorker(): Promise<StartedBrowser[]> {
  const workers = Array.from({ length: availableParallelism() });
  if (mode === 'ceiling') return Promise.all(workers.map(() => startBrowser({}, { mayStep: true })));
  const shared = mode === 'tuned' ? await startBrowser({}) : { browser: await launchPlainly() };
  return workers.map(() => shared);
}

const browsers = await browserForEachWorker();
const [captures, started] = [jobs.length, performance.now()];
await Promise.all(browsers.map(mode === 'ceiling' ? photographOnly : followRecipe));
console.log((1000 * captures) / (performance.now() - started));
for (const { browser } of browsers) await browser.close();
server.close();
