/** The catalogs of one language, reached by the keys of the source's. */
import type { Resolution, Templates } from '../../decorators/protocol/index.ts';
import { libraryOf } from '../libraries/libraries.ts';
import type { Library } from '../libraries/library.ts';
import { memoized } from '../shared/collections.ts';
import type { Catalog, Entry } from './catalog.ts';
import type { Catalogs, MessageRef } from './catalogs.ts';
import { KeyIndex } from './key-index.ts';
import { pluralStem, SUFFIXES } from './plurals.ts';

/** Our readers give an entry without a text its id. */
const isTranslated = ({ key, text, po }: Entry): boolean => text !== '' && text !== key && text !== po?.msgid;

export class Translations {
  readonly files: string[];
  readonly isEmpty: boolean;
  private readonly indexOf: (source: Catalog) => KeyIndex | undefined;
  private readonly isUsable: (entry: Entry) => boolean;

  /** @param translated By the file of its source catalog. Without it, the language is the source's own. */
  constructor(
    private readonly sources: Catalogs,
    translated?: Map<string, Catalog>,
  ) {
    const catalogs = [...(translated?.values() ?? sources.all)];
    // gettext's plurals have no form that a library would take.
    this.isUsable = (entry) => !entry.po?.isPlural && (!translated || isTranslated(entry));
    this.files = catalogs.map(({ file }) => file);
    this.isEmpty = !catalogs.some(({ entries }) => entries.some(this.isUsable));
    this.indexOf = memoized((source: Catalog) => {
      const catalog = translated ? translated.get(source.file) : source;
      return catalog && new KeyIndex(catalog);
    });
  }

  templatesOf(messages: Resolution[]): Templates['templates'] {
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
            const index = this.indexOf(place.index.catalog);
            return library.keys === 'ids' || index?.has(place.key) ? (index?.at(place.key, library) ?? []) : [];
          })
          .filter(this.isUsable);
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
        .flatMap((place) => this.indexOf(place.index.catalog)?.reachedBy(place.key, libraryOf(lookup)) ?? [])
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
