/** Fires timers ahead of their time, in the order in which they would have fired. */
import { nextTask } from '../shared/native.ts';
import { activity } from './activity.ts';
import { clock, type Timer } from './clock.ts';

/** The browser stretches most timeouts of 0 to this. A longer one may be someone's way of waiting for what we cannot see. */
const BRIEF = 4;
/** In milliseconds a key. */
const SLOWEST_TYPING = 500;

/** It grows with all that the page is seen to do. */
export const changes = (): number => activity.mutations + activity.tasks + clock.fired;

/** A `play` function sets a brief timeout after each key and click. Until `work` is done, an idle page waits for none. */
export async function fastForward(work: Promise<void>): Promise<void> {
  const ended = Promise.allSettled([work]);
  const unlessEnded = async (wait: Promise<void>): Promise<boolean> => !(await Promise.race([ended, wait]));
  const onKey = typingPauseSkipper();
  addEventListener('keyup', onKey, true);
  while (await unlessEnded(clock.untilTimeoutOf(BRIEF))) {
    if (!(await staysIdle())) continue;
    const { next } = clock;
    if (isBrief(next) && activity.underWay.size === 0) clock.fire(next);
  }
  removeEventListener('keyup', onKey, true);
  await work;
}

/** `userEvent.type` may be told to pause after each key. A pause as long as the last key's only sets the pace. */
function typingPauseSkipper(): () => void {
  let lastDelays: number[] = [];
  const afterKey = async (): Promise<void> => {
    const since = clock.latestTimer;
    await nextTask();
    const pauses = clock.timeouts(since, SLOWEST_TYPING).filter((timer) => !isBrief(timer));
    const pace = pauses.find(({ delay }) => lastDelays.includes(delay));
    lastDelays = pauses.map(({ delay }) => delay);
    if (!pace) return;
    while (clock.isSet(pace) && (!(await staysIdle()) || isBrief(clock.next)));
    if (clock.next === pace && activity.underWay.size === 0 && clock.frames.ageOfLoop === Infinity) clock.skipTo(pace);
  };
  return () => void afterKey();
}

const isBrief = (timer: Timer | undefined): timer is Timer => timer !== undefined && timer.delay <= BRIEF;

async function staysIdle(): Promise<boolean> {
  const before = changes();
  await nextTask();
  return changes() === before;
}
