/** The gallery's script, which runs in the reader's browser. */
import { count } from '../../../shared/words.ts';
import { coverageView, percentBoxed } from './coverage.ts';
import { crowdinBadge, crowdinView } from './crowdin.ts';
import { find, h, present, timeOf, type Child } from './dom.ts';
import { findingsView } from './findings.ts';
import { fitBadge, fitView } from './fit.ts';
import { STATUSES } from './picture.ts';
import { picturesView } from './pictures.ts';
import { rememberPosition, returnTo, type Position } from './reading-position.ts';
import { statusesOf } from './selection.ts';
import { data, linkTo, pictures, readState, widened, type State, type View } from './state.ts';
import { restoreTheme, switchTheme } from './theme.ts';

const FILTERS = ['viewport', 'namespace', 'status', 'locale'] as const;
type Filter = (typeof FILTERS)[number];

interface ViewSpec {
  name: string;
  title: string;
  /** A view without one has nothing to show. */
  badge: string | number | undefined;
  render(state: State): View;
  /** Those that apply to it. The others are hidden. */
  filters: Filter[];
}

const OF_PICTURES: Filter[] = ['viewport', 'namespace', 'status'];
const VIEWS: [ViewSpec, ...ViewSpec[]] = [
  { name: '', title: 'Pictures', badge: pictures.length, render: picturesView, filters: OF_PICTURES },
  {
    name: 'coverage',
    title: 'Coverage',
    badge: `${percentBoxed(data.catalogs)}%`,
    render: coverageView,
    filters: ['namespace'],
  },
  {
    name: 'findings',
    title: 'Findings',
    badge: data.findings.flatMap(({ items }) => items).length,
    render: findingsView,
    filters: OF_PICTURES,
  },
  { name: 'crowdin', title: 'Crowdin', badge: crowdinBadge(), render: crowdinView, filters: ['namespace'] },
  { name: 'fit', title: 'Fit', badge: fitBadge(), render: fitView, filters: ['viewport', 'namespace', 'locale'] },
];

const query = find<HTMLInputElement>('header [name=query]');
const selectOf = (name: Filter): HTMLSelectElement => find(`header [name=${name}]`);
const tabs = VIEWS.filter(({ badge }) => badge !== undefined).map((view) => ({
  view,
  link: h('a', {}, view.title, h('span', 'badge', view.badge?.toLocaleString('en'))),
}));

function render(): void {
  const state = readState();
  const current = VIEWS.find(({ name }) => name === state.view) ?? VIEWS[0];
  query.value = state.query;
  for (const name of FILTERS) {
    const select = selectOf(name);
    select.value = state[name];
    select.hidden = select.length === 1 || !current.filters.includes(name);
  }
  for (const { view, link } of tabs) {
    link.href = linkTo({ ...widened(state), view: view.name });
    link.ariaCurrent = view === current ? 'page' : null;
  }
  const main = find('main');
  const focused = main.contains(document.activeElement) ? document.activeElement : null;
  const usesKeyboard = focused?.matches(':focus-visible');
  const treeScroll = main.querySelector('.tree')?.scrollTop;
  const { status, nodes } = current.render(state);
  find('#status').textContent = status;
  main.replaceChildren(...present(nodes));
  main.querySelector('.tree')?.scrollTo(0, treeScroll ?? 0);
  if (history.state) return returnTo(history.state as Position);

  scrollTo(0, 0);
  // The element that had the focus is gone. Its like takes over, or else what the reader has come to.
  const successor = document.getElementById(focused?.id ?? '') ?? main.querySelector<HTMLElement>('h2 a') ?? main;
  if (focused) successor.focus({ preventScroll: !usesKeyboard || successor === main });
  if (state.mark) main.querySelector('.mark')?.scrollIntoView({ block: 'center' });
}

/** Back undoes it, unless it only goes on with the last step, as each further letter of a search does. */
function go(state: State, continuesStep = false): void {
  if (linkTo(state) === linkTo(readState())) return;
  rememberPosition();
  history[continuesStep ? 'replaceState' : 'pushState'](null, '', linkTo(state));
  render();
}

function addOptions(name: Filter, values: string[], textOf = (value: string) => value): void {
  selectOf(name).append(...[...new Set(values)].map((value) => new Option(textOf(value), value)));
  selectOf(name).addEventListener('input', () => go({ ...readState(), [name]: selectOf(name).value }));
}

/** When the pictures were taken and sent, and what was new then. */
function historyLine(): Child[] {
  const { lastShoot, lastUpload } = data;
  const linksTo = (...statuses: string[]): HTMLElement[] =>
    statuses.flatMap((status) => {
      const { length } = pictures.filter((picture) => statusesOf(picture).includes(status));
      return length > 0 ? h('a', { href: linkTo({ status }) }, `${length.toLocaleString('en')} ${status}`) : [];
    });
  const changes = linksTo('new', 'changed');
  const commit = lastShoot?.commit ? [', commit ', h('code', {}, lastShoot.commit.slice(0, 7))] : [];
  const failures = (lastUpload?.failures?.length ?? 0) + (lastUpload?.error ? 1 : 0);
  return [
    lastShoot && h('span', {}, 'Last shoot ', timeOf(lastShoot.date), ...commit),
    ...(lastShoot && changes.length === 0 ? [h('span', {}, 'No picture changed')] : changes),
    ...linksTo('failing'),
    lastUpload && h('span', {}, 'Last upload ', timeOf(lastUpload.date)),
    failures > 0 && h('a', { href: linkTo({ view: 'crowdin' }) }, `with ${count(failures, 'failure')}`),
  ];
}

const [fitInAll, ...fitByViewport] = data.fit?.scopes ?? [];
const places = data.findings.flatMap(({ items }) => items.flatMap((finding) => finding.places));
addOptions('viewport', [...pictures, ...places, ...fitByViewport].map(({ viewport }) => viewport).sort());
addOptions('namespace', [...data.strings, ...(fitInAll?.problems ?? [])].map(({ namespace }) => namespace).sort());
addOptions(
  'status',
  Object.keys(STATUSES).filter((status) => pictures.some((picture) => statusesOf(picture).includes(status))),
  (status) => STATUSES[status as keyof typeof STATUSES],
);
addOptions('locale', fitInAll?.checks.map(({ locale }) => locale) ?? []);
find('nav').append(...tabs.map(({ link }) => link));
find('#history').append(...present(historyLine()));

query.addEventListener('input', () =>
  go({ ...widened(readState()), query: query.value }, readState().query !== '' && query.value !== ''),
);
addEventListener('hashchange', render);
addEventListener('click', ({ target }) => (target as Element).closest('a') && rememberPosition(), { capture: true });
addEventListener('scrollend', rememberPosition);
addEventListener('keydown', (event) => {
  if (event.key === 'Escape') go({ ...widened(readState()), query: '' });
  if (event.key !== '/' || event.target === query) return;
  event.preventDefault();
  query.focus();
});
find('#theme').addEventListener('click', switchTheme);
history.scrollRestoration = 'manual';
restoreTheme();
render();
