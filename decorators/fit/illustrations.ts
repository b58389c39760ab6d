/** Photographs messages where they stand, scrolling to them as a user could. */
import { Shot } from '../frames/shot.ts';
import { Geometry } from '../layout/geometry.ts';
import { boxWithin, heightOf, union, widthOf, type Rect } from '../layout/rect.ts';
import { viewportRect } from '../frames/region.ts';
import { lineageOf } from '../text/dom.ts';
import { offsetsIn, type PageText } from '../text/page-text.ts';
import type { Illustration, PageSettings } from '../protocol/index.ts';
import { clock } from '../waiting/clock.ts';
import { keepScroll } from '../waiting/lazy-content.ts';
import { linesOfText, type Measurement } from './measurement.ts';

export type Illustrated = Illustration & { isLegible: boolean };

/** By label. Messages that are in view together share a picture. */
export async function illustrate(
  page: PageText,
  measurements: Measurement[],
  settings: PageSettings,
): Promise<Map<string, Illustrated>> {
  clock.stop();
  const illustrated = new Map<string, Illustrated>();
  const scrollsBack = measurements.map(({ pieces: [piece] }) => keepScroll(piece.element));
  let shot: Shot | undefined;
  for (const sight of measurements) {
    const { occurrence, label } = sight;
    if (scrollTo(sight) || !shot) {
      shot = new Shot(page, 'viewport', settings);
      await shot.photograph();
    }
    await shot.look([occurrence]);
    const sighting = shot.sightingOf(occurrence);
    illustrated.set(label, {
      text: occurrence.message.text,
      picture: shot.picture ?? -1,
      size: { width: widthOf(shot.region), height: heightOf(shot.region) },
      box: boxWithin(sighting?.legible ? union(sighting.rects) : placeNow(sight), shot.region),
      isLegible: sighting?.legible ?? false,
    });
  }
  for (const scrollBack of scrollsBack) scrollBack();
  return illustrated;
}

function placeNow({ pieces: [piece], occurrence, field }: Measurement): Rect {
  const geometry = new Geometry();
  return field || typeof piece.source === 'string'
    ? geometry.rect(field?.element ?? piece.element)
    : union(linesOfText(piece.source, ...offsetsIn(piece, occurrence), geometry));
}

/** Returns whether anything moved. `scrollIntoView` would also scroll what hides its overflow, and undo the fault. */
function scrollTo(sight: Measurement): boolean {
  const toMiddle = (start: number, end: number, from: number, to: number): number =>
    start >= from && end <= to ? 0 : Math.min((start + end - from - to) / 2, start - from);
  let hasMoved = false;
  for (const panel of lineageOf(sight.pieces[0].element)) {
    const isPage = panel === document.scrollingElement;
    const { overflowX, overflowY } = getComputedStyle(panel);
    const [across, down] = [!isPage && /auto|scroll/.test(overflowX), isPage || /auto|scroll/.test(overflowY)];
    if (!across && !down) continue;
    const [text, view] = [placeNow(sight), isPage ? viewportRect() : panel.getBoundingClientRect()];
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
