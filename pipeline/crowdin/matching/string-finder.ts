/** The way from a message on screen to its string IDs in Crowdin. */
import type { Catalog, Entry } from '../../catalogs/catalog.ts';
import { labelOfMessage, type Catalogs, type MessageRef } from '../../catalogs/catalogs.ts';
import { normalizeId } from '../../catalogs/po.ts';
import { libraryOf } from '../../libraries/libraries.ts';
import { memoized, unique } from '../../shared/collections.ts';
import type { RemoteProject, RemoteString } from '../client/api.ts';
import type { RemoteFile } from './file-paths.ts';
import { hasKey, type Match } from './identifiers.ts';

/** A plural may have some forms in Crowdin and lack others, and then has both. */
export interface Strings {
  ids: number[];
  reason?: string;
  url?: string;
}

export class StringFinder {
  /** A common string comes up in thousands of captures. */
  private readonly known = new Map<string, Strings>();

  constructor(
    private readonly catalogs: Catalogs,
    private readonly files: Map<Catalog, RemoteFile>,
    private readonly project: RemoteProject,
  ) {}

  /** Throws if the message needs a catalog that could not be read. */
  find(message: MessageRef): Strings {
    const label = labelOfMessage(message);
    const strings = this.known.get(label) ?? this.search(message);
    this.known.set(label, strings);
    return strings;
  }

  /** Of a message that found no string: whether an earlier run can have found this one. In doubt, it can. */
  mayHaveBeen(message: MessageRef, stringId: number): boolean {
    const strings = this.stringsByTag('').get(stringId);
    if (!strings) return true;
    if (libraryOf(message).keys !== 'ids') return strings.some(({ string }) => hasKey(string, message));
    // Only its entry knows which id a string has.
    const entries = strings.flatMap(({ string }) => this.entriesByString('').get(string.id) ?? []);
    const ids = entries.flatMap(({ entry }) => [entry.key, ...(entry.aliases ?? [])]);
    return ids.length === 0 || ids.map(normalizeId).includes(normalizeId(message.key));
  }

  private search(message: MessageRef): Strings {
    const found = this.catalogs.find(message);
    if (found.error) throw found.error;
    if (!found.hits) return { ids: [], reason: found.reason };
    const matches = found.hits.flatMap(({ catalog, entries }) => entries.map((entry) => this.match(catalog, entry)));
    return {
      ids: unique(matches.flatMap(({ string }) => (string ? this.idsOf(string) : []))),
      reason: matches.flatMap((match) => (match.string ? [] : match.reason))[0],
      url: matches.find(({ string }) => string)?.string?.webUrl,
    };
  }

  private match(catalog: Catalog, entry: Entry): Match {
    const file = this.files.get(catalog) as RemoteFile;
    return file.pool ? file.pool.match(entry) : file;
  }

  /** Translators never see a hidden duplicate, and whether its tags show on its master is not documented. */
  private idsOf({ id, masterStringId, isHidden }: RemoteString): number[] {
    return masterStringId && (isHidden || !this.project.showsDuplicates) ? [id, masterStringId] : [id];
  }

  /** The strings for whose sake an id gets tagged. */
  private readonly stringsByTag = memoized(() => {
    const strings = unique([...this.files.values()].flatMap(({ pool }) => pool?.strings ?? []));
    return Map.groupBy(
      strings.flatMap((string) => this.idsOf(string).map((id) => ({ id, string }))),
      ({ id }) => id,
    );
  });

  private readonly entriesByString = memoized(() =>
    Map.groupBy(
      this.catalogs.all.flatMap((catalog) =>
        catalog.entries.map((entry) => ({ entry, id: this.match(catalog, entry).string?.id })),
      ),
      ({ id }) => id,
    ),
  );
}
