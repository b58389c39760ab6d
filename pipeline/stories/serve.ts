import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export const LOOPBACK = '127.0.0.1';
const DAY = 86_400;

/** Serves a folder on loopback. A build does not change during a run, so the browser may cache all of it. */
export async function serve(folder: string): Promise<{ url: string; close: () => void }> {
  const server = createServer(sirv(folder, { maxAge: DAY, immutable: true, dotfiles: true }));
  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
