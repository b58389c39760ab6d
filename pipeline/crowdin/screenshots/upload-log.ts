/** The record of uploads: which screenshots in Crowdin are this folder's, and how we left each. */
import { appendFileSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import type { OutputFolder } from '../../output/folder.ts';
import { FORMAT_VERSION } from '../../output/format.ts';
import { safeName } from '../../output/names.ts';
import { sortedBy } from '../../shared/collections.ts';
import { readIfPresent, writeAtomically } from '../../shared/files.ts';
import type { RemoteScreenshot } from '../client/api.ts';
import type { Credentials } from '../client/credentials.ts';

const entrySchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  name: z.string(),
  id: z.number(),
  /** The hash of the picture that Crowdin has. Null while it is being replaced. */
  picture: z.string().nullable(),
  /** The tags that we may have put there. Any other is a person's. */
  ours: z.array(z.string()),
  /** The ids of all its tags as we left it. A tag keeps its id when a person edits it. */
  tagIds: z.array(z.number()).optional(),
  /** Strings that people tagged, and that have no tag of theirs for now: ours stands for it, or a write is under way. */
  theirs: z.array(z.number()).optional(),
  /** Crowdin's `updatedAt` as we left it. */
  updatedAt: z.string().optional(),
  /** Present during a write, whose `updatedAt` we never learn if the run is killed. */
  writingSince: z.string().optional(),
  /** The dates of the capture's revision, and of its commit. */
  checkedAt: z.string().optional(),
  committedAt: z.string().optional(),
});

export type LogEntry = Omit<z.infer<typeof entrySchema>, 'formatVersion'>;

/** A write that we began lands within this many milliseconds. */
const WRITE_TIME = 120_000;

/** Whether no one has updated the screenshot since we did. Undefined if the entry has no time to go by. */
export function isAsWeLeftIt(entry: LogEntry, { updatedAt }: RemoteScreenshot): boolean | undefined {
  if (entry.writingSince) return Date.parse(updatedAt) <= Date.parse(entry.writingSince) + WRITE_TIME;
  return entry.updatedAt === undefined ? undefined : entry.updatedAt === updatedAt;
}

export const logNameOf = ({ apiUrl, projectId }: Credentials, branch: string | undefined): string =>
  `${[new URL(apiUrl).hostname, String(projectId), ...(branch ? [branch] : [])].map(safeName).join('__')}.jsonl`;

const lineOf = (entry: LogEntry): string => JSON.stringify({ formatVersion: FORMAT_VERSION, ...entry });

/** A line is appended before and after each write, so a run can be killed at any point. The last line wins. */
export class UploadLog {
  /** By screenshot name. */
  readonly entries = new Map<string, LogEntry>();
  private readonly file: string;

  constructor(
    folder: OutputFolder,
    readonly name: string,
  ) {
    this.file = folder.recordPath('uploads', name);
    for (const line of readIfPresent(this.file)?.toString().split('\n') ?? []) {
      const entry = parseLine(line);
      if (entry) this.entries.set(entry.name, entry);
    }
  }

  /** Names are not unique in Crowdin, so the id must agree too. */
  entryOf({ name, id }: RemoteScreenshot): LogEntry | undefined {
    const entry = this.entries.get(name);
    return entry?.id === id ? entry : undefined;
  }

  note(entry: LogEntry): void {
    this.entries.set(entry.name, entry);
    mkdirSync(path.dirname(this.file), { recursive: true });
    // The line break goes first, to part this line from one that a kill cut short.
    appendFileSync(this.file, `\n${lineOf(entry)}`);
  }

  forget(screenshot: RemoteScreenshot): void {
    if (this.entryOf(screenshot)) this.entries.delete(screenshot.name);
  }

  compact(): void {
    const entries = sortedBy(this.entries.values(), ({ name }) => name);
    writeAtomically(this.file, entries.map(lineOf).join('\n'));
  }
}

/** A line that cannot be read costs one upload. */
function parseLine(line: string): LogEntry | undefined {
  try {
    return entrySchema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}
