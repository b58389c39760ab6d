/** The catalogs of one target language, reached by the keys of the source's. */
import type { Host, Resolution } from '../../decorators/protocol/index.ts';
import { libraryOf } from '../libraries/libraries.ts';
import type { Library } from '../libraries/library.ts';
import type { Catalog, Entry } from './catalog.ts';
import type { Catalogs, MessageRef } from './catalogs.ts';
import { KeyIndex } from './key-index.ts';
import { pluralStem, SUFFIXES } from './plurals.ts';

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
      const { namespace, values, keySeparator = '.' } = message;
      const library = libraryOf(message);
      const own = this.sources.find(message).hits?.map(({ catalog }) => catalog);
      const keys = values.count === undefined ? [message.key] : spellingsOf(message);
      return keys.flatMap((key) => {
        const [entry] = this.sources
          .locationsOf({ ...message, key: key.replaceAll(keySeparator, '.') })
          .filter(({ index, basis }) => own?.includes(index.catalog) ?? basis !== 'guess')
          .flatMap((place) => {
            const index = this.indexes.get(place.index.catalog.file);
            return library.keys === 'ids' || index?.has(place.key) ? (index?.at(place.key, library) ?? []) : [];
          })
          .filter(isTranslated);
        const template = entry && compiled(entry.text, library);
        return template ? [[namespace, key, template] satisfies [string, string, unknown]] : [];
      });
    });
  }

  /** All that a lookup can get in this language. */
  contentOf(lookup: MessageRef): string[][] {
    return spellingsOf(lookup).flatMap((key) =>
      this.sources
        .locationsOf({ ...lookup, key })
        .flatMap((place) => this.indexes.get(place.index.catalog.file)?.reachedBy(place.key, libraryOf(lookup)) ?? [])
        .map((entry) => [entry.key, entry.text]),
    );
  }
}

/** Another language has other plural forms than the source. */
function spellingsOf({ library, key }: MessageRef): string[] {
  if (libraryOf({ library }).keys !== 'namespaced') return [key];
  const stem = pluralStem(key) ?? key;
  return [...new Set([key, stem, ...SUFFIXES.map((suffix) => `${stem}_${suffix}`)])];
}

/** A translation that does not compile would not reach the app either. */
function compiled(text: string, { compile }: Library): unknown {
  try {
    return compile ? compile(text) : text;
  } catch {
    return undefined;
  }
}
