/**
 * Some strings come only after a pause that a picture does not wait for: the error once a query has used up its
 * retries, or the outcome of a deletion that could be undone for some seconds.
 */
import { hashOf } from '../shared/hash.ts';
import type { Action } from '../protocol/index.ts';
import { clock, type Timer } from '../waiting/clock.ts';
import { settle } from '../waiting/settle.ts';
import type { PageScan } from './page-scan.ts';

/** A longer one stands for "never". */
const MAX_PAUSE = 10_000;
/** Retries have ended by then, and polling never does. */
const MAX_PAUSES_IN_A_ROW = 5;

/** A toast's timer is no pause, as no promise waits for it. */
const pausesSince = (since: number): Timer[] => clock.timeouts(since, MAX_PAUSE).filter(({ isAwaited }) => isAwaited);

/** The action of waiting, if a pause has begun after the timer `since`. */
export function waitsSince(since: number, { signature }: PageScan): Action[] {
  if (pausesSince(since).length === 0) return [];
  const identity = hashOf(signature);
  return [{ gesture: 'wait', tag: '', label: '', nth: 0, family: identity, identity, rank: 0, isOpener: false }];
}

/** Returns whether there was anything to wait for. */
export async function waitOut(): Promise<boolean> {
  let pauses = 0;
  for (; pauses < MAX_PAUSES_IN_A_ROW && clock.fireAll(pausesSince(0)); pauses++) await settle();
  return pauses > 0;
}
