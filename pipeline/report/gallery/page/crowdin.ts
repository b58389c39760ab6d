import { count } from '../../../shared/words.ts';
import type { GalleryString } from '../types.ts';
import { h, lazily, type Child } from './dom.ts';
import { failureRow } from './details.ts';
import { stringsFound } from './search.ts';
import { data, linkTo, pictures, type State, type View } from './state.ts';
import { stringRow } from './strings.ts';

const ROWS_AT_ONCE = 100;

const { error, failures: ofWrites = [] } = data.lastUpload ?? {};
const failures = [...(error ? [{ name: 'The upload stopped', reason: error }] : []), ...ofWrites];

export function crowdinBadge(): string | undefined {
  const { length } = data.strings.filter((string) => string.unmatched);
  return data.lastUpload && (failures.length > 0 ? `${failures.length} failed` : `${length} unmatched`);
}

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
  const link = (status: string, what: string): Child => {
    const { length } = pictures.filter(({ upload }) => upload === status);
    return length > 0 && h('a', { href: linkTo({ status }) }, `${count(length, 'picture')} ${what}`);
  };
  return {
    status: count(matched.length + unmatched.length, 'string'),
    nodes: [
      h(
        'p',
        'links',
        link('current', 'in Crowdin'),
        link('outdated', 'older there'),
        link('different', 'different there'),
        link('absent', 'not there'),
      ),
      failures.length > 0 &&
        h(
          'article',
          'card',
          h('h2', {}, `Failed (${failures.length})`),
          ...lazily(h('ul', 'rows'), failures, ROWS_AT_ONCE, ({ name, reason }) => failureRow(name, reason)),
        ),
      card('Unmatched, and so without a tag', unmatched),
      card('Found in Crowdin', matched),
    ],
  };
}
