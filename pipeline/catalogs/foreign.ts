import type { Capture, Resolution, Sample } from '../../decorators/protocol/index.ts';
import type { Catalogs } from './catalogs.ts';
import { libraryOf } from '../libraries/libraries.ts';
import { memoized } from '../shared/collections.ts';

/** An instance is the app's if the catalogs have this share of the sampled messages of any of its namespaces. */
const OWN_SHARE = 1 / 3;

/** Tests whether a message came from an instance or a provider that holds none of the app's catalogs, as a dependency's does. */
export function foreignIn(
  { instances }: Pick<Capture, 'instances'>,
  catalogs: Catalogs,
): (message: Resolution) => boolean {
  const judge = memoized((label) => {
    const [library = '', name = ''] = label.split(' ');
    const samples = instances[name] ?? [];
    const share = ({ namespace, language, messages }: Sample, wanted: 'same' | 'other'): number =>
      messages.filter(
        ({ key, text }) => catalogs.compare({ library, namespace, key, language, template: text }) === wanted,
      ).length / messages.length;
    return {
      isUnknown: samples.length > 0 && samples.every((sample) => share(sample, 'same') < OWN_SHARE),
      contradicts: samples.some((sample) => share(sample, 'other') > share(sample, 'same')),
    };
  });
  return ({ library, instance, template }) => {
    if (instance === undefined || catalogs.all.length === 0) return false;
    const { isUnknown, contradicts } = judge(`${library} ${instance}`);
    // An app may merge its few messages into a design system's many. If they are precompiled there is no text to
    // compare, so they are given the benefit of the doubt.
    return isUnknown && (libraryOf({ library }).keepsTexts || template !== undefined || contradicts);
  };
}
