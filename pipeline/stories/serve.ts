import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { editEntryScripts } from './entry-scripts.ts';

export const LOOPBACK = '127.0.0.1';
const DAY = 86_400;

/**
 * Serves a folder on loopback. A build does not change during a run, so the browser may cache all of it.
 * @param tuned Edits the scripts that make a page slow to load. They do what they did.
 */
export async function serve(folder: string, { tuned = false } = {}): Promise<{ url: string; close: () => void }> {
  const files: RequestListener = sirv(folder, { maxAge: DAY, immutable: true, dotfiles: true });
  const entryScripts = tuned ? editEntryScripts(folder) : undefined;

  const server = createServer((request, response) => {
    const edited = entryScripts?.get(request.url ?? '');
    if (!edited) return files(request, response);
    const headers = { 'content-type': 'text/javascript', 'cache-control': `public,max-age=${DAY},immutable` };
    void edited.then((script) => (script ? response.writeHead(200, headers).end(script) : files(request, response)));
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  return { url, close: () => server.close().closeAllConnections() };
}
