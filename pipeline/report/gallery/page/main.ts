/** The gallery's script, which runs in the reader's browser. */
import { coverageView, percentBoxed } from './coverage.ts';
import { crowdinView } from './crowdin.ts';
import { find, h, present, type Child } from './dom.ts';
import { findingsView } from './findings.ts';
import { fitView } from './fit.ts';
import { STATUSES } from './picture.ts';
import { picturesView } from './pictures.ts';
import { data, linkTo, readState, widened, type State } from './state.ts';

const pictures = data.stories.flatMap((story) => story.pictures);
const unmatched = data.strings.filter((string) => string.unmatched).length;

/** A view without a badge has nothing to show. */
const VIEWS = [
  { name: '', title: 'Pictures', badge: pictures.length, render: picturesView },
  { name: 'coverage', title: 'Coverage', badge: `${percentBoxed(data.catalogs)}%`, render: coverageView },
  {
    name: 'findings',
    title: 'Findings',
    badge: data.findings.flatMap(({ items }) => items).length,
    render: findingsView,
  },
  { name: 'crowdin', title: 'Crowdin', badge: data.lastUpload && `${unmatched} unmatched`, render: crowdinView },
  { name: 'fit', title: 'Fit', badge: data.problems?.length, render: fitView },
] as const;

const CONTROLS = ['query', 'viewport', 'namespace', 'status'] as const;
const controlOf = (name: (typeof CONTROLS)[number]): HTMLInputElement => find(`header [name=${name}]`);
const tabs = VIEWS.filter(({ badge }) => badge !== undefined).map((view) => ({
  view,
  link: h('a', {}, view.title, h('span', 'badge', view.badge?.toLocaleString('en'))),
}));

function render(): void {
  const state = readState();
  const current = VIEWS.find(({ name }) => name === state.view) ?? VIEWS[0];
  for (const name of CONTROLS) controlOf(name).value = state[name];
  for (const { view, link } of tabs) {
    link.href = linkTo({ ...widened(state), view: view.name });
    link.ariaCurrent = view === current ? 'page' : null;
  }
  const main = find('main');
  const focused = main.contains(document.activeElement) ? document.activeElement : null;
  const treeScroll = main.querySelector('.tree')?.scrollTop;
  const { status, nodes } = current.render(state);
  find('#status').textContent = status;
  main.replaceChildren(...present(nodes));
  scrollTo(0, 0);
  main.querySelector('.tree')?.scrollTo(0, treeScroll ?? 0);
  if (state.mark) main.querySelector('.mark')?.scrollIntoView({ block: 'center' });
  // The element that had the focus is gone. Its like takes over, or else what the reader has come to.
  const successor = document.getElementById(focused?.id ?? '') ?? main.querySelector<HTMLElement>('h2 a') ?? main;
  if (focused) successor.focus({ preventScroll: true });
}

function go(state: State): void {
  history.replaceState(null, '', linkTo(state));
  render();
}

function addOptions(name: (typeof CONTROLS)[number], values: string[], textOf = (value: string) => value): void {
  controlOf(name).append(...[...new Set(values)].map((value) => new Option(textOf(value), value)));
  controlOf(name).hidden = values.length === 0;
}

/** When the pictures were taken and sent, and what was new then. */
function historyLine(): Child[] {
  const { lastShoot, lastUpload } = data;
  const time = (dateTime: string): Child =>
    h('time', { dateTime }, new Date(dateTime).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' }));
  const changes = (['new', 'changed'] as const).flatMap((status) => {
    const { length } = pictures.filter(({ change }) => change === status);
    return length > 0 ? h('a', { href: linkTo({ status }) }, `${length.toLocaleString('en')} ${status}`) : [];
  });
  const commit = lastShoot?.commit ? [', commit ', h('code', {}, lastShoot.commit.slice(0, 7))] : [];
  return [
    lastShoot && h('span', {}, 'Last run ', time(lastShoot.date), ...commit),
    ...(lastShoot && changes.length === 0 ? [h('span', {}, 'No picture changed')] : changes),
    lastUpload && h('span', {}, 'Uploaded ', time(lastUpload.date)),
  ];
}

addOptions('viewport', [...pictures, ...(data.problems ?? [])].map(({ viewport }) => viewport).sort());
addOptions('namespace', data.strings.map(({ namespace }) => namespace).sort());
addOptions(
  'status',
  Object.keys(STATUSES).filter((status) =>
    pictures.some(({ change, upload }) => status === change || status === upload),
  ),
  (status) => STATUSES[status as keyof typeof STATUSES],
);
find('nav').append(...tabs.map(({ link }) => link));
find('#history').append(...present(historyLine()));

for (const name of CONTROLS)
  controlOf(name).addEventListener('input', () =>
    go({ ...(name === 'query' ? widened(readState()) : readState()), [name]: controlOf(name).value }),
  );
addEventListener('hashchange', render);
addEventListener('keydown', (event) => {
  const query = controlOf('query');
  if (event.key === 'Escape') go({ ...widened(readState()), query: '' });
  if (event.key !== '/' || event.target === query) return;
  event.preventDefault();
  query.focus();
});
find('#theme').addEventListener('click', () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
});
render();
