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

function dueAmong(failures: KnownFailure[], budget: number): KnownFailure[] {
  const byClaim = failures.toSorted((a, b) => claimOf(b) - claimOf(a) || a.seconds - b.seconds);
  // One that hangs never fits the budget. It saves up for its turn, unless it has only just begun to hang.
  const dear = byClaim.find((one) => one.seconds > budget && (one.mayBeChance || claimOf(one) * budget >= one.seconds));
  let spent = 0;
  return byClaim.filter((failure) => {
    const fits = spent + failure.seconds <= budget;
    if (fits) spent += failure.seconds;
    return fits || failure === dear;
  });
}

export class KnownFailures {
  private readonly bySlot: Map<string, KnownFailure>;

  constructor(earlier: KnownFailure[] = []) {
    this.bySlot = new Map(earlier.map((failure) => [slotKey(failure), failure]));
  }

  /**
   * Has the jobs done, less those whose failure stands untried, which it returns.
   * @param take Does some jobs, and calls `set` for each.
   */
  async inTurns(
    jobs: Job[],
    fingerprints: Fingerprints,
    take: (some: Job[]) => Promise<void>,
  ): Promise<KnownFailure[]> {
    const informed = new Map(jobs.map((job) => [slotKey(job), { ...job, knownFailure: this.at([job])[0]?.reason }]));
    const jobsAt = (slots: Slot[]): Job[] => slots.flatMap((slot) => informed.get(slotKey(slot)) ?? []);
    const isUnchanged = (job: Job): boolean =>
      this.at([job]).some(({ inputs }) => !fingerprints.whatChanged(job, inputs));
    const { unchanged = [], others = [] } = Object.groupBy(jobs, (job) => (isUnchanged(job) ? 'unchanged' : 'others'));

    let standing = this.at(unchanged);
    // Whatever has let one pass, such as a server that is up again, may do so for more.
    for (let budget = BUDGET, hasPassed = true; hasPassed; budget *= 2) {
      const due = dueAmong(standing, budget);
      standing = standing.filter((failure) => !due.includes(failure));
      await take(jobsAt([...others.splice(0), ...due]));
      hasPassed = this.at(due).length < due.length;
    }
    for (const failure of standing) failure.runsWaited++;
    return standing;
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
