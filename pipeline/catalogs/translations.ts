/** The catalogs of one target language, reached by the keys of the source's. */
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import type { Host, Resolution } from '../../decorators/types.ts';
import type { Catalog, Entry } from './catalog.ts';
import type { Catalogs, MessageRef } from './catalogs.ts';
import { KeyIndex } from './key-index.ts';
import { hasPluralKeys, pluralStem, SUFFIXES } from './plurals.ts';

/** Our readers give an entry without a text its id. gettext's plurals have no form that a library would take. */
const isTranslated = ({ key, text, po }: Entry): boolean =>
  text !== '' && text !== key && text !== po?.msgid && !po?.isPlural;

export class Translations {
  readonly files: string[];
  readonly isEmpty: boolean;
  private readonly indexes: Map<string, KeyIndex>;

  /** @param translated By the file of its source catalog. */
  constructor(
    private readonly sources: Catalogs,
    translated: Map<string, Catalog>,
  ) {
    const catalogs = [...translated.values()];
    this.files = catalogs.map(({ file }) => file);
    this.isEmpty = !catalogs.some(({ entries }) => entries.some(isTranslated));
    this.indexes = new Map([...translated].map(([source, catalog]) => [source, new KeyIndex(catalog)]));
  }

  templatesOf(messages: Resolution[]): Awaited<ReturnType<Host['translationsOf']>> {
    return messages.flatMap((message) => {
      const { library, namespace, values, keySeparator = '.' } = message;
      const own = this.sources.find(message).hits?.map(({ catalog }) => catalog);
      const keys = values.count === undefined ? [message.key] : spellingsOf(message);
      return keys.flatMap((key) => {
        const [entry] = this.sources
          .placesOf({ ...message, key: key.replaceAll(keySeparator, '.') })
          .filter(({ index, ground }) => own?.includes(index.catalog) ?? ground !== 'guess')
          .flatMap((place) => {
            const index = this.indexes.get(place.index.catalog.file);
            return library === 'lingui' || index?.has(place.key) ? (index?.at(place.key, library) ?? []) : [];
          })
          .filter(isTranslated);
        const template = entry && (library === 'lingui' ? compiled(entry.text) : entry.text);
        return template ? [[namespace, key, template] satisfies [string, string, unknown]] : [];
      });
    });
  }

  /** All that a lookup can get in this language. */
  contentOf(lookup: MessageRef): string[][] {
    return spellingsOf(lookup).flatMap((key) =>
      this.sources
        .placesOf({ ...lookup, key })
        .flatMap((place) => this.indexes.get(place.index.catalog.file)?.reachedBy(place.key, lookup.library) ?? [])
        .map((entry) => [entry.key, entry.text]),
    );
  }
}

/** Another language has other plural forms than the source. */
function spellingsOf({ library, key }: MessageRef): string[] {
  if (!hasPluralKeys(library)) return [key];
  const stem = pluralStem(key) ?? key;
  return [...new Set([key, stem, ...SUFFIXES.map((suffix) => `${stem}_${suffix}`)])];
}

/** A build of Lingui has no compiler. A translation that does not compile would not reach the app either. */
function compiled(text: string): unknown {
  try {
    return compileMessageOrThrow(text);
  } catch {
    return undefined;
  }
}
