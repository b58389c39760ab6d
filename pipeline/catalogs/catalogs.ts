import { BY_TEXT, type Resolution } from '../../decorators/protocol/index.ts';
import { libraryOf } from '../libraries/libraries.ts';
import { memoized, unique, uniqueBy } from '../shared/collections.ts';
import { UserError } from '../shared/errors.ts';
import { displayPath } from '../shared/files.ts';
import { hashOfData } from '../shared/hash.ts';
import { readBytes } from '../shared/text-file.ts';
import type { Catalog, CatalogSource, Entry } from './catalog.ts';
import { withCompiled } from './compiled.ts';
import { KeyIndex } from './key-index.ts';
import { languageOf, normalizeLocale } from '../shared/locales.ts';
import { BASES, locationsOf, type KeyLocation } from './key-locations.ts';
import { Lookalikes, type Lookalike } from './lookalikes.ts';
import { pluralKeyOf } from './plurals.ts';

/** What identifies a message that an app resolved. */
export type MessageRef = Pick<Resolution, 'library' | 'namespace' | 'key'> &
  Partial<Pick<Resolution, 'values' | 'template' | 'keySeparator' | 'language'>> & {
    /** It came from a dependency's instance, so an equal key alone proves nothing. */
    foreign?: true;
  };

/** The entries of one catalog that make up a message: one, or all the forms of a plural. */
export interface Hit {
  catalog: Catalog;
  entries: Entry[];
}

/** `error` is that of the unreadable catalog which the message needs. */
export type Found =
  { hits: [Hit, ...Hit[]]; error?: undefined } | { hits?: undefined; reason: string; error?: UserError };

const SIGNATURE_LENGTH = 50;
const FOREIGN = "its instance or provider holds none of the source catalogs, so it is taken for a dependency's";

/** All of a message that decides where it is found. */
export const labelOfMessage = ({
  library,
  namespace,
  key,
  keySeparator,
  template,
  language,
  foreign,
  values,
}: MessageRef): string =>
  JSON.stringify([library, namespace, key, keySeparator, template, language, foreign, values?.count === undefined]);

const contentOf = ({ key, text, compiled }: Entry): unknown[] => [key, text, compiled];

/** The source catalogs of a project, and the way from a run-time key to its entries. */
export class Catalogs {
  readonly all: Catalog[];
  readonly unreadable: UserError[];
  private readonly indexes: Map<Catalog, KeyIndex>;
  private readonly found = new Map<string, Found>();
  private lookalikes: Lookalikes | undefined;
  private readonly contentHash = memoized(() => hashOfData(this.all.map(({ entries }) => entries.map(contentOf))));

  constructor(catalogs: Catalog[]) {
    this.all = catalogs.filter(({ error }) => !error);
    this.unreadable = catalogs.flatMap(({ error }) => error ?? []);
    this.indexes = new Map(catalogs.map((catalog) => [catalog, new KeyIndex(catalog)]));
  }

  /** A pattern may match files that are no catalogs, so one that is broken matters only once a key needs it. */
  static async read(sources: CatalogSource[], read: (file: string) => Buffer = readBytes): Promise<Catalogs> {
    const catalogs = sources.map(async ({ parse, ...source }): Promise<Catalog> => {
      try {
        const entries = await parse(source.file, read(source.file));
        const { compiledFile } = source;
        return { ...source, entries: compiledFile ? withCompiled(entries, compiledFile, read(compiledFile)) : entries };
      } catch (error) {
        if (!(error instanceof UserError) || source.declared) throw error;
        return { ...source, entries: [], error };
      }
    });
    return new Catalogs(await Promise.all(catalogs));
  }

  /** Most messages come up in many stories, so each is looked for once. */
  find(message: MessageRef): Found {
    const label = labelOfMessage(message);
    const found = this.found.get(label) ?? this.search(message);
    this.found.set(label, found);
    return found;
  }

  private search(message: MessageRef): Found {
    const { namespace, template } = message;
    const key = message.keySeparator ? message.key.replaceAll(message.keySeparator, '.') : message.key;
    const places = this.locationsOf({ ...message, key });
    if (places.length === 0)
      return {
        reason: `no source catalog is known for the namespace "${namespace}"; name one in the catalogs setting`,
      };

    const candidates = places
      .map(({ index, key: own, basis }) => ({
        catalog: index.catalog,
        entries: index.entriesFor(own, message),
        basis,
      }))
      .filter(({ entries }) => entries.length > 0);
    const agreeing = candidates.filter(({ entries }) => entries.some(({ text }) => isSameText(text, template)));
    if (message.foreign && agreeing.length === 0) return { reason: FOREIGN };
    // Where only the key suggests the catalog, the text must agree too.
    const possible =
      agreeing.length > 0
        ? agreeing
        : candidates.filter(({ basis, catalog }) => basis !== 'guess' || cannotCompare(message, catalog));
    const best = BASES.find((basis) => possible.some((hit) => hit.basis === basis));
    const hits = uniqueBy(
      possible.filter(({ basis }) => basis === best),
      ({ entries }) => entries[0],
    );

    const [first, ...rest] = hits;
    const error = places.find(({ index, basis }) => index.catalog.error && basis !== 'guess')?.index.catalog.error;
    const mayBeElsewhere = !first || (template !== undefined && agreeing.length === 0);
    if (error && mayBeElsewhere) return { reason: error.message, error };
    if (!first) return { reason: 'the source catalog has no such key' };
    // Lingui merges its catalogs, so the same message in two of them is one message on screen.
    const isShared =
      libraryOf(message).keys === 'ids' && rest.every(({ entries }) => entries[0]?.text === first.entries[0]?.text);
    if (rest.length === 0 || isShared) return { hits: [first, ...rest] };
    const files = unique(hits.map(({ catalog }) => displayPath(catalog.file)));
    return {
      reason: `several catalogs have the key (${files.join(', ')}); say which is which in the catalogs setting`,
    };
  }

  /** How a message that some instance holds stands to the catalogs. Where its text cannot tell, its key decides. */
  compare(message: MessageRef): 'same' | 'other' | 'absent' {
    const { language, template } = message;
    const library = libraryOf(message);
    const verdicts = this.locationsOf(message).flatMap(({ index, key }) => {
      const { error, locale = 'en' } = index.catalog;
      const entries = index.at(key, library);
      const spelling = library.separatesDialects ? normalizeLocale : languageOf;
      const canCompare = template !== undefined && spelling(language ?? '') === spelling(locale);
      if (entries.length === 0) return error ? true : [];
      return !canCompare || entries.some(({ text }) => isSameText(text, template));
    });
    return verdicts.length === 0 ? 'absent' : verdicts.includes(true) ? 'same' : 'other';
  }

  /** A hash of what a library would get for one lookup. It changes if the key is added, edited or removed. */
  versionOf(lookup: MessageRef): string {
    if (lookup.namespace === BY_TEXT && lookup.key) return this.versionOfText(lookup.key);
    const places = this.locationsOf(lookup);
    if (places.length === 0) return this.versionOfAll();
    return hashOfData(places.flatMap(({ index, key }) => index.reachedBy(key, libraryOf(lookup)).map(contentOf)));
  }

  /** A library that misses a key shows it, often among other words: `[missing "en.menu.save" translation]`. */
  private versionOfText(text: string): string {
    const dotted = text.match(/[\w-]+(?:\.[\w-]+)+/g) ?? [];
    const keys = unique([text, ...dotted.flatMap((word) => [word, word.slice(word.indexOf('.') + 1)])]);
    const named = [...this.indexes.values()].flatMap((index) =>
      keys.flatMap((key) => index.at(key, { keys: 'entries' })),
    );
    return hashOfData([...named, ...this.lookalikesOf(text).map(({ entry }) => entry)].map(contentOf));
  }

  lookalikesOf(text: string): Lookalike[] {
    return (this.lookalikes ??= new Lookalikes(this.all)).of(text);
  }

  versionOfAll(): string {
    return this.contentHash('');
  }

  /**
   * The key that an entry counts under: its own, or for a plural's form the plural's.
   * @param counted The entries that stories have resolved with a count.
   */
  pluralKeyOf(catalog: Catalog, { key }: Entry, counted: Set<Entry>): string {
    const index = this.indexes.get(catalog);
    if (!index || catalog.keys === 'ids') return key;
    const takesCount = (form: string): boolean =>
      index
        .at(form, { keys: 'namespaced' })
        .some((entry) => counted.has(entry) || /[{_]\W*count\b|__count__/.test(entry.text));
    return pluralKeyOf(key, index.has, takesCount);
  }

  /** Lingui resolves ids without a namespace. This is the one that the output folder files it under. */
  namespaceOf(message: MessageRef): string {
    if (libraryOf(message).keys !== 'ids' || message.namespace !== 'messages') return message.namespace;
    const catalog = this.find(message).hits?.[0].catalog;
    return catalog?.keys === 'ids' ? catalog.namespace : message.namespace;
  }

  /** With several Lingui catalogs: for each, some ids that no other has. */
  linguiSignatures(): Record<string, string[]> {
    const indexes = [...this.indexes.values()].filter(({ catalog }) => catalog.keys === 'ids');
    if (indexes.length < 2) return {};
    return Object.fromEntries(
      indexes.map((index) => {
        const own = unique(index.catalog.entries.map(({ key }) => key)).filter((key) =>
          indexes.every((other) => other === index || !other.has(key)),
        );
        return [index.catalog.namespace, own.slice(0, SIGNATURE_LENGTH)];
      }),
    );
  }

  locationsOf(message: MessageRef): KeyLocation[] {
    return locationsOf([...this.indexes.values()], message);
  }
}

/** Extracting a message joins its lines. */
const isSameText = (text: string, template: string | undefined): boolean =>
  text === template || text.trim().split(/\s+/).join(' ') === template?.trim().split(/\s+/).join(' ');

/** A precompiled message has no text, and one of another language has another. Then only its key can tell. */
function cannotCompare({ library, template, language }: MessageRef, { locale }: Catalog): boolean {
  const isTranslated = language && locale && languageOf(language) !== languageOf(locale);
  return libraryOf({ library }).keys !== 'namespaced' && (template === undefined || Boolean(isTranslated));
}
