/** The whole state lives in the address, so that any view can be shared as a link. */
import type { GalleryData, GalleryString } from '../types.ts';
import { find, type Child } from './dom.ts';

export const data = JSON.parse(find('#data').textContent) as GalleryData;
export const pictures = data.stories.flatMap((story) => story.pictures);

/** `folder` is a path in the story tree. `picture` is a file, and `mark` the boxes to point out in it. */
const NARROWING = ['folder', 'story', 'string', 'picture', 'mark'] as const;
const FIELDS = ['view', 'query', 'viewport', 'namespace', 'status', 'locale', ...NARROWING] as const;
export type State = Record<(typeof FIELDS)[number], string>;

export interface View {
  status: string;
  nodes: Child[];
}

export function readState(): State {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(FIELDS.map((field) => [field, parameters.get(field) ?? ''])) as State;
}

export const widened = (state: State): State => ({
  ...state,
  ...Object.fromEntries(NARROWING.map((field) => [field, ''])),
});

export const linkTo = (state: Partial<State>): string =>
  `#${new URLSearchParams(Object.entries(state).filter(([, value]) => value)).toString()}`;

export const labelOf = ({ namespace, key }: Pick<GalleryString, 'namespace' | 'key'>): string => `${namespace}:${key}`;
