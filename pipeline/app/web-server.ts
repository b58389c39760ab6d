/** Starts the app's server for a run, and ends it with all that it has started. */
import { spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { withoutSecrets } from '../../decorators/protocol/index.ts';
import type { Settings } from '../config/schema.ts';
import { UserError } from '../shared/errors.ts';
import type { Listener } from '../shared/listener.ts';
import { environmentWithoutSecrets } from '../shared/secrets.ts';

const POLL = 100;
const MAX_LOG = 3000;
const IS_WINDOWS = process.platform === 'win32';

/** A redirect or a refusal is an answer too. A proxy answers 502 until the app is there. */
const answers = (url: string, timeout: number): Promise<boolean> =>
  fetch(withoutSecrets(url), { redirect: 'manual', signal: AbortSignal.timeout(timeout) }).then(
    ({ status }) => status < 500,
    () => false,
  );

export async function startWebServer(
  { app: { webServer }, root }: Settings,
  appUrl: string,
  lifetime: AbortSignal,
  listener: Listener,
): Promise<void> {
  if (!webServer) return;
  const { command, url = appUrl, cwd = '.', env, timeout, reuseExistingServer } = webServer;
  const address = withoutSecrets(url);
  if (await answers(url, timeout)) {
    if (reuseExistingServer) return;
    throw new UserError(
      `Another server answers at ${address} already.`,
      'Stop it, or set app.webServer.reuseExistingServer.',
    );
  }

  listener.step("Starting the app's server");
  const child = spawn(command, {
    cwd: path.resolve(root, cwd),
    env: { BROWSER: 'none', ...environmentWithoutSecrets(), ...env },
    shell: true,
    // A group of its own lets us end what the shell and the package manager start.
    detached: !IS_WINDOWS,
  });
  let log = '';
  let hasEnded = false;
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-MAX_LOG)));
  child.on('error', ({ message }) => (log += message)).on('close', () => (hasEnded = true));
  lifetime.addEventListener('abort', () => child.pid && endTree(child.pid));

  const deadline = performance.now() + timeout;
  while (!(await answers(url, timeout))) {
    if (hasEnded || performance.now() > deadline) {
      const what = hasEnded ? 'ended before it answered' : `did not answer within ${timeout / 1000} s`;
      throw new UserError(
        `The app's server ${what} at ${address}:\n${stripVTControlCharacters(log).trim()}`,
        'Check command, url and timeout in app.webServer.',
      );
    }
    await sleep(POLL);
  }
}

function endTree(pid: number): void {
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGTERM');
  } catch {
    // It has ended by itself.
  }
}
