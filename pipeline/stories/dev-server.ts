/** A dev server of our own. It compiles only what a story loads, and again only what is saved. */
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Settings } from '../config/schema.ts';
import { OWN_SERVER_VARIABLE, SAVE_PREFIX, type Save } from '../shared/addon-signals.ts';
import { readJsonIfValid, relativePath, writeIfChanged } from '../shared/files.ts';
import { hashOf } from '../shared/hash.ts';
import { startStorybook } from './build.ts';
import { LOOPBACK } from './serve.ts';

export const SERVER_CACHE = path.join('node_modules', '.cache', 'story-context-server');
/** A quicker build is about as quick as a dev server's first visit, and says what its stories are made of. */
const SLOW_BUILD_SECONDS = 15;
const POLL = 50;

export interface DevServer {
  url: string;
  events: EventEmitter<{ save: [Save]; end: [Error] }>;
}

export async function startDevServer(settings: Settings, signal: AbortSignal): Promise<DevServer> {
  const port = await freePort();
  const flags = ['--ci', '--no-version-updates', '--exact-port', '--host', LOOPBACK, '--port', String(port)];
  const { child, failure } = startStorybook(settings, ['dev', ...flags], { [OWN_SERVER_VARIABLE]: '1' }, signal);
  const events: DevServer['events'] = new EventEmitter();
  child.on('error', () => undefined).once('close', () => events.emit('end', failure()));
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

const verdictFile = ({ root, configDir }: Settings): string =>
  path.join(root, SERVER_CACHE, `${hashOf(relativePath(root, configDir))}.json`);

/** Whether the last build showed that a dev server would reach one story sooner. */
export const isServerQuicker = (settings: Settings): boolean => readJsonIfValid(verdictFile(settings)) === true;

/** Webpack's dev server compiles all stories before it serves one. */
export function noteBuild(settings: Settings, folder: string, seconds: number): void {
  const isWebpacks = readFileSync(path.join(folder, 'iframe.html'), 'utf8').includes('.iframe.bundle.js');
  const verdict = seconds >= SLOW_BUILD_SECONDS && !isWebpacks;
  try {
    if (verdict !== isServerQuicker(settings)) writeIfChanged(verdictFile(settings), JSON.stringify(verdict));
  } catch {
    // With a read-only node_modules, each run builds.
  }
}
