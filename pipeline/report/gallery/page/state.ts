/** The whole state lives in the address, so that any view can be shared as a link. */
import type { GalleryData, GalleryString } from '../types.ts';
import { find } from './dom.ts';

export const data = JSON.parse(find('#data').textContent) as GalleryData;

const FIELDS = ['view', 'query', 'viewport', 'namespace', 'story', 'string'] as const;
export type State = Record<(typeof FIELDS)[number], string>;

export interface View {
  status: string;
  nodes: Node[];
}

export function readState(): State {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(FIELDS.map((field) => [field, parameters.get(field) ?? ''])) as State;
}

export const linkTo = (state: Partial<State>): string =>
  `#${new URLSearchParams(Object.entries(state).filter(([, value]) => value)).toString()}`;

export const labelOf = ({ namespace, key }: GalleryString): string => `${namespace}:${key}`;

export const searchable = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

const stringWords = data.strings.map((string) => searchable(`${labelOf(string)}\n${string.text}`));

/** For each string, whether the search finds it. */
export const stringsFound = (query: string): boolean[] => stringWords.map((words) => words.includes(query));
