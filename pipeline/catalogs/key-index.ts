import { libraryOf } from '../libraries/libraries.ts';
import type { Library } from '../libraries/library.ts';
import { unique } from '../shared/collections.ts';
import type { Catalog, Entry } from './catalog.ts';
import type { MessageRef } from './catalogs.ts';
import { formsBeside, pluralForms } from './plurals.ts';
import { normalizeId } from './po.ts';

/** One catalog's entries by their run-time keys. */
export class KeyIndex {
  readonly topLevel: string[];
  private readonly byKey: Map<string, Entry[]>;
  private readonly byAncestor: Map<string, Entry[]>;
  private readonly byAlias = new Map<string, Entry>();

  constructor(readonly catalog: Catalog) {
    const { entries } = catalog;
    this.byKey = byEach(entries, ({ key, spellings = [] }) => [key, ...spellings]);
    this.byAncestor = byEach(entries, ({ path = [] }) =>
      path.slice(1).map((_, end) => path.slice(0, end + 1).join('.')),
    );
    this.topLevel = unique(entries.flatMap(({ path = [] }) => (path.length > 1 ? String(path[0]) : [])));
    for (const entry of entries) {
      for (const alias of [normalizeId(entry.key), ...(entry.aliases ?? [])]) {
        if (!this.byAlias.has(alias) || !entry.po?.msgctxt) this.byAlias.set(alias, entry);
      }
    }
  }

  readonly has = (key: string): boolean => this.byKey.has(key);

  /** The entries that a library would get for the key: one, or all below it. */
  at(key: string, { keys }: Pick<Library, 'keys'>): Entry[] {
    const exact = this.byKey.get(key);
    if (keys !== 'ids') return exact ?? this.byAncestor.get(key) ?? [];
    // Another library's spelling of an entry is no id.
    const own = exact?.filter((entry) => entry.key === key) ?? [];
    const alias = this.byAlias.get(normalizeId(key)) ?? this.byAlias.get(key);
    return own.length > 0 ? own : alias ? [alias] : [];
  }

  /** All that a lookup can put on screen. i18next gives a record whole to whoever asks for an object. */
  reachedBy(key: string, library: Library): Entry[] {
    if (key === '') return this.catalog.entries;
    return this.at(key, library).flatMap((entry) => (entry.field && this.byAncestor.get(key)) ?? entry);
  }

  /** The entries that make up a message: one, or all the forms of a plural. */
  entriesFor(key: string, message: MessageRef): Entry[] {
    const { values, template } = message;
    const library = libraryOf(message);
    const own = this.at(key, library);
    if (library.keys === 'namespaced' && values?.count !== undefined) {
      const forms = pluralForms(key, this.has);
      if (forms.length > 0 && (own.length === 0 || forms.includes(key)))
        return unique(forms.flatMap((form) => this.at(form, library)));
    }
    const siblings = library.keys === 'entries' ? formsBeside(key, this.has) : [];
    if (siblings.length > 0) return siblings.flatMap((form) => this.at(form, library));
    // Below a key, only the items of an array are shown as one text.
    if (!this.has(key)) return own.filter(({ path }) => library.keys === 'ids' || typeof path?.at(-1) === 'number');
    // A file can spell one key both flat and nested.
    return own.length > 1 ? own.filter(({ text }) => text === template) : own;
  }
}

function byEach(entries: Entry[], keysOf: (entry: Entry) => string[]): Map<string, Entry[]> {
  const pairs = entries.flatMap((entry) => unique(keysOf(entry)).map((key) => ({ key, entry })));
  return new Map([...Map.groupBy(pairs, ({ key }) => key)].map(([key, own]) => [key, own.map(({ entry }) => entry)]));
}
