import { mkdirSync, readFileSync, rmdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode, messageOf, UserError } from '../shared/errors.ts';
import { displayPath, foldersUpFrom, readIfPresent } from '../shared/files.ts';
import type { OutputFolder } from './folder.ts';

const OWNER = `${process.pid} ${hostname()}`;
const HEARTBEAT = 1000;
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
  const firstMade = makeFolder(folder);
  for (let tries = 0; !tryLock(folder, file); tries++) {
    if (tries === 0) onWait(`Waiting for another run that uses ${displayPath(folder.root)}`);
    await sleep(POLL);
  }
  const isHeld = (): boolean => readIfPresent(file)?.toString() === OWNER;
  const requireHeld = (): void => {
    if (isHeld()) return;
    throw new UserError(
      `${displayPath(folder.root)} was deleted or replaced during the run.`,
      'Run the command again, and leave the folder alone until it ends.',
    );
  };
  const release = (): void => {
    if (isHeld()) rmSync(file, { force: true });
    if (firstMade) removeEmptyFolders(folder.recordPath(), firstMade);
  };

  const ended = new AbortController();
  const heartbeat = async (): Promise<never> => {
    for (;;) {
      await sleep(HEARTBEAT, undefined, { signal: ended.signal });
      requireHeld();
      utimesSync(file, new Date(), new Date());
    }
  };
  process.once('exit', release);
  try {
    // Whatever else has gone wrong, a folder that is gone is the cause.
    return await Promise.race([Promise.resolve().then(work), heartbeat()]).finally(requireHeld);
  } finally {
    ended.abort();
    process.off('exit', release);
    release();
  }
}

/** Returns the outermost folder that it had to make. */
function makeFolder(folder: OutputFolder): string | undefined {
  try {
    return mkdirSync(folder.recordPath(), { recursive: true });
  } catch (error) {
    throw new UserError(
      `${displayPath(folder.root)} cannot be written: ${messageOf(error)}`,
      'Choose another folder with --out.',
    );
  }
}

/** A run that could not start leaves nothing behind. */
function removeEmptyFolders(innermost: string, outermost: string): void {
  try {
    for (const one of foldersUpFrom(innermost)) if (one.length >= outermost.length) rmdirSync(one);
  } catch {
    // It holds something.
  }
}

function tryLock(folder: OutputFolder, file: string): boolean {
  makeFolder(folder);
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
    writeFileSync(file, OWNER, { flag: 'wx' });
    return true;
  } catch (error) {
    if (hasCode(error, 'EEXIST', 'ENOENT')) return false;
    // On a full disk the file is made, and stays empty.
    const isFull = hasCode(error, 'ENOSPC', 'EDQUOT');
    if (isFull) rmSync(file, { force: true });
    throw new UserError(
      `The output folder cannot be written: ${messageOf(error)}`,
      `${isFull ? 'Make room on its disk' : 'Check its permissions'}, or choose another with --out.`,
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
