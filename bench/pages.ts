/** `shoot --url` against a script that only visits and photographs the same pages, and its memory over many pages. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { findSystemBrowser, offlineFlags } from '../pipeline/capture/browser/launch.ts';
import { DEFAULT_VIEWPORTS } from '../pipeline/config/schema.ts';
import { OutputFolder } from '../pipeline/output/folder.ts';
import { Project, REPOSITORY } from '../tests/support/project.ts';
import { measure, type Measured } from './measure.ts';

const STRINGS_A_PAGE = 10;

async function timeShoot(url: string, workers: number): Promise<Measured & { paths: string[] }> {
  const project = new Project();
  const run = await measure(
    project.start(['shoot', '--url', url, '--offline', '--viewport', 'desktop', '--workers', String(workers)]),
  );
  const pages = new OutputFolder(project.path('translations-context')).readStoryList()?.stories ?? [];
  project.remove();
  return { ...run, paths: pages.map(({ file = '' }) => file) };
}

/** One tab for each worker. It waits until the network is idle, as it cannot know what a page needs. */
async function timeScript(url: string, paths: string[], workers: number): Promise<number> {
  const started = performance.now();
  const browser = await chromium.launch({
    args: offlineFlags(new URL(url).hostname),
    executablePath: findSystemBrowser(),
  });
  const left = [...paths];
  const work = async (): Promise<void> => {
    const page = await browser.newPage(DEFAULT_VIEWPORTS.desktop);
    for (let path = left.shift(); path; path = left.shift()) {
      await page.goto(new URL(path, url).href, { waitUntil: 'networkidle' });
      await page.screenshot({ fullPage: true });
    }
  };
  await Promise.all(Array.from({ length: workers }, work));
  await browser.close();
  return (performance.now() - started) / 1000;
}

export async function comparePages(url: string, workers: number): Promise<void> {
  const { seconds, paths, peakMegabytes } = await timeShoot(url, workers);
  const script = await timeScript(url, paths, workers);
  const row = {
    pages: paths.length,
    'script, s': script.toFixed(1),
    'shoot, s': seconds.toFixed(1),
    'times as long': (seconds / script).toFixed(2),
    'peak MB': peakMegabytes,
  };
  console.table([row]);
}

/** Each page has strings of its own, so each is visited and kept. */
const appWith = (pages: number): string => `
  import i18next from 'i18next';
  const page = Number(location.pathname.split('/')[2] ?? 0);
  const keys = Array.from({ length: ${STRINGS_A_PAGE} }, (_, index) => 'p' + page + 's' + index);
  i18next.init({ lng: 'en', resources: { en: { translation: Object.fromEntries(keys.map((key) => [key, 'The text ' + key])) } } });
  const links = [1, 2, 3].map((step) => 3 * page + step).filter((next) => next < ${pages});
  const render = () => (document.body.innerHTML = keys.map((key) => '<p>' + i18next.t(key)).join('') + links.map((next) => '<a href="/' + 'abc'[next % 3] + '/' + next + '">→</a>').join(''));
  i18next.on('languageChanged', render);
  render();`;

export async function measurePageGrowth(workers: number): Promise<void> {
  const rows = [];
  for (const pages of [100, 1000]) {
    const stdin = { contents: appWith(pages), resolveDir: REPOSITORY };
    const [script] = (await build({ stdin, bundle: true, minify: true, write: false })).outputFiles;
    const server = createServer(({ url }, response) => {
      const [type, body] =
        url === '/app.js'
          ? ['text/javascript', script?.text]
          : ['text/html', '<!doctype html><meta charset="utf-8"><body><script src="/app.js"></script>'];
      response.writeHead(200, { 'content-type': type }).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { seconds, paths, peakMegabytes } = await timeShoot(
      `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
      workers,
    );
    server.close().closeAllConnections();
    rows.push({
      pages: paths.length,
      'ms a page': Math.round((1000 * seconds) / paths.length),
      'peak MB': peakMegabytes,
    });
  }
  console.log('\nPages');
  console.table(rows);
}
