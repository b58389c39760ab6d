import type { GalleryString } from '../types.ts';
import { data, labelOf, type State } from './state.ts';

export const searchable = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Tests whether searchable texts hold, between them, every word of the query in any order. */
export function matcherFor(query: string): (...texts: (string | undefined)[]) => boolean {
  const words = searchable(query).split(/\s+/).filter(Boolean);
  return (...texts) => words.every((word) => texts.some((text) => text?.includes(word)));
}

export const stringWords = data.strings.map((string) => searchable(`${labelOf(string)}\n${string.text}`));
export const textWords = data.texts.map(searchable);

/** Each string's catalog, and the files that use it. */
const fileWords = data.strings.map(({ catalog = -1, references = [], usedIn = [] }) =>
  searchable([data.catalogs[catalog]?.file, ...references, ...usedIn].join('\n')),
);

/** The strings that the search and the chosen namespace leave. */
export function stringsFound({ query, namespace }: State, { inFiles = false } = {}): GalleryString[] {
  const matches = matcherFor(query);
  return data.strings.filter(
    (string, index) =>
      matches(stringWords[index], inFiles ? fileWords[index] : undefined) &&
      (!namespace || string.namespace === namespace),
  );
}
