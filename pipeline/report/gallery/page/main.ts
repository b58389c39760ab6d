/** The gallery's script, which runs in the reader's browser. */
import { coverageView, percentBoxed } from './coverage.ts';
import { find, h } from './dom.ts';
import { findingsView } from './findings.ts';
import { picturesView } from './pictures.ts';
import { data, linkTo, readState } from './state.ts';

const VIEWS = [
  {
    name: '',
    title: 'Pictures',
    badge: `${data.stories.flatMap(({ pictures }) => pictures).length}`,
    render: picturesView,
  },
  { name: 'coverage', title: 'Coverage', badge: `${percentBoxed(data.strings)}%`, render: coverageView },
  {
    name: 'findings',
    title: 'Findings',
    badge: `${data.findings.flatMap(({ items }) => items).length}`,
    render: findingsView,
  },
] as const;

const controls = {
  query: find<HTMLInputElement>('#query'),
  viewport: find<HTMLSelectElement>('#viewport'),
  namespace: find<HTMLSelectElement>('#namespace'),
};
const tabs = VIEWS.map((view) => ({ view, link: h('a', {}, view.title, h('span', 'badge', view.badge)) }));

function render(): void {
  const state = readState();
  const current = VIEWS.find(({ name }) => name === state.view) ?? VIEWS[0];
  for (const name of ['query', 'viewport', 'namespace'] as const) controls[name].value = state[name];
  for (const { view, link } of tabs) {
    link.href = linkTo({ ...state, view: view.name, story: '', string: '' });
    link.ariaCurrent = view === current ? 'page' : null;
  }
  const { status, nodes } = current.render(state);
  find('#status').textContent = status;
  find('main').replaceChildren(...nodes);
  scrollTo(0, 0);
}

function addOptions(select: HTMLSelectElement, values: string[]): void {
  select.append(...[...new Set(values)].sort().map((value) => new Option(value, value)));
}

addOptions(
  controls.viewport,
  data.stories.flatMap(({ pictures }) => pictures.map(({ viewport }) => viewport)),
);
addOptions(
  controls.namespace,
  data.strings.map(({ namespace }) => namespace),
);
find('nav').append(...tabs.map(({ link }) => link));

for (const [name, control] of Object.entries(controls)) {
  control.addEventListener('input', () => {
    const widened = name === 'query' ? { story: '', string: '' } : {};
    history.replaceState(null, '', linkTo({ ...readState(), ...widened, [name]: control.value }));
    render();
  });
}
addEventListener('hashchange', render);
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === controls.query) return;
  event.preventDefault();
  controls.query.focus();
});
find('#theme').addEventListener('click', () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
});
render();
