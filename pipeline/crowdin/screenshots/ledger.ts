/** The record of what was uploaded. It is stored data: a change here needs a migration. */
import { appendFileSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import type { OutputFolder } from '../../output/folder.ts';
import { FORMAT_VERSION } from '../../output/format.ts';
import { safeName } from '../../output/names.ts';
import { sortedBy } from '../../shared/collections.ts';
import { readIfPresent, writeAtomically } from '../../shared/files.ts';
import type { Credentials } from '../config/credentials.ts';

const entrySchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  name: z.string(),
  id: z.number(),
  /** The hash of the picture that Crowdin has. Null while it is being replaced. */
  picture: z.string().nullable(),
  /** The tags that we may have put there. Any other is a person's. */
  ours: z.array(z.string()),
  /** While a picture is being replaced, which clears its tags: the strings that people had tagged. */
  theirs: z.array(z.number()).optional(),
});

export type LedgerEntry = Omit<z.infer<typeof entrySchema>, 'formatVersion'>;

const lineOf = (entry: LedgerEntry): string => JSON.stringify({ formatVersion: FORMAT_VERSION, ...entry });

/** A line is appended before and after each write, so a run can be killed at any point. The last line wins. */
export class Ledger {
  readonly entries = new Map<string, LedgerEntry>();
  private readonly file: string;

  constructor(folder: OutputFolder, { apiUrl, projectId }: Credentials, branch: string | undefined) {
    const name = [new URL(apiUrl).hostname, String(projectId), ...(branch ? [branch] : [])].map(safeName).join('__');
    this.file = folder.recordPath('uploads', `${name}.jsonl`);
    for (const line of readIfPresent(this.file)?.toString().split('\n') ?? []) {
      const entry = parseLine(line);
      if (entry) this.entries.set(entry.name, entry);
    }
  }

  note(entry: LedgerEntry): void {
    this.entries.set(entry.name, entry);
    mkdirSync(path.dirname(this.file), { recursive: true });
    // The line break goes first, to part this line from one that a kill cut short.
    appendFileSync(this.file, `\n${lineOf(entry)}`);
  }

  compact(isGone: (name: string) => boolean): void {
    const entries = sortedBy(this.entries.values(), ({ name }) => name).filter(({ name }) => !isGone(name));
    writeAtomically(this.file, entries.map(lineOf).join('\n'));
  }
}

/** A line that cannot be read costs one upload. */
function parseLine(line: string): LedgerEntry | undefined {
  try {
    return entrySchema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}
