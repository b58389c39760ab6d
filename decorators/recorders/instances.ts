/** The i18n instances in the page, whatever their library. */
import type { Resolution } from '../protocol/index.ts';
import { ignored } from '../state/contents.ts';

export interface Memory {
  state: string;
  restore(): unknown;
}

export interface Instance {
  language(): string | undefined;
  /** Its language and whatever else shapes all its messages. Undefined until it has a language. */
  remember(): Memory | undefined;
  /** Makes the components that use the instance resolve their messages again: a story's, or the whole app's. */
  refresh(scope: 'story' | 'app'): void;
  /** Has it say that it is in this language, and announce that, though its catalogs stay. Returns what undoes it. */
  claimLanguage(locale: string): (() => void) | undefined;
  /** A message of each catalog that it holds, even if no story has asked for one. */
  examples?(): Resolution[];
  /** Has it fetch a language's catalogs, if it knows how. */
  load?(locale: string): void;
}

// Held weakly, because some apps make an instance for each render.
const instanceOf = new WeakMap<object, Instance>();
const known = new Set<WeakRef<Instance>>();

export const isTracked = (owner: object): boolean => instanceOf.has(owner);

/** @param owner The library's own object, which keeps `instance` alive. */
export function track(owner: object, instance: Instance): void {
  instanceOf.set(owner, instance);
  ignored.add(owner);
  known.add(new WeakRef(instance));
}

export function liveInstances(): Instance[] {
  for (const reference of known) if (!reference.deref()) known.delete(reference);
  return [...known].flatMap((reference) => reference.deref() ?? []);
}

export function refreshInstances(scope: 'story' | 'app'): void {
  for (const instance of liveInstances()) instance.refresh(scope);
}
