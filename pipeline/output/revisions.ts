/** When each capture was last known to show the code, and which code. An upload needs this to replace nothing newer. */
import { statSync } from 'node:fs';
import { slotKey, type OutputFolder, type Slot } from './folder.ts';
import type { CaptureRecord, Revision } from './format.ts';
import { readLast, type History } from './history.ts';

export type Checks = NonNullable<History['shoot']['checks']>;

/** Puts a run before the earlier ones, which keep only the slots that it did not check. */
export function withCheck(earlier: Checks, revision: Revision, slots: Slot[]): Checks {
  const checked = new Set(slots.map(slotKey));
  const others = earlier.map((run) => ({ ...run, slots: run.slots.filter((key) => !checked.has(key)) }));
  return [{ revision, slots: [...checked].sort() }, ...others.filter((run) => run.slots.length > 0)];
}

export class Revisions {
  /** That of the last run, which also wrote the list of stories. */
  readonly latest: Revision;
  private readonly bySlot: Map<string, Revision>;
  private readonly lastRun: string | undefined;

  constructor(private readonly folder: OutputFolder) {
    const { date, checks = [] } = readLast(folder, 'shoot') ?? {};
    this.lastRun = date;
    this.latest = checks[0]?.revision ?? this.ofFile(folder.storyListFile);
    this.bySlot = new Map(checks.flatMap(({ revision, slots }) => slots.map((key) => [key, revision])));
  }

  of(record: CaptureRecord): Revision {
    return record.test?.revision ?? this.bySlot.get(slotKey(record)) ?? this.ofFile(this.folder.recordFile(record));
  }

  /**
   * A capture that no run has dated gets its file's time. A copied file is newer than that, so the last run caps it.
   */
  private ofFile(file: string): Revision {
    const stored = (statSync(file, { throwIfNoEntry: false })?.mtime ?? new Date()).toISOString();
    return { date: this.lastRun && this.lastRun < stored ? this.lastRun : stored };
  }
}
