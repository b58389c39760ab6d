import { sum } from '../../../shared/collections.ts';
import { count } from '../../../shared/words.ts';
import { nameOfString, type Exhibit } from '../../fit.ts';
import type { FitCheck, GalleryProblem as Problem } from '../types.ts';
import { failureRow } from './details.ts';
import { grouped, h, lazily, timeOf, type Child } from './dom.ts';
import { matcherFor, searchable } from './search.ts';
import { excerptOf, urlOf } from './stage.ts';
import { data, labelOf, type State, type View } from './state.ts';

const AT_ONCE = { cards: 20, failures: 100 };

export function fitBadge(): string | number | undefined {
  const { scopes: [all] = [], failures = [] } = data.fit ?? {};
  const { size: failed } = new Set(failures.map(({ storyId }) => storyId));
  return all && (failed > 0 ? `${all.problems.length}, ${failed} failed` : all.problems.length);
}

export function fitView({ query, viewport, namespace, locale }: State): View {
  const scope = data.fit?.scopes.find((one) => one.viewport === viewport);
  const isInLanguage = (one: { locale: string }): boolean => !locale || one.locale === locale;
  const checks = scope?.checks.filter(isInLanguage) ?? [];
  const all = scope?.problems.filter(isInLanguage) ?? [];
  const matches = matcherFor(query);
  const problems = all.filter((one) => matches(wordsOf(one)) && (!namespace || one.namespace === namespace));
  const failures = data.fit?.failures.filter(
    (one) =>
      isInLanguage(one) &&
      (!viewport || one.viewport === viewport) &&
      matches(searchable(`${one.storyId}\n${one.reason}`)),
  );
  return {
    status: count(problems.length, 'problem'),
    nodes: [
      checks.length > 0 &&
        h('article', 'card', h('h2', {}, 'What was checked'), h('ul', 'rows', ...checks.map(checkRow))),
      failuresCard(failures ?? [], problems.length === 0),
      ...lazily(h('div'), problems, AT_ONCE.cards, problemCard),
      problems.length === 0 && h('p', 'empty', all.length > 0 ? 'No problem matches.' : verdictOn(checks)),
    ],
  };
}

function verdictOn(checks: FitCheck[]): string {
  const judged = sum(checks.map(({ strings, checked }) => strings ?? checked));
  if (judged === 0) return 'No translation was judged.';
  const isWhole = checks.every(({ failed, withoutFont }) => failed + withoutFont === 0);
  return isWhole
    ? 'Every translation that was judged fits.'
    : 'No problem was found, but not every story could be checked.';
}

function checkRow({ locale, date, viewports, checked, failed, withoutFont, strings }: FitCheck): HTMLElement {
  const stories = count(Math.max(data.fit?.stories ?? 0, checked), 'story', 'stories');
  const facts = [
    `${checked.toLocaleString('en')} of ${stories} checked`,
    strings !== undefined && `${count(strings, 'string')} judged`,
    failed > 0 && `${failed} failed`,
    withoutFont > 0 && `${withoutFont} not judged for lack of a font`,
  ];
  return h(
    'li',
    {},
    h('span', 'text', `${locale}, at ${viewports.join(' and ')}`),
    h('span', {}, facts.filter(Boolean).join(', ')),
    date !== undefined && h('span', 'note', 'Last tried ', timeOf(date)),
  );
}

function failuresCard(failures: NonNullable<typeof data.fit>['failures'], open: boolean): Child {
  const stories = grouped(failures, ({ storyId }) => storyId);
  const rows = lazily(h('ul', 'rows'), stories, AT_ONCE.failures, ([storyId, own]) =>
    failureRow(storyId, own[0].reason, own.map(({ locale, viewport }) => `${locale} at ${viewport}`).join(', ')),
  );
  const summary = h('summary', {}, `${count(stories.length, 'story', 'stories')} failed, and could not be checked`);
  return stories.length > 0 && h('article', 'card', h('details', { open }, summary, ...rows));
}

const wordsOf = (problem: Problem): string =>
  searchable(
    [labelOf(problem), problem.locale, problem.fault, problem.source.text, problem.translation.text]
      .concat(problem.places.map(({ storyId }) => storyId))
      .join('\n'),
  );

function problemCard(problem: Problem): HTMLElement {
  const { locale, fault, source, translation, storyId, viewport, frame, places } = problem;
  const side = (language: string, { text, picture, image, box, harmed }: Exhibit): HTMLElement =>
    h(
      'figure',
      {},
      h(
        'figcaption',
        {},
        h('a', { href: urlOf(picture) }, language),
        h('span', { className: 'text', dir: 'auto' }, text),
      ),
      excerptOf(picture, image, { box, harmed }, `${text} in ${storyId}`),
    );
  const others = places.length > 1 ? `, and ${count(places.length - 1, 'other place')}` : '';
  return h(
    'article',
    'card',
    h('h2', {}, `In ${locale}, it ${fault}`, h('code', {}, nameOfString(problem))),
    h('div', 'pair', side('Source', source), side(locale, translation)),
    h('p', 'foot', `${storyId} at ${viewport}${frame ? `, ${frame}` : ''}${others}`),
  );
}
