import type { Capture, Resolution } from '../../../decorators/types.ts';
import type { Catalogs } from '../../catalogs/catalogs.ts';
import { memoized } from '../../shared/collections.ts';

/** An instance is the app's if the catalogs have this share of the sampled keys of any of its namespaces. */
const OWN_SHARE = 1 / 3;

/** Tests whether a message came from an i18next instance that holds none of the app's catalogs, as a dependency's does. */
export function foreignIn({ instances = {} }: Capture, catalogs: Catalogs): (message: Resolution) => boolean {
  const isForeign = memoized((name) => {
    const holdsCatalog = ({ namespace, keys }: { namespace: string; keys: string[] }): boolean =>
      keys.filter((key) => catalogs.mayHave({ library: 'i18next', namespace, key })).length >= OWN_SHARE * keys.length;
    return catalogs.all.length > 0 && instances[name]?.some(holdsCatalog) === false;
  });
  return ({ instance }) => instance !== undefined && isForeign(instance);
}
