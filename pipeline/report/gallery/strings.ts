import type { Catalog } from '../../catalogs/catalog.ts';
import type { CapturedMessage } from '../../output/format.ts';
import type { History } from '../../output/history.ts';
import { describeUnit, standingOf } from '../coverage.ts';
import type { Observations, CatalogString } from '../observations.ts';
import type { GalleryString } from './types.ts';

/** Of the strings that no story resolves, the rest are only counted. So the file grows with the stories alone. */
const MAX_UNRESOLVED = 10_000;

const labelOf = ({ namespace, key }: { namespace: string; key: string }): string => `${namespace}\0${key}`;

/** The strings that the gallery lists: those of the catalogs, then those that only a story knows. */
export class StringTable {
  readonly strings: GalleryString[] = [];
  private readonly indexes = new Map<CatalogString | string, number>();
  private readonly uploaded: Map<string, History['upload']['strings'][number]>;

  constructor(
    private readonly observations: Observations,
    catalogs: Catalog[],
    uploaded: History['upload']['strings'],
  ) {
    this.uploaded = new Map(uploaded.map((string) => [labelOf(string), string]));
    let unresolved = 0;
    for (const catalogString of observations.catalogStrings) {
      const standing = standingOf(catalogString);
      if (standing === 'neverResolved' && ++unresolved > MAX_UNRESOLVED) continue;
      const { namespace } = catalogString.catalog;
      const string = {
        namespace,
        ...describeUnit(catalogString),
        catalog: catalogs.indexOf(catalogString.catalog),
        standing,
      };
      this.indexes.set(catalogString, this.strings.push(string) - 1);
    }
  }

  indexOf(message: CapturedMessage): number {
    const { namespace, key, text } = message;
    const name = this.observations.stringsOf.get(message)?.[0] ?? labelOf(message);
    const index = this.indexes.get(name) ?? this.strings.push({ namespace, key, text }) - 1;
    this.indexes.set(name, index);

    // An upload knows a string by the key that a story resolved, which need not be the catalog's.
    const [string, sent] = [this.strings[index], this.uploaded.get(labelOf(message))];
    if (string && sent) Object.assign(string, { url: string.url ?? sent.url, unmatched: sent.unmatched });
    return index;
  }
}
