/** What we are measured against. Run as a process of its own: `baselines.ts recipe|ceiling <built folder> <out>`. */
import { mkdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { startBrowser } from '../pipeline/capture/browser.ts';
import { DEFAULT_VIEWPORTS } from '../pipeline/config/schema.ts';
import { serve } from '../pipeline/stories/serve.ts';
import { storiesIn } from '../pipeline/stories/story.ts';

const [mode, folder = '', out = ''] = process.argv.slice(2);
const stories = storiesIn(JSON.parse(readFileSync(path.join(folder, 'index.json'), 'utf8'))) ?? [];
const jobs = Object.entries(DEFAULT_VIEWPORTS).flatMap(([name, { viewport }]) =>
  stories.map(({ id }) => ({ id, viewport, file: path.join(out, `${id}.${name}.png`) })),
);
mkdirSync(out, { recursive: true });

// The same browser with the same flags, and the same caching server, as `shoot` has.
const [server, browser] = await Promise.all([serve(folder), startBrowser({})]);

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

await Promise.all(Array.from({ length: availableParallelism() }, work));
await browser.close();
server.close();
