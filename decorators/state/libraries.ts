/** Libraries whose state the app never names. The build hands over their functions, and a write costs the page. */
import { spyOn } from '../shared/spy.ts';
import { sharedState } from './shared-state.ts';

type Method = (...args: unknown[]) => unknown;

interface Atom {
  read: Method;
  write?: Method;
}

/** jotai's stores keep each value in a `WeakMap`, and with it the promise of an atom that loads something. */
const watchingAtoms =
  (create: (...args: unknown[]) => Atom) =>
  (...args: unknown[]): Atom => {
    const atom = create(...args);
    if (atom.write) spyOn(atom, 'write', () => sharedState.spoil());
    spyOn(atom, 'read', (_atom, _args, value) => value instanceof Promise && sharedState.spoil());
    return atom;
  };

/** SWR's default cache. It also remembers the requests that are under way, out of sight. */
function watchingCache(cache: Map<unknown, unknown>): Map<unknown, unknown> {
  spyOn(cache, 'set', () => sharedState.spoil());
  return cache;
}

export const STATE_WRAPPERS: Record<string, (original: never) => unknown> = {
  'jotai atom': watchingAtoms,
  'swr cache': watchingCache,
};
