import type { Resolution } from '../../decorators/types.ts';
import { groupBy, memoized, unique } from '../shared/collections.ts';
import { displayPath } from '../shared/files.ts';
import { hashOfData } from '../shared/hash.ts';
import { readBytes } from '../shared/text-file.ts';
import type { Catalog, CatalogSource, Entry } from './catalog.ts';
import { withCompiled } from './compiled.ts';
import { pluralForms, unitOf } from './plurals.ts';
import { normalizeId } from './po.ts';

/** What identifies a message that an app resolved. */
export type MessageRef = Pick<Resolution, 'library' | 'namespace' | 'key'> &
  Partial<Pick<Resolution, 'values' | 'template' | 'keySeparator'>>;

/** The entries of one catalog that make up a message: one, or all the forms of a plural. */
export interface Hit {
  catalog: Catalog;
  entries: Entry[];
}

export type Found = { hits: [Hit, ...Hit[]] } | { hits?: undefined; reason: string };

const SIGNATURE_LENGTH = 50;

const contentOf = ({ key, text, compiled }: Entry): unknown[] => [key, text, compiled];

class Index {
  readonly byKey: Map<string, Entry[]>;
  readonly topLevel: string[];
  private readonly byAlias = new Map<string, Entry>();
  private readonly byAncestor = new Map<string, Entry[]>();

  constructor(readonly catalog: Catalog) {
    const { entries } = catalog;
    this.byKey = groupBy(entries, ({ key }) => key);
    this.topLevel = unique(entries.flatMap(({ path = [] }) => (path.length > 1 ? String(path[0]) : [])));
    for (const entry of entries) {
      const aliases = entry.aliases ?? [];
      for (const alias of [normalizeId(entry.key), ...aliases]) {
        if (!this.byAlias.has(alias) || !entry.po?.msgctxt) this.byAlias.set(alias, entry);
      }
      for (let depth = 1; depth < (entry.path?.length ?? 0); depth++) {
        const ancestor = entry.path?.slice(0, depth).join('.') ?? '';
        const below = this.byAncestor.get(ancestor);
        if (below) below.push(entry);
        else this.byAncestor.set(ancestor, [entry]);
      }
    }
  }

  readonly has = (key: string): boolean => this.byKey.has(key);

  /** The entries that a library would get for the key: one, or all below it. */
  at(key: string, library: MessageRef['library']): Entry[] {
    const exact = this.byKey.get(key);
    if (library !== 'lingui') return exact ?? this.byAncestor.get(key) ?? [];
    const alias = this.byAlias.get(normalizeId(key)) ?? this.byAlias.get(key);
    return exact ?? (alias ? [alias] : []);
  }
}

/** The source catalogs of a project, and the way from a run-time key to its entries. */
export class Catalogs {
  private readonly indexes: Map<Catalog, Index>;
  private readonly contentHash = memoized(() => hashOfData(this.all.map(({ entries }) => entries.map(contentOf))));

  constructor(readonly all: Catalog[]) {
    this.indexes = new Map(all.map((catalog) => [catalog, new Index(catalog)]));
  }

  static async read(sources: CatalogSource[], read: (file: string) => Buffer = readBytes): Promise<Catalogs> {
    const catalogs = sources.map(async ({ parse, ...source }) => {
      const entries = await parse(source.file, read(source.file));
      return { ...source, entries: source.compiledFile ? withCompiled(entries, read(source.compiledFile)) : entries };
    });
    return new Catalogs(await Promise.all(catalogs));
  }

  find(message: MessageRef): Found {
    const { namespace, library, template } = message;
    const key = message.keySeparator ? message.key.replaceAll(message.keySeparator, '.') : message.key;
    const places = this.placesOf(message);
    if (places.length === 0)
      return {
        reason: `no source catalog is known for the namespace "${namespace}"; name one in the catalogs setting`,
      };

    let hits = places.flatMap(({ index, prefix, isGuess }) => {
      const entries = entriesFor(index, prefix + key, message);
      // Where only the key suggests the catalog, the text must agree too.
      const agrees = !isGuess || entries.some(({ text }) => text === template);
      return entries.length > 0 && agrees ? [{ catalog: index.catalog, entries }] : [];
    });
    if (hits.length > 1 && template !== undefined)
      hits = hits.filter(({ entries }) => entries.some(({ text }) => text === template));

    const [first, ...rest] = hits;
    if (!first) return { reason: 'the source catalog has no such key' };
    // Lingui merges its catalogs, so the same message in two of them is one message on screen.
    const isShared = library === 'lingui' && rest.every(({ entries }) => entries[0]?.text === first.entries[0]?.text);
    if (rest.length === 0 || isShared) return { hits: [first, ...rest] };
    const files = unique(hits.map(({ catalog }) => displayPath(catalog.file)));
    return {
      reason: `several catalogs have the key (${files.join(', ')}); say which is which in the catalogs setting`,
    };
  }

  /** A hash of what a library would get for one lookup. It changes if the key is added, edited or removed. */
  versionOf(lookup: MessageRef): string {
    const places = this.placesOf(lookup);
    if (places.length === 0) return this.versionOfAll();
    return hashOfData(
      places.flatMap(({ index, prefix }) => index.at(prefix + lookup.key, lookup.library).map(contentOf)),
    );
  }

  versionOfAll(): string {
    return this.contentHash('');
  }

  /** The key that an entry counts under: its own, or for a plural's form the plural's. */
  unitOf(catalog: Catalog, { key }: Entry): string {
    const index = this.indexes.get(catalog);
    return index && catalog.library === 'i18next' ? unitOf(key, index.has) : key;
  }

  /** Lingui resolves ids without a namespace. This is the one that the output folder files it under. */
  namespaceOf(message: MessageRef): string {
    if (message.library !== 'lingui' || message.namespace !== 'messages') return message.namespace;
    const catalog = this.find(message).hits?.[0].catalog;
    return catalog?.library === 'lingui' ? catalog.namespace : message.namespace;
  }

  /** With several Lingui catalogs: for each, some ids that no other has. */
  linguiSignatures(): Record<string, string[]> {
    const indexes = [...this.indexes.values()].filter(({ catalog }) => catalog.library === 'lingui');
    if (indexes.length < 2) return {};
    return Object.fromEntries(
      indexes.map((index) => {
        const own = [...index.byKey.keys()].filter((key) =>
          indexes.every((other) => other === index || !other.has(key)),
        );
        return [index.catalog.namespace, own.slice(0, SIGNATURE_LENGTH)];
      }),
    );
  }

  /** Where a namespace's keys may stand, and what goes before them there. */
  private placesOf({ library, namespace }: MessageRef): { index: Index; prefix: string; isGuess?: boolean }[] {
    const all = [...this.indexes.values()];
    const family = library === 'custom' ? all : all.filter(({ catalog }) => catalog.library === library);
    const pool = family.length > 0 || library === 'i18next' ? family : all;
    const prefixOf = ({ catalog }: Index): string => (catalog.root ? `${catalog.root}.` : '');

    const named = pool.filter(({ catalog }) => catalog.namespace === namespace);
    const unnamed = pool.filter(({ catalog }) => catalog.unnamed);
    if (library === 'lingui') {
      const isKnown = named.length > 0 && namespace !== 'messages';
      return (isKnown ? named : pool).map((index) => ({ index, prefix: '' }));
    }
    const isDefault = namespace === 'translation' && named.length === 0 && unnamed.length === 1;
    const sure = isDefault || (library === 'custom' && named.length === 0) ? unnamed : named;
    const guessed = named.length > 0 ? named.filter(({ catalog }) => catalog.unnamed) : unnamed;
    return [
      ...sure.map((index) => ({ index, prefix: prefixOf(index) })),
      // A file such as `en.json` may hold the namespace whole, or under one of its top-level keys.
      ...guessed.flatMap((index) => [
        ...(sure.includes(index) ? [] : [{ index, prefix: '', isGuess: true }]),
        ...index.topLevel.map((top) => ({ index, prefix: `${top}.`, isGuess: top !== namespace })),
      ]),
    ];
  }
}

function entriesFor(index: Index, key: string, { library, values, template }: MessageRef): Entry[] {
  const own = index.at(key, library);
  if (library !== 'lingui' && values?.count !== undefined) {
    const forms = pluralForms(key, index.has);
    if (forms.length > 0 && (own.length === 0 || forms.includes(key)))
      return forms.flatMap((form) => index.at(form, library));
  }
  // Below a key, only the items of an array are shown as one text.
  if (!index.has(key)) return own.filter(({ path }) => library === 'lingui' || typeof path?.at(-1) === 'number');
  // A file can spell one key both flat and nested.
  return own.length > 1 ? own.filter(({ text }) => text === template) : own;
}
