import { count } from '../../../shared/words.ts';
import { grouped, h, lazily, type Child } from './dom.ts';
import { pictureRow, thumbnailOf } from './picture.ts';
import { stringsFound } from './search.ts';
import { placesFor, withoutRepeats, type Shown } from './selection.ts';
import { linkTo, widened, type State, type View } from './state.ts';
import { noteOnUnlisted, stringRow } from './strings.ts';
import { isInFolder, treeOf } from './tree.ts';

const AT_ONCE = { stories: 6, thumbnails: 20, strings: 5 };

/** Thumbnails for browsing. Whoever looks for something gets whole pictures with their messages. */
export function picturesView(state: State): View {
  const found = placesFor(state);
  const places = found.filter(({ story }) => isInFolder(story, state.folder));
  const stories = new Set(places.map(({ story }) => story));
  const shown = withoutRepeats(places);
  const narrowedTo = state.string || state.story || state.picture;
  const isWhole = narrowedTo || state.query.trim() || stories.size === 1;

  const content = h(
    'div',
    {},
    narrowedTo !== '' &&
      h(
        'p',
        'links',
        h('span', {}, 'Only ', h('code', {}, narrowedTo)),
        h('a', { href: linkTo({ ...widened(state), folder: state.folder }) }, 'Show all'),
      ),
    !narrowedTo && withoutPicture(state),
    shown.length === 0 && h('p', 'empty', 'No picture matches.'),
    shown.length === 0 && noteOnUnlisted(),
    ...(isWhole
      ? storyCards(shown, state)
      : lazily(h('div', 'grid'), shown, AT_ONCE.thumbnails, (one) => thumbnailOf(one, state))),
  );
  const inTree = state.story || state.picture ? placesFor({ ...state, story: '', picture: '' }) : found;
  return {
    status: `${count(places.length, 'picture')} in ${count(stories.size, 'story', 'stories')}`,
    nodes: [h('div', 'beside', treeOf([...new Set(inTree.map(({ story }) => story))], state), content)],
  };
}

function storyCards(shown: Shown[], state: State): Node[] {
  return lazily(
    h('div'),
    grouped(shown, ({ story }) => story),
    AT_ONCE.stories,
    ([{ id, path }, own]) => {
      const heading = h(
        'h2',
        {},
        h('a', { href: linkTo({ story: id }), id: `story ${id}` }, path.join(' / ')),
        h('code', {}, id),
      );
      return h('article', 'card', heading, ...own.map((one) => pictureRow(one, state)));
    },
  );
}

/** The strings that the search finds and no picture shows, each with the reason. */
function withoutPicture(state: State): Child {
  const { query, namespace } = state;
  const strings = query.trim() ? stringsFound(state).filter(({ standing = 'boxed' }) => standing !== 'boxed') : [];
  const more = h('a', { href: linkTo({ view: 'coverage', query, namespace }) }, 'Show all of them');
  return (
    strings.length > 0 &&
    h(
      'article',
      'card',
      h(
        'details',
        { open: true },
        h('summary', {}, `${count(strings.length, 'string')} without a picture`),
        h('ul', 'rows', ...strings.slice(0, AT_ONCE.strings).map(stringRow)),
        strings.length > AT_ONCE.strings && h('p', 'foot', more),
      ),
    )
  );
}
