/** In which catalogs a run-time key may stand, and under which key there. */
import type { Catalog } from './catalog.ts';
import type { MessageRef } from './catalogs.ts';
import type { KeyIndex } from './key-index.ts';

/** Why a key may stand in a catalog, best first: the user says so, its path does, or nothing does. */
export const GROUNDS = ['setting', 'path', 'guess'] as const;
type Ground = (typeof GROUNDS)[number];

export interface Place {
  index: KeyIndex;
  key: string;
  ground: Ground;
}

/** What a library without namespaces calls all of its messages. */
const ALL_MESSAGES = 'messages';

/** Empty if no catalog is known for the message's namespace. */
export function placesOf(all: KeyIndex[], message: MessageRef): Place[] {
  const declared = all.flatMap((index) =>
    (index.catalog.declared ?? [])
      .filter(({ namespace }) => namespace === message.namespace)
      .map(({ root }): Place => ({ index, key: root ? `${root}.${message.key}` : message.key, ground: 'setting' })),
  );
  const inferred = inferredPlaces(all, message);
  return [...declared, ...inferred.filter((place) => !declared.some(({ index }) => index === place.index))];
}

function inferredPlaces(all: KeyIndex[], message: MessageRef): Place[] {
  const { library, namespace, key } = message;
  const linguis = all.filter(({ catalog }) => catalog.library === 'lingui');
  const trees = all.filter(({ catalog }) => catalog.library !== 'lingui');
  if (library === 'custom') return byNamespace(all, message);
  if (library === 'i18next')
    return [...byNamespace(trees, message), ...trees.flatMap((one) => inIndexModule(one, message))];
  if (library !== 'lingui') {
    if (namespace !== ALL_MESSAGES) return [];
    if (trees.length === 0) return byWholeKey(all, message);
    // next-intl reads PO files too.
    const pos = library === 'next-intl' ? linguis : [];
    return [...byWholeKey(trees, message), ...pos.map((index): Place => ({ index, key, ground: 'guess' }))];
  }

  const pool = linguis.length > 0 ? linguis : all;
  const named = pool.filter(({ catalog }) => catalog.namespace === namespace && namespace !== ALL_MESSAGES);
  return (named.length > 0 ? named : pool).map((index) => ({ index, key, ground: 'path' }));
}

function byNamespace(pool: KeyIndex[], { library, namespace, key }: MessageRef): Place[] {
  const named = pool.filter(({ catalog }) => catalog.namespace === namespace);
  const unnamed = pool.filter(({ catalog }) => catalog.unnamed);
  // A broken file is more likely some tool's settings than the default catalog.
  const sound = unnamed.filter(({ catalog }) => !catalog.error);
  const defaults = sound.length > 0 ? sound : unnamed;
  const isDefault = (namespace === 'translation' && defaults.length === 1) || library === 'custom';
  const sure = named.length === 0 && isDefault ? defaults : named;
  const guessed = named.length > 0 ? named.filter(({ catalog }) => catalog.unnamed) : unnamed;
  return [
    ...sure.map((index): Place => ({ index, key, ground: 'path' })),
    // A file such as `en.json` may hold the namespace whole, or under one of its top-level keys.
    ...guessed.flatMap((index): Place[] => [
      ...(sure.includes(index) ? [] : [{ index, key, ground: 'guess' as const }]),
      ...index.topLevel.map((top): Place => ({
        index,
        key: `${top}.${key}`,
        ground: top === namespace ? 'path' : 'guess',
      })),
    ]),
  ];
}

/** The tree that a module joins may be all of i18next's namespaces, or one. */
function inIndexModule(index: KeyIndex, { namespace, key }: MessageRef): Place[] {
  const { mount } = index.catalog;
  if (!mount) return [];
  return [
    ...below(index, mount, `${namespace}.${key}`, 'path'),
    ...below(index, mount, key, namespace === 'translation' ? 'path' : 'guess'),
  ];
}

/** An app may put each file under its name, or spread them all into one tree. */
function byWholeKey(all: KeyIndex[], { key }: MessageRef): Place[] {
  // A broken file outside any language's path is more likely some tool's settings.
  const likely = all.filter(({ catalog }) => !catalog.error || catalog.locale);
  const pool = likely.length > 0 ? likely : all;
  return pool.flatMap((index): Place[] => {
    const { mount, namespace, error } = index.catalog;
    if (mount) return below(index, mount, key, 'path');
    const ground = pool.length === 1 || error ? 'path' : 'guess';
    return [...below(index, namespace.split('/'), key, 'path'), { index, key, ground }];
  });
}

/** Asking for a level above the file reaches all of it, which is the empty key. */
function below(index: KeyIndex, mount: NonNullable<Catalog['mount']>, key: string, ground: Ground): Place[] {
  const prefix = mount.map((name) => `${name}.`).join('');
  if (prefix.startsWith(`${key}.`)) return [{ index, key: '', ground }];
  return key.startsWith(prefix) ? [{ index, key: key.slice(prefix.length), ground }] : [];
}
