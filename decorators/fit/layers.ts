/** Which of two elements that overlap is on top, and whether it is meant to be. */
import type { Geometry } from '../layout/geometry.ts';
import { isOpaque } from '../layout/paint.ts';
import { heightOf } from '../layout/rect.ts';
import { lineageOf } from '../text/dom.ts';

/** In heights of a line. What floats and is taller is a menu or a dialog, and no badge. */
const BADGE = 2.5;
const POPUP = `:modal, :popover-open, [aria-modal=true], [role=dialog], [role=alertdialog], [role=menu],
  [role=listbox], [role=tooltip], [role=alert], [role=status]`;
/** Below all that is positioned, and above a negative `z-index`. */
const IN_FLOW = -0.5;

/** `element` and those of its ancestors that do not hold `other`, innermost first. */
export function apartFrom(other: Element, element: Element): Element[] {
  const shared = new Set(lineageOf(other));
  return [...lineageOf(element)].filter((one) => !shared.has(one));
}

/** Near enough to the order of painting. Of two that are both in the flow, neither is meant to be behind. */
export function isAbove(upper: Element, lower: Element, { style }: Geometry): boolean {
  const levelOf = (element: Element, other: Element): number => {
    const positioned = apartFrom(other, element)
      .map(style)
      .filter(({ position, zIndex, transform }) => position !== 'static' || zIndex !== 'auto' || transform !== 'none');
    const outermost = positioned.findLast(({ zIndex }) => zIndex !== 'auto');
    return outermost ? Number(outermost.zIndex) : positioned.length > 0 ? 0 : IN_FLOW;
  };
  const [own, others] = [levelOf(upper, lower), levelOf(lower, upper)];
  const isLater = Boolean(lower.compareDocumentPosition(upper) & Node.DOCUMENT_POSITION_FOLLOWING);
  return own === others ? own === IN_FLOW || isLater : own > others;
}

/** Whether `upper` says that it is a popup, or is rendered apart from the app as popups are. */
export function isPopupOver(upper: Element, lower: Element, { style }: Geometry): boolean {
  const own = apartFrom(lower, upper);
  const isLifted = own.some((one) => /absolute|fixed/.test(style(one).position));
  return isLifted && (own.some((one) => one.matches(POPUP)) || own.at(-1)?.parentElement === document.body);
}

/** Whether `upper` is in a layer of its own, which `lower` is not part of. */
export function floatsOver(upper: Element, lower: Element, lineHeight: number, geometry: Geometry): boolean {
  let hasGround = false;
  for (const element of apartFrom(lower, upper)) {
    const style = geometry.style(element);
    if (style.position === 'fixed' || style.position === 'sticky') return true;
    hasGround ||= isOpaque(style);
    if (hasGround && style.position === 'absolute' && heightOf(geometry.rect(element)) > BADGE * lineHeight)
      return true;
  }
  return isPopupOver(upper, lower, geometry);
}

/** Whether the reader can scroll `lower` out from under a bar that stays at the bottom. */
export function scrollsClear(lower: Element, bar: Element, { style, rect }: Geometry): boolean {
  if (!apartFrom(lower, bar).some((one) => /fixed|sticky/.test(style(one).position))) return false;
  const covered = rect(lower).bottom - rect(bar).top;
  return [...lineageOf(lower)].some((panel) => {
    const scrolls = panel === document.scrollingElement || /auto|scroll/.test(style(panel).overflowY);
    const isAtBottom = rect(bar).top > innerHeight / 2;
    return scrolls && isAtBottom && panel.scrollHeight - panel.clientHeight - panel.scrollTop >= covered;
  });
}
