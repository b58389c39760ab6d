import { i18nextRecorder } from './i18next.ts';
import { linguiRecorder } from './lingui.ts';

export interface Memory {
  state: string;
  restore(): unknown;
}

/** What the rest of the runtime needs of an i18n instance, whatever its library. */
export interface Instance {
  /** Its language and whatever else shapes all its messages. Undefined until it has a language. */
  remember(): Memory | undefined;
  /** Makes the components that use the instance resolve their messages again: a story's, or the whole app's. */
  refresh(scope: 'story' | 'app'): void;
}

/** Hooks `candidate` if it belongs to the recorder's library. */
export type Recorder = (candidate: object) => Instance | undefined;

const RECORDERS: Recorder[] = [i18nextRecorder, linguiRecorder];

// Held weakly, because some apps make an instance for each render.
const instanceOf = new WeakMap<object, Instance>();
const known = new Set<WeakRef<Instance>>();

export function recordInstance(candidate: unknown): void {
  if (typeof candidate !== 'object' || candidate === null || instanceOf.has(candidate)) return;
  for (const recorder of RECORDERS) {
    const instance = recorder(candidate);
    if (!instance) continue;
    instanceOf.set(candidate, instance);
    known.add(new WeakRef(instance));
  }
}

export function liveInstances(): Instance[] {
  for (const reference of known) if (!reference.deref()) known.delete(reference);
  return [...known].flatMap((reference) => reference.deref() ?? []);
}

export function refreshInstances(scope: 'story' | 'app'): void {
  for (const instance of liveInstances()) instance.refresh(scope);
}
