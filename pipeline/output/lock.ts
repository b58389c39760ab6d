import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import lockfile from 'proper-lockfile';
import { hasCode, messageOf, UserError } from '../shared/errors.ts';
import { displayPath, foldersUpFrom, readIfPresent, removeFiles } from '../shared/files.ts';
import type { OutputFolder } from './folder.ts';

/** In milliseconds. A run renews its lock each second. One from another machine, as in a restored cache, goes stale. */
const TIMES = { update: 1000, stale: 60_000 };
const POLL = 100;
const OWNER = `${process.pid} ${hostname()}`;

/** Runs `work` while no other run uses the folder, waiting for one that does. */
export async function withLock<T>(
  folder: OutputFolder,
  onWait: (note: string) => void,
  work: () => Promise<T> | T,
): Promise<T> {
  const [records, lockfilePath, ownerFile] = [
    folder.recordPath(),
    folder.recordPath('run.lock'),
    folder.recordPath('run.pid'),
  ];
  const name = displayPath(folder.root);
  const lost = Promise.withResolvers<never>();
  const lostError = new UserError(
    `${name} was deleted or replaced during the run.`,
    'Run the command again, and leave the folder alone until it ends.',
  );
  const options = { ...TIMES, realpath: false, lockfilePath, onCompromised: () => lost.reject(lostError) };

  let created: string | undefined;
  for (let tries = 0; ; tries++) {
    try {
      created = mkdirSync(records, { recursive: true }) ?? created;
      if (hasDied(ownerFile))
        for (const file of [ownerFile, lockfilePath]) rmSync(file, { recursive: true, force: true });
      lockfile.lockSync(records, options);
      writeFileSync(ownerFile, OWNER);
      break;
    } catch (error) {
      const fix = hasCode(error, 'ENOSPC', 'EDQUOT') ? 'Make room on its disk' : 'Check its permissions';
      if (!hasCode(error, 'ELOCKED'))
        throw new UserError(`${name} cannot be written: ${messageOf(error)}`, `${fix}, or choose another with --out.`);
      if (tries === 0) onWait(`Waiting for another run that uses ${name}`);
      await sleep(POLL);
    }
  }

  // After Ctrl-C, the library removes the lock itself.
  const removeOwner = (): void => rmSync(ownerFile, { force: true });
  process.once('exit', removeOwner);
  return Promise.race([Promise.resolve().then(work), lost.promise]).finally(() => {
    process.off('exit', removeOwner);
    // Whatever else has gone wrong, a folder that is gone is the cause.
    if (readIfPresent(ownerFile)?.toString() !== OWNER) throw lostError;
    removeOwner();
    lockfile.unlockSync(records, options);
    // A run that could not start leaves no empty folders behind.
    for (const one of foldersUpFrom(records)) if (created && one.length >= created.length) removeFiles(one, []);
  });
}

/** After a kill, the next run on the same machine need not wait for the lock to go stale. */
function hasDied(ownerFile: string): boolean {
  const [pid, host] = readIfPresent(ownerFile)?.toString().split(' ') ?? [];
  try {
    return host === hostname() && !process.kill(Number(pid), 0);
  } catch (error) {
    return hasCode(error, 'ESRCH');
  }
}
