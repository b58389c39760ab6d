/** Which part of the page goes into the picture. */
import { lineageOf } from '../text/dom.ts';
import type { Crop } from '../protocol/index.ts';
import type { Geometry } from '../layout/geometry.ts';
import {
  encloses,
  grow,
  hasArea,
  heightOf,
  intersect,
  overlaps,
  roundOut,
  union,
  widthOf,
  type Rect,
} from '../layout/rect.ts';
import type { Scene } from '../visibility/scene.ts';

/** Storybook pads a story by 1rem, so a wrapper that fills the viewport falls a little short of it. */
const PADDING_ALLOWANCE = 64;
/** Many dialogs take only a share of the viewport, as with `max-height: 80vh`. */
const USUAL_SHARE = 0.75;
const DIALOG = 'dialog, [role=dialog], [role=alertdialog]';

export function viewportRect(): Rect {
  return { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
}

/** The whole scrollable page, in the viewport's coordinates. */
export function pageRect(): Rect {
  const { scrollWidth, scrollHeight, clientWidth } = document.scrollingElement ?? document.documentElement;
  // A right-to-left page overflows to the left.
  const left = -scrollX - (getComputedStyle(document.body).direction === 'rtl' ? scrollWidth - clientWidth : 0);
  return union([{ left, top: -scrollY, right: left + scrollWidth, bottom: scrollHeight - scrollY }, viewportRect()]);
}

export function regionFor(scene: Scene, crop: Crop, margin: number): Rect {
  if (crop === 'viewport') return viewportRect();
  if (crop === 'fullPage') return roundOut(pageRect());
  const target = crop === 'content' ? contentRect(scene) : selectedRect(scene, crop.selector);
  const region = roundOut(intersect(grow(target, margin), pageRect()));
  return hasArea(region) ? region : viewportRect();
}

function selectedRect({ page, geometry }: Scene, selector: string): Rect {
  const rects = page.elements
    .filter((element) => element.matches(selector))
    .map(geometry.rect)
    .filter(hasArea);
  if (rects.length === 0) throw new Error(`The crop selector "${selector}" matches nothing that is drawn.`);
  return union(rects);
}

/** All text and all that is drawn, except the backdrops that would make every picture a whole page. */
function contentRect(scene: Scene): Rect {
  const page = pageRect();
  const onPage = (rect: Rect): boolean => overlaps(rect, page);
  const text = union(scene.page.pieces.flatMap((piece) => scene.linesOf(piece)).filter(onPage));
  const drawn = scene.surfaces.filter(({ element, rect }) => {
    if (element === document.body || element === document.documentElement) return false;
    const fillsViewport =
      widthOf(rect) >= innerWidth - PADDING_ALLOWANCE && heightOf(rect) >= innerHeight - PADDING_ALLOWANCE;
    const isBackdrop = fillsViewport && (encloses(rect, text) || scene.geometry.style(element).position === 'fixed');
    return !isBackdrop || (element.matches(`${DIALOG}, iframe`) && !encloses(rect, viewportRect()));
  });
  return union([text, ...drawn.map(({ rect }) => rect).filter(onPage)]);
}

/** How much taller the viewport must be for all that is fixed to it to fit. Scrolling cannot show that. */
export function missingHeight(elements: Element[], geometry: Geometry, margin: number): number {
  const { rect, style, isDrawn } = geometry;
  let missing = 0;
  for (const element of elements) {
    const box = rect(element);
    const overflow = Math.max(0, -box.top) + Math.max(0, box.bottom - innerHeight);
    if (overflow < 1 || !overlaps(box, viewportRect()) || element.ownerDocument !== document) continue;
    const parent = element.parentElement;
    const isFixed =
      style(element).position === 'fixed' ||
      (parent && style(parent).position === 'fixed' && style(parent).overflowY === 'visible');
    const isInOverlay = element.matches(DIALOG) && parent && style(parent).position === 'fixed';
    if ((isFixed || isInOverlay) && isDrawn(element)) missing = Math.max(missing, Math.ceil(overflow) + 2 * margin);
  }
  return missing;
}

/** How much taller the viewport should be for dialogs that scroll because it limits their height. */
export function heightScrolledInDialogs(elements: Element[], { style, isDrawn }: Geometry, margin: number): number {
  const isInLimitedDialog = (panel: Element): boolean => {
    const lineage = [...lineageOf(panel)];
    const fixed = lineage.findIndex((one) => style(one).position === 'fixed');
    return lineage.slice(0, fixed + 1).some((one) => style(one).maxHeight !== 'none');
  };
  const hidden = elements
    .filter((element) => /auto|scroll/.test(style(element).overflow) && element.scrollHeight > element.clientHeight + 1)
    .filter((panel) => panel.ownerDocument === document && isDrawn(panel) && isInLimitedDialog(panel))
    .map(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight);
  return hidden.length > 0 ? Math.ceil(Math.max(...hidden) / USUAL_SHARE) + margin : 0;
}
