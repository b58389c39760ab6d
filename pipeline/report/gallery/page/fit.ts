import { count } from '../../../shared/words.ts';
import type { Exhibit } from '../../fit.ts';
import type { GalleryData } from '../types.ts';
import { h, lazily } from './dom.ts';
import { matcherFor, searchable } from './search.ts';
import { excerptOf, urlOf } from './stage.ts';
import { data, labelOf, type State, type View } from './state.ts';

type Problem = NonNullable<GalleryData['problems']>[number];

const CARDS_AT_ONCE = 20;

export function fitView({ query, viewport, namespace }: State): View {
  const matches = matcherFor(query);
  const problems = (data.problems ?? []).filter(
    (problem) =>
      matches(wordsOf(problem)) &&
      (!namespace || problem.namespace === namespace) &&
      (!viewport || problem.places.some((place) => place.viewport === viewport)),
  );
  const none = data.problems?.length ? 'No problem matches.' : 'Every translation that was tried fits.';
  return {
    status: count(problems.length, 'problem'),
    nodes: problems.length > 0 ? lazily(h('div'), problems, CARDS_AT_ONCE, problemCard) : [h('p', 'empty', none)],
  };
}

const wordsOf = (problem: Problem): string =>
  searchable(
    [labelOf(problem), problem.locale, problem.fault, problem.source.text, problem.translation.text]
      .concat(problem.places.map(({ storyId }) => storyId))
      .join('\n'),
  );

function problemCard(problem: Problem): HTMLElement {
  const { locale, fault, source, translation, storyId, viewport, places } = problem;
  const side = (language: string, { text, picture, image, box }: Exhibit): HTMLElement =>
    h(
      'figure',
      {},
      h(
        'figcaption',
        {},
        h('a', { href: urlOf(picture) }, language),
        h('span', { className: 'text', dir: 'auto' }, text),
      ),
      excerptOf(picture, image, box, `${text} in ${storyId}`),
    );
  const others = places.length > 1 ? `, and ${count(places.length - 1, 'other place')}` : '';
  return h(
    'article',
    'card',
    h('h2', {}, `In ${locale}, it ${fault}`, h('code', {}, labelOf(problem))),
    h('div', 'pair', side('Source', source), side(locale, translation)),
    h('p', 'foot', `${storyId} at ${viewport}${others}`),
  );
}
