/**
 * A story that has failed will mostly fail again until something changes, and a real app has dozens. They stay reported,
 * and take turns at being tried, so that one which failed by chance recovers.
 */
import { slotKey, type Slot } from '../output/folder.ts';
import type { History } from '../output/history.ts';
import type { Fingerprints } from './fingerprint.ts';
import type { Job } from './work-list.ts';

export type KnownFailure = NonNullable<History['shoot']['failures']>[number];

/** What one run spends on them, in seconds of one worker's time. */
export const BUDGET = 4;
/** How many times as often a failure is tried if chance may have caused it. */
const CHANCE_WEIGHT = 8;

const claimOf = ({ runsWaited, mayBeChance }: KnownFailure): number =>
  (runsWaited + 1) * (mayBeChance ? CHANCE_WEIGHT : 1);

export class KnownFailures {
  private readonly bySlot: Map<string, KnownFailure>;

  constructor(earlier: KnownFailure[] = []) {
    this.bySlot = new Map(earlier.map((failure) => [slotKey(failure), failure]));
  }

  /** Divides the jobs into those to do, and those whose failure stands untried. `retried` are the unchanged among the former. */
  sift(jobs: Job[], fingerprints: Fingerprints): { jobs: Job[]; retried: Slot[]; standing: Job[] } {
    const unchanged = jobs.flatMap((job) => {
      const failure = this.bySlot.get(slotKey(job));
      return failure && !fingerprints.whatChanged(job, failure.inputs) ? failure : [];
    });
    const byClaim = unchanged.toSorted((a, b) => claimOf(b) - claimOf(a) || a.seconds - b.seconds);
    // One that hangs never fits the budget. It saves up for its turn, unless it has only just begun to.
    const dear = byClaim.find(
      (one) => one.seconds > BUDGET && (one.mayBeChance || claimOf(one) * BUDGET >= one.seconds),
    );
    let spent = 0;
    const standing = new Set(
      byClaim.filter((failure) => {
        const fits = spent + failure.seconds <= BUDGET;
        if (fits) spent += failure.seconds;
        return !fits && failure !== dear;
      }),
    );
    for (const failure of standing) failure.runsWaited++;
    const stands = new Set([...standing].map(slotKey));
    const informed = jobs.map((job) => ({ ...job, knownFailure: this.bySlot.get(slotKey(job))?.reason }));
    return {
      jobs: informed.filter((job) => !stands.has(slotKey(job))),
      retried: unchanged.filter((failure) => !standing.has(failure)),
      standing: informed.filter((job) => stands.has(slotKey(job))),
    };
  }

  /** @param failure Absent if it has passed, or if nothing tells what it was made from. */
  set(slot: Slot, failure?: Omit<KnownFailure, keyof Slot | 'runsWaited'>): void {
    const { storyId, viewport } = slot;
    if (failure) this.bySlot.set(slotKey(slot), { storyId, viewport, ...failure, runsWaited: 0 });
    else this.bySlot.delete(slotKey(slot));
  }

  /** Those of these slots. */
  at(slots: Slot[]): KnownFailure[] {
    return slots.flatMap((slot) => this.bySlot.get(slotKey(slot)) ?? []);
  }
}
