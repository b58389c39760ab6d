import { count } from '../../../shared/words.ts';
import type { GalleryString } from '../types.ts';
import { h, lazily, type Child } from './dom.ts';
import { stringsFound } from './search.ts';
import { data, linkTo, type State, type View } from './state.ts';
import { stringRow } from './strings.ts';

const ROWS_AT_ONCE = 100;

/** What the last upload left in Crowdin. */
export function crowdinView(state: State): View {
  const found = stringsFound(state);
  const unmatched = found.filter((string) => string.unmatched);
  const matched = found.filter((string) => string.url && !string.unmatched);
  const card = (title: string, strings: GalleryString[]): Child =>
    strings.length > 0 &&
    h(
      'article',
      'card',
      h('h2', {}, `${title} (${strings.length.toLocaleString('en')})`),
      ...lazily(h('ul', 'rows'), strings, ROWS_AT_ONCE, stringRow),
    );
  const pictures = data.stories.flatMap((story) => story.pictures);
  const link = (status: string, what: string): Child => {
    const { length } = pictures.filter(({ upload }) => upload === status);
    return length > 0 && h('a', { href: linkTo({ status }) }, `${count(length, 'picture')} ${what}`);
  };
  return {
    status: count(matched.length + unmatched.length, 'string'),
    nodes: [
      h('p', 'links', link('current', 'in Crowdin'), link('outdated', 'changed since'), link('absent', 'not sent')),
      card('Unmatched, and so without a tag', unmatched),
      card('Found in Crowdin', matched),
    ],
  };
}
