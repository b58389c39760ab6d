/** What we are measured against. Run as a process of its own: `baselines.ts recipe|ceiling <plan.json>`. */
import { mkdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import {
  findSystemBrowser,
  offlineFlags,
  startBrowser,
  type StartedBrowser,
} from '../pipeline/capture/browser/launch.ts';
import { Emulation } from '../pipeline/capture/page/emulation.ts';
import { PlainScreenshotter } from '../pipeline/capture/page/screenshotter.ts';
import { SteppedScreenshotter } from '../pipeline/capture/page/stepped-screenshotter.ts';
import type { Size } from '../pipeline/shared/pictures.ts';
import { LOOPBACK, serve } from '../pipeline/stories/serve.ts';

export interface Plan {
  /** The built Storybook. */
  folder: string;
  out: string;
  jobs: { id: string; viewport: Size }[];
  workers: number;
}

const [mode = '', planFile = ''] = process.argv.slice(2);
const { folder, out, jobs, workers } = JSON.parse(readFileSync(planFile, 'utf8')) as Plan;
const firstStory = jobs[0]?.id ?? '';
const save = (picture: Buffer): Promise<void> => writeFile(path.join(out, `${jobs.length}.png`), picture);
mkdirSync(out, { recursive: true });

// Both get the browser and the caching server that `shoot` has. The recipe goes without its flags.
const server = await serve(folder);
const launchPlainly = (args = offlineFlags(LOOPBACK)): Promise<Browser> =>
  chromium.launch({ args }).catch(() => chromium.launch({ args, executablePath: findSystemBrowser() }));

/** Waits for the story's first content, and not for its data or its `play`. Some stories have none, or fail. */
async function visit(page: Page, id: string): Promise<void> {
  await page.goto(`${server.url}iframe.html?id=${id}&viewMode=story`);
  await page.waitForFunction(`
    document.querySelector('#storybook-root > *, .sb-show-errordisplay') ||
    /^(?:play|complet|finished|errored)/.test(window.__STORYBOOK_PREVIEW__?.currentRender?.phase)`);
}

/** The recipe that teams write for themselves. */
async function followRecipe({ browser }: StartedBrowser): Promise<void> {
  const page = await browser.newPage();
  for (let job = jobs.shift(); job; job = jobs.shift()) {
    if (page.viewportSize()?.width !== job.viewport.width) await page.setViewportSize(job.viewport);
    await visit(page, job.id);
    await page.waitForTimeout(50);
    await save(await page.screenshot());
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
  await screenshotter.during(() => visit(page, firstStory));
  for (let job = jobs.shift(); job; job = jobs.shift()) {
    if (page.viewportSize()?.width !== job.viewport.width) await page.setViewportSize(job.viewport);
    const size = await page.evaluate((shade) => {
      const story = document.querySelector<HTMLElement>('#storybook-root > *') ?? document.body;
      story.style.color = `rgb(0 0 ${shade})`;
      const { width, height } = story.getBoundingClientRect();
      return { width: Math.ceil(width) + 32, height: Math.ceil(height) + 32 };
    }, jobs.length % 100);
    await save(await screenshotter.photograph({ x: 0, y: 0, ...size }, size.height > job.viewport.height));
  }
}

async function browserForEachWorker(): Promise<StartedBrowser[]> {
  const all = Array.from({ length: workers });
  if (mode === 'ceiling') return Promise.all(all.map(() => startBrowser({}, { onlyHost: LOOPBACK, mayStep: true })));
  const shared = { browser: await launchPlainly() };
  return all.map(() => shared);
}

const browsers = await browserForEachWorker();
const [captures, started] = [jobs.length, performance.now()];
await Promise.all(browsers.map(mode === 'ceiling' ? photographOnly : followRecipe));
console.log((1000 * captures) / (performance.now() - started));
for (const { browser } of browsers) await browser.close();
server.close();
