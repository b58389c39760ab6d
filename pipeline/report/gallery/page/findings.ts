import { count } from '../../../shared/words.ts';
import type { Finding, Place } from '../../findings.ts';
import { detailOf } from './details.ts';
import { grouped, h, lazily } from './dom.ts';
import { matcherFor, searchable } from './search.ts';
import { statusesOf } from './selection.ts';
import { data, linkTo, pictures, type State, type View } from './state.ts';

const ROWS_AT_ONCE = 100;
const STORIES_SHOWN = 3;

const pictureAt = new Map(pictures.map((picture) => [picture.file, picture]));

export function findingsView(state: State): View {
  const hasWords = matcherFor(state.query);
  const narrowed = (finding: Finding): Finding[] => {
    const { subject, detail = '' } = finding;
    const places = finding.places.filter(
      (place) => isWanted(finding, place, state) && hasWords(searchable([subject, detail, place.storyId].join('\n'))),
    );
    return places.length > 0 ? [{ ...finding, places }] : [];
  };
  const groups = data.findings
    .map(({ title, items }) => ({ title, items: items.flatMap(narrowed) }))
    .filter(({ items }) => items.length > 0);
  const cards = groups.map(({ title, items }) =>
    h(
      'article',
      'card',
      h('h2', {}, `${title} (${items.length})`),
      ...lazily(h('ul', 'rows'), items, ROWS_AT_ONCE, findingRow),
    ),
  );
  const none = data.findings.length > 0 ? 'No finding matches.' : 'Nothing was found.';
  return {
    status: count(groups.flatMap(({ items }) => items).length, 'finding'),
    nodes: cards.length > 0 ? cards : [h('p', 'empty', none)],
  };
}

/** A finding that is about no key belongs to the namespaces in its picture. */
function isWanted(finding: Finding, place: Place, { viewport, namespace, status }: State): boolean {
  const picture = pictureAt.get(place.picture ?? '');
  const messages = data.images[picture?.image ?? -1]?.messages ?? [];
  const namespaces = (): unknown[] =>
    finding.namespace ? [finding.namespace] : messages.map(([string]) => data.strings[string]?.namespace);
  return (
    (!viewport || place.viewport === viewport) &&
    (!namespace || namespaces().includes(namespace)) &&
    (!status || (picture !== undefined && statusesOf(picture).includes(status)))
  );
}

function findingRow({ subject, detail = '', places }: Finding): HTMLElement {
  const links = grouped(places, ({ storyId }) => storyId).map(([storyId, [{ picture, boxes = [] }]]) => {
    const mark = boxes.flatMap(({ x, y, width, height }) => [x, y, width, height]).join();
    return picture ? h('a', { href: linkTo({ story: storyId, picture, mark }) }, storyId) : h('span', {}, storyId);
  });
  const rest = links.splice(STORIES_SHOWN);
  const more = rest.length > 0 && h('details', 'where', h('summary', {}, `and ${rest.length} more`), ...rest);
  return h(
    'li',
    {},
    h('span', { className: 'text', dir: 'auto' }, subject),
    detailOf(detail),
    h('div', 'where', ...links, more),
  );
}
