import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { editEntryScripts } from './entry-scripts.ts';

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

/**
 * Serves a folder on loopback. A build does not change during a run, so the browser may cache all of it.
 * @param tuned Edits the scripts that make a page slow to load. They do what they did.
 */
export async function serve(folder: string, { tuned = false } = {}): Promise<{ url: string; close: () => void }> {
  const files: RequestListener = sirv(folder, { maxAge: DAY, immutable: true, dotfiles: true });
  const entryScripts = tuned ? editEntryScripts(folder) : undefined;

  const server = createServer((request, response) => {
    const entryScript = entryScripts?.get(request.url ?? '');
    if (entryScript) {
      const headers = { 'content-type': 'text/javascript', 'cache-control': `public,max-age=${DAY},immutable` };
      return void entryScript.then((script) =>
        script ? response.writeHead(200, headers).end(script) : files(request, response),
      );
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
