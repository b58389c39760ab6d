/** What an app does with i18next's messages beside translating: reading them as data, and adding to them. */
import type { Resolution } from '../protocol/index.ts';
import { sharedState } from '../state/shared-state.ts';
import { beforeCalls } from '../shared/spy.ts';
import { journal } from './journal.ts';
import { sampleOfBundles, samples } from './samples.ts';

interface WithStore {
  store?: { data: Record<string, Record<string, unknown> | undefined> };
  languages?: readonly string[];
  on(event: string, listener: () => void): unknown;
}

/** All three take a language, and then a namespace and a key as far as they need them. */
const READS = ['getResource', 'getResourceBundle', 'getDataByLanguage'];
const WRITES = ['addResource', 'addResources', 'addResourceBundle', 'removeResourceBundle'];

export function watchStore(i18next: WithStore): void {
  const named = (text: unknown): string => (typeof text === 'string' ? text : '');
  for (const name of READS)
    beforeCalls(i18next, name, ([, namespace, key]) => journal.recordLookup('i18next', [named(namespace), named(key)]));
  for (const name of WRITES) beforeCalls(i18next, name, () => sharedState.note(i18next.store?.data, 'messages'));
  // Putting the store back would take away what a backend has loaded, and it loads nothing twice.
  i18next.on('loaded', () => sharedState.isNoted(i18next.store?.data) && sharedState.spoil());
}

export function examplesIn({ store, languages = [] }: WithStore): Resolution[] {
  return languages.flatMap((language) => {
    const bundles = store?.data[language];
    return Object.keys(bundles ?? {}).flatMap((namespace) => {
      const source = { library: 'i18next', language };
      const instance = sampleOfBundles(source, bundles, namespace);
      const [first] = samples[instance ?? '']?.find((sample) => sample.namespace === namespace)?.messages ?? [];
      const { key, text = '' } = first ?? {};
      return key ? { ...source, namespace, key, text, template: text, values: {}, instance } : [];
    });
  });
}
