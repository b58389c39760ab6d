/** A `play` function sets a timeout of 0 after each key and click, and the browser stretches most of them to 4 ms. */
import { activity } from './activity.ts';
import { clock } from './clock.ts';
import { nextTask } from './native.ts';
import { changes } from './settle.ts';

/** A longer timeout may be someone's way of waiting for what we cannot see. */
const BRIEF = 4;

/** Until `work` is done, a brief timeout fires as soon as the page has nothing else to do. */
export async function fastForward(work: Promise<void>): Promise<void> {
  const ended = Promise.allSettled([work]);
  const unlessEnded = async (wait: Promise<void>): Promise<boolean> => !(await Promise.race([ended, wait]));
  while (await unlessEnded(clock.untilTimeoutOf(BRIEF))) {
    const changesBefore = changes();
    await nextTask();
    if (changes() === changesBefore && activity.underWay.size === 0) clock.fireNext(BRIEF);
  }
  await work;
}
