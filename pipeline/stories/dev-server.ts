/** A dev server of our own. It compiles only what a story loads, and again only what is saved. */
import { EventEmitter, once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Settings } from '../config/schema.ts';
import { OWN_SERVER_VARIABLE, SAVE_PREFIX, type Save } from '../shared/addon-signals.ts';
import { UserError } from '../shared/errors.ts';
import { startStorybook } from './build.ts';
import { LOOPBACK } from './serve.ts';

export const SERVER_CACHE = path.join('node_modules', '.cache', 'story-context-server');
const POLL = 50;

/** Something that may be the dev server's fault alone. */
export class ServerError extends UserError {
  constructor({ message, fix }: UserError) {
    super(message, fix);
  }
}

export interface DevServer {
  url: string;
  events: EventEmitter<{ save: [Save]; end: [Error] }>;
}

export async function startDevServer(settings: Settings, signal: AbortSignal): Promise<DevServer> {
  const port = await freePort();
  const flags = ['--ci', '--no-version-updates', '--exact-port', '--host', LOOPBACK, '--port', String(port)];
  const { child, failure } = startStorybook(settings, ['dev', ...flags], { [OWN_SERVER_VARIABLE]: '1' }, signal);
  const events: DevServer['events'] = new EventEmitter();
  child.on('error', () => undefined).once('close', () => events.emit('end', new ServerError(failure())));
  createInterface(child.stdout).on('line', (line) => {
    if (line.startsWith(SAVE_PREFIX)) events.emit('save', JSON.parse(line.slice(SAVE_PREFIX.length)) as Save);
  });

  const url = `http://${LOOPBACK}:${port}/`;
  const ended = once(events, 'end') as Promise<[Error]>;
  while (!(await answers(`${url}iframe.html`))) {
    const [error] = (await Promise.race([ended, sleep(POLL)])) ?? [];
    if (error) throw error;
  }
  return { url, events };
}

export const answers = (url: string): Promise<boolean> =>
  fetch(url).then(
    ({ ok }) => ok,
    () => false,
  );

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
