import { count, headlineOf } from '../../../shared/words.ts';
import type { Finding } from '../../findings.ts';
import { h, lazily } from './dom.ts';
import { matcherFor, searchable } from './search.ts';
import { data, linkTo, type State, type View } from './state.ts';

const ROWS_AT_ONCE = 100;
const PLACES_SHOWN = 3;

export function findingsView(state: State): View {
  const hasWords = matcherFor(state.query);
  const matches = ({ subject, detail = '', places }: Finding): boolean =>
    hasWords(searchable([subject, detail, ...places.map(({ storyId }) => storyId)].join('\n')));
  const groups = data.findings
    .map(({ title, items }) => ({ title, items: items.filter(matches) }))
    .filter(({ items }) => items.length > 0);
  const cards = groups.map(({ title, items }) =>
    h(
      'article',
      'card',
      h('h2', {}, `${title} (${items.length})`),
      ...lazily(h('ul', 'rows'), items, ROWS_AT_ONCE, findingRow),
    ),
  );
  return {
    status: count(groups.flatMap(({ items }) => items).length, 'finding'),
    nodes: cards.length > 0 ? cards : [h('p', 'empty', 'Nothing was found.')],
  };
}

function findingRow({ subject, detail = '', places }: Finding): HTMLElement {
  const links = places.slice(0, PLACES_SHOWN).map(({ storyId, picture, boxes = [] }) => {
    const mark = boxes.flatMap(({ x, y, width, height }) => [x, y, width, height]).join();
    return picture ? h('a', { href: linkTo({ story: storyId, picture, mark }) }, storyId) : h('span', {}, storyId);
  });
  const rest = places.length > PLACES_SHOWN && `and ${places.length - PLACES_SHOWN} more`;
  return h(
    'li',
    {},
    h('span', { className: 'text', dir: 'auto' }, subject),
    detailOf(detail),
    h('span', 'where', ...links, rest),
  );
}

function detailOf(detail: string): HTMLElement {
  const headline = headlineOf(detail);
  if (headline === detail.trim()) return h('span', 'where', detail);
  return h('details', 'where', h('summary', {}, headline), h('pre', { tabIndex: 0 }, detail));
}
