import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import sirv from 'sirv';
import { memoized } from '../shared/collections.ts';
import { wrapTries } from './wrap-tries.ts';

export const LOOPBACK = '127.0.0.1';
const DAY = 86_400;

/** Where Vite and Webpack put a Storybook's own code, styles and fonts. */
const BUILD_ROUTES = ['/assets/*', '/*.iframe.bundle.js', '/sb-common-assets/*'].flatMap((urlPattern) =>
  ['script', 'style', 'font'].map((requestDestination) => ({
    condition: { urlPattern, requestDestination },
    source: 'network',
  })),
);

/** A mocking worker passes each request to the page and back, which takes several times as long as the request. */
const ROUTE_BUILD_PAST_WORKER = `
;self.addEventListener('install', (event) => void event.addRoutes?.(${JSON.stringify(BUILD_ROUTES)}).catch(() => {}));
`;

/** A smaller one is parsed in less time than it takes to edit it. */
const LARGE_SCRIPT = 1_000_000;

/**
 * Serves a folder on loopback. A build does not change during a run, so the browser may cache all of it.
 * @param tuned Edits the scripts that make a page slow to load. They do what they did.
 */
export async function serve(folder: string, { tuned = false } = {}): Promise<{ url: string; close: () => void }> {
  const files: RequestListener = sirv(folder, { maxAge: DAY, immutable: true, dotfiles: true });
  const entryScripts = tuned ? largeEntryScriptsOf(folder) : new Map<string, string>();
  const wrapped = memoized((file) => Buffer.from(wrapTries(readFileSync(file, 'utf8'))));

  const server = createServer((request, response) => {
    const entryScript = entryScripts.get(request.url ?? '');
    if (entryScript) {
      const headers = { 'content-type': 'text/javascript', 'cache-control': `public,max-age=${DAY},immutable` };
      return response.writeHead(200, headers).end(wrapped(entryScript));
    }
    if (!tuned || request.headers['service-worker'] !== 'script') return files(request, response);
    const extend = async (): Promise<void> => {
      const script = await fetch(new URL(`.${request.url}`, url));
      response.writeHead(script.status, { 'content-type': 'text/javascript' });
      response.end((await script.text()) + ROUTE_BUILD_PAST_WORKER);
    };
    extend().catch(() => response.destroy());
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  return { url, close: () => server.close().closeAllConnections() };
}

/** By their URLs, the files of the large modules that each page loads. One with a checksum must stay as it is. */
function largeEntryScriptsOf(folder: string): Map<string, string> {
  const tags = readFileSync(path.join(folder, 'iframe.html'), 'utf8').match(/<[^>]*"module(?:preload)?"[^>]*>/g) ?? [];
  const urls = tags.flatMap((tag) => (tag.includes('integrity') ? [] : (/\/assets\/[\w.-]+\.js(?=")/.exec(tag) ?? [])));
  const isLarge = (file: string): boolean => (statSync(file, { throwIfNoEntry: false })?.size ?? 0) > LARGE_SCRIPT;
  return new Map(urls.map((url) => [url, path.join(folder, url)] as const).filter(([, file]) => isLarge(file)));
}
