/** Photographs strings where they stand, with their translation and without, scrolling to them as a user could. */
import { viewportRect } from '../frames/region.ts';
import { Shot } from '../frames/shot.ts';
import { boxWithin, hasArea, heightOf, intersect, union, widthOf, type Rect } from '../layout/rect.ts';
import type { Illustration, Misfit, PageSettings } from '../protocol/index.ts';
import { lineageOf } from '../text/dom.ts';
import { PageText } from '../text/page-text.ts';
import { keepScroll } from '../waiting/lazy-content.ts';
import type { Culprit } from './blame.ts';
import { Layout, passageOf, type Passage } from './layout.ts';
import type { Pair, Wording } from './wording.ts';

/** Leaves out the strings that no one could read in the source either. */
export async function illustrate(culprits: Culprit[], wording: Wording, settings: PageSettings): Promise<Misfit[]> {
  if (culprits.length === 0) return [];
  wording.translateOnly([]);
  const sources = await photograph(culprits, 'source', wording, settings);
  wording.translateAll();
  const legible = culprits.filter((culprit) => sources.get(culprit)?.isLegible);
  const translations = await photograph(legible, 'translation', wording, settings);
  return legible.flatMap((culprit) => {
    const [source, translation] = [sources.get(culprit), translations.get(culprit)];
    const { pair, kind } = culprit;
    return source && translation ? { message: pair.source.occurrence.message, kind, source, translation } : [];
  });
}

/** Strings that are in view together share a picture. */
async function photograph(
  culprits: Culprit[],
  side: keyof Pair,
  wording: Wording,
  settings: PageSettings,
): Promise<Map<Culprit, Illustration & { isLegible: boolean }>> {
  const page = new PageText();
  const illustrations = new Map<Culprit, Illustration & { isLegible: boolean }>();
  const scrollsBack = culprits.map(({ pair }) => keepScroll(pair.translation.pieces[0].element));
  let shot: Shot | undefined;
  for (const culprit of culprits) {
    const { pair, victim } = culprit;
    const passage = passageOf(pair);
    const span = wording.spanIn(page, pair.translation);
    if (!span) continue;
    const placeNow = (of: Passage | Element): Rect => {
      const layout = new Layout({ wording, passages: [], elements: [] });
      return 'runs' in of ? union(layout.linesOf(of).map(({ rect }) => rect)) : layout.geometry.rect(of);
    };
    if (scrollTo(pair.translation.pieces[0].element, () => placeNow(passage)) || !shot) {
      shot = new Shot(page, 'viewport', settings);
      await shot.photograph();
    }
    const occurrence = { ...pair[side].occurrence, ...span };
    await shot.look([occurrence]);
    const sighting = shot.sightingOf(occurrence);
    const { region } = shot;
    const harmed = victim && intersect(placeNow(victim), region);
    illustrations.set(culprit, {
      text: occurrence.message.text,
      picture: shot.picture ?? -1,
      size: { width: widthOf(region), height: heightOf(region) },
      box: boxWithin(sighting?.legible ? union(sighting.rects) : placeNow(passage), region),
      harmed: harmed && hasArea(harmed) ? boxWithin(harmed, region) : undefined,
      isLegible: sighting?.legible ?? false,
    });
  }
  for (const scrollBack of scrollsBack) scrollBack();
  return illustrations;
}

/** Returns whether anything moved. `scrollIntoView` would also scroll what hides its overflow, and undo the fault. */
function scrollTo(element: Element, placeNow: () => Rect): boolean {
  const toMiddle = (start: number, end: number, from: number, to: number): number =>
    start >= from && end <= to ? 0 : Math.min((start + end - from - to) / 2, start - from);
  let hasMoved = false;
  for (const panel of lineageOf(element)) {
    const isPage = panel === document.scrollingElement;
    const { overflowX, overflowY } = getComputedStyle(panel);
    const [across, down] = [!isPage && /auto|scroll/.test(overflowX), isPage || /auto|scroll/.test(overflowY)];
    if (!across && !down) continue;
    const [text, view] = [placeNow(), isPage ? viewportRect() : panel.getBoundingClientRect()];
    const { scrollLeft, scrollTop } = panel;
    panel.scrollBy({
      left: across ? toMiddle(text.left, text.right, view.left, view.right) : 0,
      top: down ? toMiddle(text.top, text.bottom, view.top, view.bottom) : 0,
      behavior: 'instant',
    });
    hasMoved ||= panel.scrollLeft !== scrollLeft || panel.scrollTop !== scrollTop;
  }
  return hasMoved;
}
