import { sum } from '../../../shared/collections.ts';
import { count } from '../../../shared/words.ts';
import type { GalleryData, GalleryString } from '../types.ts';
import { h, lazily, type Child } from './dom.ts';
import { stringsFound } from './search.ts';
import { data, linkTo, type State, type View } from './state.ts';
import { noteOnUnlisted, stringRow } from './strings.ts';

const ROWS_AT_ONCE = 100;
type Catalog = GalleryData['catalogs'][number];
const GROUPS: { title: string; has(string: GalleryString): boolean; total(catalog: Catalog): number }[] = [
  { title: 'Never resolved', has: ({ standing }) => standing === 'neverResolved', total: (one) => one.neverResolved },
  {
    title: 'Resolved, but never visible',
    has: ({ standing }) => standing === 'neverVisible',
    total: (one) => one.neverVisible,
  },
  {
    title: "Boxed only as an element's attribute",
    has: ({ onlyAttribute }) => onlyAttribute === true,
    total: (one) => one.boxed - one.readable,
  },
  {
    title: 'Boxed and readable',
    has: ({ standing, onlyAttribute }) => standing === 'boxed' && !onlyAttribute,
    total: (one) => one.readable,
  },
];

const FILES_AT_ONCE = 8;

const stringsIn = (catalogs: Catalog[]): number =>
  sum(catalogs.map((one) => one.boxed + one.neverVisible + one.neverResolved));
const percentOf = (part: number, catalogs: Catalog[]): number => Math.floor((100 * part) / (stringsIn(catalogs) || 1));

export const percentBoxed = (catalogs: Catalog[]): number =>
  percentOf(sum(catalogs.map(({ boxed }) => boxed)), catalogs);

export function coverageView(state: State): View {
  const { query, namespace } = state;
  const found = stringsFound(state, { inFiles: true }).filter(({ standing }) => standing);
  const cards = data.catalogs.flatMap((catalog, index) => {
    const own = found.filter((string) => string.catalog === index);
    if (own.length === 0 && (query || namespace)) return [];
    const percent = percentBoxed([catalog]);
    const meter = h('progress', { value: percent, max: 100, ariaLabel: 'Strings with a picture' });
    const groups = GROUPS.map((group) => {
      const { title } = group;
      const strings = own.filter((string) => group.has(string));
      const total = query ? strings.length : group.total(catalog);
      return (
        total > 0 &&
        h(
          'details',
          { open: !title.startsWith('Boxed') || query !== '' },
          h('summary', {}, `${title} (${total.toLocaleString('en')})`),
          ...lazily(h('ul', 'rows'), strings, ROWS_AT_ONCE, stringRow),
        )
      );
    });
    return h(
      'article',
      'card',
      h(
        'h2',
        {},
        catalog.file,
        h('span', 'meter', meter, `${percent}%, ${percentOf(catalog.readable, [catalog])}% readable`),
      ),
      ...groups,
    );
  });
  const none =
    data.catalogs.length > 0
      ? 'No string matches.'
      : 'No source catalog was found. List the catalogs in crowdin.yml or in the catalogs setting.';
  return {
    status: count(found.length, 'string'),
    nodes: [
      total(),
      noteOnUnlisted(),
      storiesToWrite(state, found),
      ...(cards.length > 0 ? cards : [h('p', 'empty', none)]),
    ],
  };
}

function total(): Child {
  const { catalogs } = data;
  const [boxed, readable] = [sum(catalogs.map((one) => one.boxed)), sum(catalogs.map((one) => one.readable))].map(
    (number) => number.toLocaleString('en'),
  );
  const whole = count(stringsIn(catalogs), 'string');
  return (
    catalogs.length > 0 &&
    h(
      'p',
      'total',
      `${boxed} of ${whole} have a picture (${percentBoxed(catalogs)}%), and ${readable} can be read in it.`,
    )
  );
}

/** The files that use the strings which no story resolves, those with the most first. */
function storiesToWrite({ query, namespace }: State, found: GalleryString[]): Child {
  const used = new Set(found.flatMap(({ usedIn = [] }) => usedIn));
  const files = (data.storiesToWrite ?? []).filter(({ file }) => !(query || namespace) || used.has(file));
  const listOf = (some: typeof files): HTMLElement =>
    h(
      'ul',
      'rows',
      ...some.map(({ file, strings }) =>
        h(
          'li',
          {},
          h('code', {}, file),
          h('a', { href: linkTo({ view: 'coverage', query: file }) }, count(strings, 'string')),
        ),
      ),
    );
  const rest = files.slice(FILES_AT_ONCE);
  return (
    files.length > 0 &&
    h(
      'article',
      'card',
      h('h2', {}, `Stories to write (${count(files.length, 'file')})`),
      listOf(files.slice(0, FILES_AT_ONCE)),
      rest.length > 0 && h('details', {}, h('summary', {}, `${rest.length} more`), listOf(rest)),
    )
  );
}
