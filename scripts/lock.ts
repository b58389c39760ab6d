import { OutputFolder } from '../pipeline/output/folder.ts';
import { withLock } from '../pipeline/output/lock.ts';
import type { Context } from './command.ts';

/** Runs `work` while no other run uses the output folder. */
export function exclusively<T>({ settings, terminal }: Context<unknown>, work: () => Promise<T> | T): Promise<T> {
  return withLock(new OutputFolder(settings.out), terminal.step, work);
}
