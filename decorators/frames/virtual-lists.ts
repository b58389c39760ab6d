/** A virtual list renders only the rows in view, so each place in it is another page with a proof of its own. */
import { keyOf, type PageSettings } from '../protocol/index.ts';
import type { Scene } from '../visibility/scene.ts';
import { promptFrame } from '../waiting/frames.ts';
import { keepScroll } from '../waiting/lazy-content.ts';
import { letPageReact } from '../waiting/settle.ts';
import { frameShot, takeView, type Target, type View } from './view.ts';

export interface VirtualList {
  panel: Element;
  axis: 'top' | 'left';
}

const MAX_VIEWS = 20;
/** Rows are mostly alike, so a list is left once this many pages in a row have shown no further key. */
const MAX_FRUITLESS_PAGES = 3;
/** A row that one page cuts off, or a sticky header covers, is whole in the next. */
const PAGE = 0.75;

const sizeOf = ({ panel, axis }: VirtualList): number => (axis === 'top' ? panel.clientHeight : panel.clientWidth);
const placeOf = ({ panel, axis }: VirtualList): number => (axis === 'top' ? panel.scrollTop : panel.scrollLeft);

/** The panels that scroll on where their text ends, and then show other text. */
export async function findVirtualLists(scene: Scene): Promise<VirtualList[]> {
  const { page, geometry } = scene;
  const panels = page.elements.filter((element) => /auto|scroll/.test(geometry.style(element).overflow));
  const lists = panels.flatMap((panel) => (['top', 'left'] as const).map((axis) => ({ panel, axis })));
  const trials = lists.map((list) => ({ list, to: startOfBlank(list, scene) }));

  const found: VirtualList[] = [];
  for (const { list, to } of trials) {
    if (to === undefined) continue;
    const [scrollBack, before] = [keepScroll(list.panel), list.panel.textContent];
    await scrollTo(list, to);
    if (list.panel.textContent !== before) found.push(list);
    scrollBack();
    await letPageReact();
  }
  return found;
}

/** Pages through the lists, and keeps each view that may show a key which `main` does not. */
export async function takeVirtualViews(
  lists: VirtualList[],
  main: View,
  target: Target,
  settings: PageSettings,
): Promise<View[]> {
  const keysIn = ({ shot, proof }: View): string[] =>
    proof.candidates.filter((one) => shot.sightingOf(one)).map(({ message }) => keyOf(message));
  const shown = new Set(lists.length > 0 ? keysIn(main) : []);
  const views: View[] = [];

  for (const list of lists) {
    const scrollBack = keepScroll(list.panel);
    for (let fruitless = 0; fruitless < MAX_FRUITLESS_PAGES && views.length < MAX_VIEWS;) {
      const from = placeOf(list);
      await scrollTo(list, from + PAGE * sizeOf(list));
      if (placeOf(list) === from) break;
      const view = await takeView(frameShot(target, settings), subjectAt(list, target), settings);
      const news = keysIn(view).filter((key) => !shown.has(key));
      for (const key of news) shown.add(key);
      if (news.length > 0) views.push(view);
      fruitless = news.length > 0 ? 0 : fruitless + 1;
    }
    scrollBack();
    await letPageReact();
  }
  return views;
}

/** The same rows come back only in this page, by scrolling to them. */
function subjectAt(list: VirtualList, target: Target): Target {
  const place = placeOf(list);
  const refresh = async (): Promise<void> => {
    list.panel.scrollTo({ [list.axis]: place, behavior: 'instant' });
    await promptFrame();
    await target.refresh?.();
  };
  return {
    ...target,
    markedPageFirst: false,
    readMarkedPage: () => Promise.resolve(null),
    readCatalogPage: undefined,
    refresh,
    remount: undefined,
  };
}

async function scrollTo({ panel, axis }: VirtualList, place: number): Promise<void> {
  panel.scrollTo({ [axis]: place, behavior: 'instant' });
  await letPageReact();
}

/** Where the panel's text ends, if a good part of a page comes after that. */
function startOfBlank(list: VirtualList, { page, geometry }: Scene): number | undefined {
  const { panel, axis } = list;
  const [length, far] =
    axis === 'top' ? [panel.scrollHeight, 'bottom' as const] : [panel.scrollWidth, 'right' as const];
  if (length < 1.5 * sizeOf(list)) return undefined;
  const ends = page.pieces
    .filter(({ element }) => panel.contains(element))
    .map(({ element }) => geometry.rect(element)[far]);
  const end = Math.max(...ends) - geometry.rect(panel)[axis] + placeOf(list);
  return ends.length > 0 && length - end > sizeOf(list) / 2 ? end : undefined;
}
