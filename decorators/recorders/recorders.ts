/** The list of recorders, and the two ways in which a library in the app's bundle reaches its own. */
import type { Hooks } from '../shared/hooks.ts';
import { CUSTOM } from '../protocol/index.ts';
import { formatjsRecorder } from './formatjs.ts';
import { i18nextRecorder } from './i18next.ts';
import { isTracked, track, type Instance } from './instances.ts';
import { describeValues, journal } from './journal.ts';
import { linguiRecorder } from './lingui.ts';
import { nextIntlRecorder } from './next-intl.ts';
import { vueI18nRecorder } from './vue-i18n.ts';

export interface Recorder {
  /** For a library whose instances announce themselves. Hooks `candidate` if it is one of them. */
  attach?(candidate: object): Instance | undefined;
  /** For a library whose functions the build hands over: by name, what is to stand in for each. */
  wrappers?: Record<string, (original: never) => unknown>;
}

const RECORDERS: Recorder[] = [i18nextRecorder, linguiRecorder, formatjsRecorder, nextIntlRecorder, vueI18nRecorder];

export function recordInstance(candidate: unknown): void {
  if (typeof candidate !== 'object' || candidate === null || isTracked(candidate)) return;
  for (const recorder of RECORDERS) {
    const instance = recorder.attach?.(candidate);
    if (instance) track(candidate, instance);
  }
}

/** A script that a plugin has patched is patched again on its way to the page. */
const standIns = new WeakSet<object>();

function wrap(name: string, original: unknown): unknown {
  const wrapper = RECORDERS.flatMap(({ wrappers }) => wrappers?.[name] ?? [])[0];
  if (!wrapper || standIns.has(original as object)) return original;
  const standIn = wrapper(original as never) as object;
  standIns.add(standIn);
  return standIn;
}

export const recorderHooks: Hooks = {
  record: recordInstance,
  wrap,
  // This reaches the instance even under a builder that we have no plugin for.
  storyRenders: ({ parameters }) => recordInstance(parameters.i18n),
  recordMessage: ({ namespace, key, text, values }) =>
    journal.record({ library: CUSTOM, namespace, key, text, values: describeValues(values) }),
};
