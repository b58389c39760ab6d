import type { Standing } from '../../coverage.ts';
import type { GalleryString } from '../types.ts';
import { counted, h, lazily } from './dom.ts';
import { data, labelOf, linkTo, searchable, stringsFound, type State, type View } from './state.ts';

const ROWS_AT_ONCE = 100;
const TITLES: Record<Standing, string> = {
  neverResolved: 'Never resolved',
  neverVisible: 'Resolved, but never visible',
  boxed: 'Boxed',
};

export function percentBoxed(strings: GalleryString[]): number {
  const catalogued = strings.filter(({ catalog }) => catalog);
  return Math.floor(
    (100 * catalogued.filter(({ standing }) => standing === 'boxed').length) / (catalogued.length || 1),
  );
}

export function coverageView(state: State): View {
  const found = stringsFound(searchable(state.query.trim()));
  const matching = data.strings.filter(
    (string, index) => string.catalog && found[index] && (!state.namespace || string.namespace === state.namespace),
  );
  const cards = [...new Set(matching.map(({ catalog }) => catalog))].map((catalog) => {
    const percent = percentBoxed(data.strings.filter((string) => string.catalog === catalog));
    const meter = h('progress', { value: percent, max: 100, ariaLabel: 'Strings with a picture' });
    const groups = Object.entries(TITLES).map(([standing, title]) => {
      const strings = matching.filter((string) => string.catalog === catalog && string.standing === standing);
      const open = standing !== 'boxed' || state.query !== '';
      return (
        strings.length > 0 &&
        h(
          'details',
          { open },
          h('summary', {}, `${title} (${strings.length})`),
          ...lazily(h('ul', 'rows'), strings, ROWS_AT_ONCE, stringRow),
        )
      );
    });
    return h('article', 'card', h('h2', {}, catalog, h('span', 'meter', meter, `${percent}%`)), ...groups);
  });
  const none = data.strings.some(({ catalog }) => catalog)
    ? 'No string matches.'
    : 'No source catalog was found. List the catalogs in crowdin.yml or in the catalogs setting.';
  return { status: counted(matching.length, 'string'), nodes: cards.length > 0 ? cards : [h('p', 'empty', none)] };
}

function stringRow(string: GalleryString): HTMLElement {
  const key = h('code', {}, string.key);
  const where =
    string.standing === 'boxed'
      ? h('a', { href: linkTo({ string: labelOf(string) }) }, 'Show its pictures')
      : (string.references ?? string.usedIn)?.join(', ') || (string.usedIn && 'No source file mentions it');
  return h('li', {}, h('span', { className: 'text', dir: 'auto' }, string.text), key, h('span', 'where', where));
}
