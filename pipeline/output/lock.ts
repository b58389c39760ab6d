import { mkdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode, messageOf, UserError } from '../shared/errors.ts';
import { displayPath } from '../shared/files.ts';
import type { OutputFolder } from './folder.ts';

const HEARTBEAT = 5000;
/** A lock from another machine, as in a restored cache, is dead once it has been silent this long. */
const SILENCE = 60_000;
const POLL = 100;

/** Runs `work` while no other run uses the folder, waiting for one that does. */
export async function withLock<T>(
  folder: OutputFolder,
  onWait: (note: string) => void,
  work: () => Promise<T> | T,
): Promise<T> {
  const file = folder.recordPath('lock');
  for (let tries = 0; !tryLock(folder, file); tries++) {
    if (tries === 0) onWait(`Waiting for another run that uses ${displayPath(folder.root)}`);
    await sleep(POLL);
  }
  const heartbeat = setInterval(() => utimesSync(file, new Date(), new Date()), HEARTBEAT).unref();
  const release = (): void => rmSync(file, { force: true });
  process.once('exit', release);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    process.off('exit', release);
    release();
  }
}

function tryLock(folder: OutputFolder, file: string): boolean {
  try {
    mkdirSync(folder.recordPath(), { recursive: true });
  } catch (error) {
    throw new UserError(
      `${displayPath(folder.root)} cannot be written: ${messageOf(error)}`,
      'Choose another folder with --out.',
    );
  }
  if (create(file)) return true;
  if (!isAbandoned(file)) return false;
  // Two runs may find the same dead lock. Only the one that gets this second file removes it.
  const breaker = `${file}.breaking`;
  if (!create(breaker) && !isAbandoned(breaker)) return false;
  if (isAbandoned(file)) rmSync(file, { force: true });
  rmSync(breaker, { force: true });
  return create(file);
}

function create(file: string): boolean {
  try {
    writeFileSync(file, `${process.pid} ${hostname()}`, { flag: 'wx' });
    return true;
  } catch (error) {
    if (hasCode(error, 'EEXIST')) return false;
    throw new UserError(
      `The output folder cannot be written: ${messageOf(error)}`,
      'Check its permissions, or choose another with --out.',
    );
  }
}

/** After a kill, the next run on the same machine need not wait: it can see that the process is gone. */
function isAbandoned(file: string): boolean {
  try {
    const [pid, host] = readFileSync(file, 'utf8').split(' ');
    if (host === hostname()) process.kill(Number(pid), 0);
    return Date.now() - statSync(file).mtimeMs > SILENCE;
  } catch (error) {
    return hasCode(error, 'ESRCH');
  }
}
