import { count } from '../../../shared/words.ts';
import type { Standing } from '../../coverage.ts';
import type { GalleryData } from '../types.ts';
import { h, lazily } from './dom.ts';
import { stringsFound } from './search.ts';
import { data, type State, type View } from './state.ts';
import { noteOnUnlisted, stringRow } from './strings.ts';

const ROWS_AT_ONCE = 100;
const TITLES: [Standing, string][] = [
  ['neverResolved', 'Never resolved'],
  ['neverVisible', 'Resolved, but never visible'],
  ['boxed', 'Boxed'],
];

export function percentBoxed(catalogs: GalleryData['catalogs']): number {
  const sum = (...standings: Standing[]): number =>
    catalogs.flatMap((catalog) => standings.map((standing) => catalog[standing])).reduce((a, b) => a + b, 0);
  return Math.floor((100 * sum('boxed')) / (sum('boxed', 'neverVisible', 'neverResolved') || 1));
}

export function coverageView(state: State): View {
  const { query, namespace } = state;
  const found = stringsFound(state).filter(({ standing }) => standing);
  const cards = data.catalogs.flatMap((catalog, index) => {
    const own = found.filter((string) => string.catalog === index);
    if (own.length === 0 && (query || namespace)) return [];
    const percent = percentBoxed([catalog]);
    const meter = h('progress', { value: percent, max: 100, ariaLabel: 'Strings with a picture' });
    const groups = TITLES.map(([standing, title]) => {
      const strings = own.filter((string) => string.standing === standing);
      const total = query ? strings.length : catalog[standing];
      return (
        total > 0 &&
        h(
          'details',
          { open: standing !== 'boxed' || query !== '' },
          h('summary', {}, `${title} (${total.toLocaleString('en')})`),
          ...lazily(h('ul', 'rows'), strings, ROWS_AT_ONCE, stringRow),
        )
      );
    });
    return h('article', 'card', h('h2', {}, catalog.file, h('span', 'meter', meter, `${percent}%`)), ...groups);
  });
  const none =
    data.catalogs.length > 0
      ? 'No string matches.'
      : 'No source catalog was found. List the catalogs in crowdin.yml or in the catalogs setting.';
  return {
    status: count(found.length, 'string'),
    nodes: [noteOnUnlisted(), ...(cards.length > 0 ? cards : [h('p', 'empty', none)])],
  };
}
