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

/** The strings that the search and the chosen namespace leave. */
export function stringsFound({ query, namespace }: State): GalleryString[] {
  const matches = matcherFor(query);
  return data.strings.filter(
    (string, index) => matches(stringWords[index]) && (!namespace || string.namespace === namespace),
  );
}
