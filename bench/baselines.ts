/** What we are measured against. Run as a process of its own: `baselines.ts recipe|tuned|ceiling <built folder>`. */
import { mkdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { findSystemBrowser, startBrowser } from '../pipeline/capture/browser.ts';
import { DEFAULT_VIEWPORTS } from '../pipeline/config/schema.ts';
import { serve } from '../pipeline/stories/serve.ts';
import { storiesIn } from '../pipeline/stories/story.ts';

/** Their pace is steady, so every fourth story tells it, in a quarter of the time. */
const STRIDE = 4;

const [mode = '', folder = ''] = process.argv.slice(2);
const stories = storiesIn(JSON.parse(readFileSync(path.join(folder, 'index.json'), 'utf8'))) ?? [];
const jobs = Object.entries(DEFAULT_VIEWPORTS).flatMap(([name, { viewport }]) =>
  stories
    .filter((_story, index) => index % STRIDE === 0)
    .map(({ id }) => ({ id, viewport, file: path.join(mode, `${id}.${name}.png`) })),
);
mkdirSync(mode, { recursive: true });

// All get the browser and the caching server that `shoot` has. Only the plain recipe goes without its flags.
const launchPlainly = (): Promise<Browser> =>
  chromium.launch().catch(() => chromium.launch({ executablePath: findSystemBrowser() }));
const [server, browser] = await Promise.all([serve(folder), mode === 'recipe' ? launchPlainly() : startBrowser({})]);

async function visit(page: Page, id: string): Promise<void> {
  await page.goto(`${server.url}iframe.html?id=${id}&viewMode=story`);
  await page.waitForSelector('#storybook-root > *');
  await page.waitForTimeout(50);
}

/** The recipe that teams write for themselves. The ceiling renders once, and takes whole-page pictures as we must. */
async function work(): Promise<void> {
  const page = await browser.newPage();
  const session = mode === 'ceiling' ? await page.context().newCDPSession(page) : undefined;
  for (let job = jobs.shift(); job; job = jobs.shift()) {
    if (page.viewportSize()?.width !== job.viewport.width) await page.setViewportSize(job.viewport);
    if (!session || page.url() === 'about:blank') await visit(page, job.id);
    const fast = await session?.send('Page.captureScreenshot', { optimizeForSpeed: true, captureBeyondViewport: true });
    await writeFile(job.file, fast ? Buffer.from(fast.data, 'base64') : await page.screenshot());
  }
}

const [captures, started] = [jobs.length, performance.now()];
await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log((1000 * captures) / (performance.now() - started));
await browser.close();
server.close();
