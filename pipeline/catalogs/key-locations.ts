/** In which catalogs a run-time key may stand, and under which key there. */
import { libraryOf } from '../libraries/libraries.ts';
import type { Catalog } from './catalog.ts';
import type { MessageRef } from './catalogs.ts';
import type { KeyIndex } from './key-index.ts';

/**
 * Why a key is looked for in a catalog, best first: the `catalogs` setting, a path such as `en/common.json`, or a
 * guess.
 */
export const BASES = ['setting', 'path', 'guess'] as const;
type Basis = (typeof BASES)[number];

export interface KeyLocation {
  index: KeyIndex;
  key: string;
  basis: Basis;
}

/** What a library without namespaces calls all of its messages. */
const ALL_MESSAGES = 'messages';

/** Empty if no catalog is known for the message's namespace. */
export function locationsOf(all: KeyIndex[], message: MessageRef): KeyLocation[] {
  if (libraryOf(message).keys === 'entries')
    return all
      .filter(({ catalog }) => catalog.namespace === message.namespace)
      .map((index) => ({ index, key: message.key, basis: 'path' }));
  const declared = all.flatMap((index) =>
    (index.catalog.declared ?? [])
      .filter(({ namespace }) => namespace === message.namespace)
      .map(({ root }): KeyLocation => ({
        index,
        key: root ? `${root}.${message.key}` : message.key,
        basis: 'setting',
      })),
  );
  const inferred = inferredLocations(all, message);
  return [...declared, ...inferred.filter((place) => !declared.some(({ index }) => index === place.index))];
}

function inferredLocations(all: KeyIndex[], message: MessageRef): KeyLocation[] {
  const { namespace, key } = message;
  const { keys, readsPo, readsAnyCatalog } = libraryOf(message);
  const withIds = all.filter(({ catalog }) => catalog.keys === 'ids');
  const trees = all.filter(({ catalog }) => catalog.keys === 'paths');
  if (readsAnyCatalog) return byNamespace(all, message);
  if (keys === 'namespaced')
    return [...byNamespace(trees, message), ...trees.flatMap((one) => inIndexModule(one, message))];
  if (keys === 'paths') {
    if (namespace !== ALL_MESSAGES) return [];
    if (trees.length === 0) return byWholeKey(all, message);
    return [
      ...byWholeKey(trees, message),
      ...(readsPo ? withIds : []).map((index): KeyLocation => ({ index, key, basis: 'guess' })),
    ];
  }

  const pool = withIds.length > 0 ? withIds : all;
  const named = pool.filter(({ catalog }) => catalog.namespace === namespace && namespace !== ALL_MESSAGES);
  return (named.length > 0 ? named : pool).map((index) => ({ index, key, basis: 'path' }));
}

function byNamespace(pool: KeyIndex[], message: MessageRef): KeyLocation[] {
  const { namespace, key } = message;
  const named = pool.filter(({ catalog }) => catalog.namespace === namespace);
  const unnamed = pool.filter(({ catalog }) => catalog.unnamed);
  // A broken file is more likely some tool's settings than the default catalog.
  const sound = unnamed.filter(({ catalog }) => !catalog.error);
  const defaults = sound.length > 0 ? sound : unnamed;
  const isDefault = (namespace === 'translation' && defaults.length === 1) || libraryOf(message).readsAnyCatalog;
  const sure = named.length === 0 && isDefault ? defaults : named;
  const guessed = named.length > 0 ? named.filter(({ catalog }) => catalog.unnamed) : unnamed;
  return [
    ...sure.map((index): KeyLocation => ({ index, key, basis: 'path' })),
    // A file such as `en.json` may hold the namespace whole, or under one of its top-level keys.
    ...guessed.flatMap((index): KeyLocation[] => [
      ...(sure.includes(index) ? [] : [{ index, key, basis: 'guess' as const }]),
      ...index.topLevel.map((top): KeyLocation => ({
        index,
        key: `${top}.${key}`,
        basis: top === namespace ? 'path' : 'guess',
      })),
    ]),
  ];
}

/** An `index.ts` may export `{ common: {…} }` as all of i18next's namespaces, or as the contents of one. */
function inIndexModule(index: KeyIndex, { namespace, key }: MessageRef): KeyLocation[] {
  const { mount } = index.catalog;
  if (!mount) return [];
  return [
    ...below(index, mount, `${namespace}.${key}`, 'path'),
    ...below(index, mount, key, namespace === 'translation' ? 'path' : 'guess'),
  ];
}

/** An app may put each file under its name, or spread them all into one tree. */
function byWholeKey(all: KeyIndex[], { key }: MessageRef): KeyLocation[] {
  // A broken file outside any language's path is more likely some tool's settings.
  const likely = all.filter(({ catalog }) => !catalog.error || catalog.locale);
  const pool = likely.length > 0 ? likely : all;
  return pool.flatMap((index): KeyLocation[] => {
    const { mount, namespace, error } = index.catalog;
    if (mount) return below(index, mount, key, 'path');
    const basis = pool.length === 1 || error ? 'path' : 'guess';
    return [...below(index, namespace.split('/'), key, 'path'), { index, key, basis }];
  });
}

/** For a file that is mounted at `pages.home`, the key `pages` reaches all of it. The empty key stands for that. */
function below(index: KeyIndex, mount: NonNullable<Catalog['mount']>, key: string, basis: Basis): KeyLocation[] {
  const prefix = mount.map((name) => `${name}.`).join('');
  if (prefix.startsWith(`${key}.`)) return [{ index, key: '', basis }];
  return key.startsWith(prefix) ? [{ index, key: key.slice(prefix.length), basis }] : [];
}
