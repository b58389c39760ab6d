/** Fires timers ahead of their time, in the order in which they would have fired. */
import { activity } from './activity.ts';
import { clock } from './clock.ts';
import { nextTask } from './native.ts';

/** The browser stretches most timeouts of 0 to this. A longer one may be someone's way of waiting for what we cannot see. */
const BRIEF = 4;

/** It grows with all that the page is seen to do. */
export const changes = (): number => activity.mutations + activity.tasks + clock.fired;

/** A `play` function sets a brief timeout after each key and click. Until `work` is done, an idle page waits for none. */
export async function fastForward(work: Promise<void>): Promise<void> {
  const ended = Promise.allSettled([work]);
  const unlessEnded = async (wait: Promise<void>): Promise<boolean> => !(await Promise.race([ended, wait]));
  while (await unlessEnded(clock.untilTimeoutOf(BRIEF))) {
    const before = changes();
    await nextTask();
    const { next } = clock;
    if (changes() === before && next && next.delay <= BRIEF && activity.underWay.size === 0) clock.fire(next);
  }
  await work;
}
