/** Whether lines of text stay inside what holds them. A box that grows and a panel that scrolls hold anything. */
import type { Geometry } from '../layout/geometry.ts';
import { drawsSomething } from '../layout/paint.ts';
import { heightOf, widthOf, type Rect } from '../layout/rect.ts';
import { isSvg, lineageOf } from '../text/dom.ts';
import type { FitKind } from '../types.ts';

/** In pixels. An ellipsis comes with the least excess, and takes whole letters. */
const SLACK = { ellipsis: 0.01, clip: 1, spill: 2 };
/** Letters leave this share of a line's height empty, above and below. */
const LEADING = 0.3;
/** In heights of a line: how far text must leave a box that draws nothing, for anyone to see it. */
const PLAINLY_OUTSIDE = { across: 3, down: 1.5 };
/** In ems, at least. */
const ELLIPSIS_WIDTH = 0.6;
const SCROLLS = /auto|scroll/;

export const isInline = ({ display }: CSSStyleDeclaration): boolean => display === 'inline' || display === 'contents';
export const isOutOfFlow = ({ position }: CSSStyleDeclaration): boolean => /absolute|fixed/.test(position);

/** The element in whose lines the text of `element` stands. */
export const blockOf = (element: Element, { style }: Geometry): Element =>
  [...lineageOf(element)].find((one) => !isInline(style(one))) ?? element;

/** How far the lines reach beyond a box: across in pixels, and down in heights of a line. */
export function excessOver(box: Rect, lines: Rect[]): { across: number; down: number } {
  const most = (excessOf: (line: Rect) => number): number => Math.max(...lines.map(excessOf));
  return {
    across: most((line) => Math.max(box.left - line.left, line.right - box.right)),
    down: most((line) => Math.max(box.top - line.top, line.bottom - box.bottom) / heightOf(line)),
  };
}

/** What is wrong with the lines of a text node of `element`, if anything. */
export function faultOfLines(element: Element, lines: Rect[], geometry: Geometry): FitKind | undefined {
  const block = blockOf(element, geometry);
  const lineHeight = Math.min(...lines.map(heightOf));
  /** Past a panel that scrolls, nothing limits the text in that direction. */
  const held = { across: true, down: true };
  const leaves = (box: Rect, across: number, down: number): { across: boolean; down: boolean } => {
    const excess = excessOver(box, lines);
    return { across: held.across && excess.across > across, down: held.down && excess.down > down };
  };
  const either = ({ across, down }: typeof held): boolean => across || down;
  let spills = false;
  let leavesUnseenBox = false;
  let isInFlow = true;
  let outermost = element;

  for (let box: Element | null = element; box; box = geometry.containerOf(box)) {
    outermost = box;
    const style = geometry.style(box);
    if (either(leaves(geometry.shapeClip(box), SLACK.clip, LEADING))) return 'clipped';
    const hasBox = !isInline(style) && !/^table-(?:row|\w+-group)/.test(style.display);
    if (!(isSvg(box) ? box.localName === 'svg' : hasBox) || geometry.overflowsIntoViewport(box)) continue;

    const { padding, content } = innerBoxesOf(box, geometry);
    if (SCROLLS.test(style.overflow) && either(leaves(padding, SLACK.clip, LEADING))) leavesUnseenBox = false;
    held.across &&= !SCROLLS.test(style.overflowX);
    held.down &&= !SCROLLS.test(style.overflowY);
    const containsPaint = /paint|strict|content/.test(style.contain);
    const clips = (overflow: string): boolean => overflow !== 'visible' || containsPaint;
    const beyondPadding = leaves(padding, SLACK.clip, LEADING);
    const hasEllipsis = box === block && style.textOverflow === 'ellipsis' && !/flex|grid/.test(style.display);
    if (hasEllipsis && clips(style.overflowX) && held.across && meetsEllipsis(lines, box, content, geometry))
      return 'ellipsis';
    if (style.webkitLineClamp !== 'none' && clips(style.overflowY) && leaves(content, 0, LEADING).down)
      return 'line-clamp';
    if ((clips(style.overflowX) && beyondPadding.across) || (clips(style.overflowY) && beyondPadding.down))
      return 'clipped';

    const border = geometry.rect(box);
    if (isInFlow && drawsSomething(style)) spills ||= either(leaves(border, SLACK.spill, LEADING));
    else if (box === block)
      leavesUnseenBox = either(leaves(border, PLAINLY_OUTSIDE.across * lineHeight, PLAINLY_OUTSIDE.down));
    isInFlow &&= !isOutOfFlow(style);
  }

  // A page scrolls down by design, but what is fixed to the viewport does not go with it.
  held.down &&= geometry.style(outermost).position === 'fixed';
  const { clientWidth, clientHeight } = document.documentElement;
  const viewport = { left: -scrollX, top: 0, right: clientWidth - scrollX, bottom: clientHeight };
  if (either(leaves(viewport, SLACK.clip, LEADING))) return 'viewport';
  return spills || leavesUnseenBox ? 'spills' : undefined;
}

/** An ellipsis also takes the end of a text that fits, if what follows in its line does not. */
function meetsEllipsis(lines: Rect[], block: Element, content: Rect, geometry: Geometry): boolean {
  const range = block.ownerDocument.createRange();
  range.selectNodeContents(block);
  const { fontSize, direction, whiteSpace } = geometry.style(block);
  const all =
    whiteSpace === 'pre-wrap' ? [] : [...range.getClientRects()].map((rect) => geometry.fromFrameOf(block, rect));
  const beyondEnd = ({ left, right }: Rect): number =>
    direction === 'rtl' ? content.left - left : right - content.right;
  return lines.some((line) => {
    const row = all.filter(({ top, bottom }) => top < line.bottom && line.top < bottom);
    const overflows = [line, ...row].some((part) => beyondEnd(part) > SLACK.ellipsis);
    return overflows && beyondEnd(line) > -ELLIPSIS_WIDTH * parseFloat(fontSize);
  });
}

function innerBoxesOf(element: Element, geometry: Geometry): { padding: Rect; content: Rect } {
  const [border, style] = [geometry.rect(element), geometry.style(element)];
  const { offsetWidth } = element as Partial<HTMLElement>;
  // `offsetWidth` is rounded, so only a larger difference is a transform's.
  const scale = offsetWidth && Math.abs(widthOf(border) - offsetWidth) > 1 ? widthOf(border) / offsetWidth : 1;
  const inside = ({ left, top, right, bottom }: Rect, property: (side: string) => string): Rect => {
    const length = (side: string): number => scale * (parseFloat(style.getPropertyValue(property(side))) || 0);
    return {
      left: left + length('left'),
      top: top + length('top'),
      right: right - length('right'),
      bottom: bottom - length('bottom'),
    };
  };
  const padding = inside(border, (side) => `border-${side}-width`);
  return { padding, content: inside(padding, (side) => `padding-${side}`) };
}
