/** The folder of an export. It replaces and removes only the files that are still as an export wrote them. */
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import PQueue from 'p-queue';
import * as z from 'zod';
import { sortedBy } from '../shared/collections.ts';
import { UserError } from '../shared/errors.ts';
import {
  displayPath,
  readIfPresent,
  readJsonIfValid,
  removeFiles,
  writeAtomically,
  writeIfChanged,
} from '../shared/files.ts';
import { hashOf } from '../shared/hash.ts';
import { isWithin } from '../shared/paths.ts';
import { some } from '../shared/words.ts';

export interface ExportFile {
  /** Relative to the folder. */
  name: string;
  /** A hash of all that it is made from. */
  version: string;
  make(): Promise<Buffer> | Buffer;
}

export interface Changes {
  written: string[];
  removed: string[];
}

const RECORD = '.story-context-export.json';
const recordSchema = z.record(z.string(), z.object({ version: z.string(), hash: z.string() }));

/** Git may check a text out with other line endings. */
const contentHash = (bytes: Buffer): string => hashOf(bytes.toString('latin1').replaceAll('\r\n', '\n'));

export async function writeExport(root: string, files: ExportFile[]): Promise<Changes> {
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new UserError(`${displayPath(root)} is a file.`, 'Give export a folder.');
  const record = new Map(Object.entries(recordSchema.safeParse(readJsonIfValid(path.join(root, RECORD))).data ?? {}));
  const storedHashOf = (name: string): string | undefined => {
    const bytes = readIfPresent(path.join(root, name));
    return bytes && contentHash(bytes);
  };
  const isOurs = (name: string): boolean => record.has(name) && storedHashOf(name) === record.get(name)?.hash;
  const queue = new PQueue({ concurrency: availableParallelism() });
  const outdated = files.filter(({ name, version }) => record.get(name)?.version !== version || !storedHashOf(name));

  // A file that is not in the record is ours too if it is just what we would write, as after a run that was cut off.
  const strangers = outdated.filter(({ name }) => storedHashOf(name) && !isOurs(name));
  const inTheWay: string[] = [];
  for (const file of strangers)
    if (contentHash(await file.make()) !== storedHashOf(file.name)) inTheWay.push(file.name);
  if (inTheWay.length > 0) {
    throw new UserError(
      `Nothing was exported, because ${some(inTheWay)} in ${displayPath(root)} is someone else's file, or has been edited.`,
      'Move or delete it, or export to another folder.',
    );
  }

  const names = new Set(files.map(({ name }) => name));
  const gone = [...record.keys()].filter((name) => !names.has(name));
  const removed = gone.filter((name) => isWithin(root, path.resolve(root, name)) && isOurs(name));
  const saveRecord = (): void =>
    writeIfChanged(
      path.join(root, RECORD),
      JSON.stringify(Object.fromEntries(sortedBy(record, ([name]) => name)), null, 2),
    );
  process.once('exit', saveRecord);
  await queue.addAll(
    outdated.map((file) => async () => {
      const bytes = await file.make();
      writeAtomically(path.join(root, file.name), bytes);
      record.set(file.name, { version: file.version, hash: contentHash(bytes) });
    }),
  );
  process.off('exit', saveRecord);
  for (const name of removed) removeFiles(path.join(root, path.dirname(name)), [path.basename(name)]);
  for (const name of gone) record.delete(name);
  saveRecord();
  return { written: outdated.map(({ name }) => name), removed };
}
