/** The stories as Storybook's sidebar has them. Only the way to the chosen folder is open. */
import type { GalleryStory } from '../types.ts';
import { grouped, h } from './dom.ts';
import { folderOf } from './selection.ts';
import { linkTo, widened, type State } from './state.ts';

export const isInFolder = ({ path }: GalleryStory, folder: string): boolean =>
  !folder || `${folderOf(path)}/`.startsWith(`${folder}/`);

export function treeOf(stories: GalleryStory[], state: State): HTMLElement {
  const base = { ...widened(state), string: state.string };
  const link = (name: string, folder: string, { length }: GalleryStory[]): HTMLElement =>
    h(
      'a',
      {
        href: linkTo({ ...base, folder }),
        id: `folder ${folder}`,
        ariaCurrent: folder === state.folder ? 'true' : null,
      },
      h('span', {}, name),
      h('span', 'note', length.toLocaleString('en')),
    );
  const level = (own: GalleryStory[], depth: number): HTMLElement =>
    h(
      'ul',
      {},
      ...grouped(own, ({ path }) => path[depth]).flatMap(([name, below]) => {
        if (name === undefined) return [];
        const folder = folderOf(below[0].path.slice(0, depth + 1));
        const isOpen = `${state.folder}/`.startsWith(`${folder}/`);
        return h('li', {}, link(name, folder, below), isOpen && level(below, depth + 1));
      }),
    );
  const isBeside = matchMedia('(width >= 800px)').matches;
  return h(
    'details',
    { className: 'tree', open: isBeside || state.folder !== '' },
    h('summary', {}, 'Stories'),
    h('nav', { ariaLabel: 'Stories' }, link('All', '', stories), level(stories, 0)),
  );
}
