/** Whether text and boxes stay inside what holds them. A box that grows and a panel that scrolls hold anything. */
import { NEVER_CLIPS, type Geometry } from '../layout/geometry.ts';
import { drawsSomething } from '../layout/paint.ts';
import { EVERYWHERE, grow, heightOf, widthOf, type Rect } from '../layout/rect.ts';
import { memoized, type FitKind } from '../protocol/index.ts';
import { isSvg, parentOf, rangeIn } from '../text/dom.ts';

/** In pixels. An ellipsis comes with any excess beyond the 1/64 by which Chromium rounds, and takes whole letters. */
const SLACK = { ellipsis: 0.02, clip: 1, spill: 2 };

/** In heights of a line, but for `edge`. */
export interface Tolerance {
  /** How many pixels of a box may be lost, unnoticed. */
  edge: number;
  /** How far a line may leave a box above or below, where its letters have no ink. */
  leading: number;
  /** How far text may leave a box that draws nothing, before anyone sees it. */
  outside: { across: number; down: number };
}

/** The source text is judged more strictly: a text that only just fitted is no fault of its translation. */
export const OF_SOURCE: Tolerance = { edge: 0, leading: 0.2, outside: { across: 1, down: 0.9 } };
export const OF_TRANSLATION: Tolerance = { edge: 3, leading: 0.3, outside: { across: 3, down: 1.5 } };

/** In ems, at least. */
const ELLIPSIS_WIDTH = 0.6;
/** In pixels: what stands in for a line's height when a box is judged. */
const BOX_LINE = 10;
const SCROLLS = /auto|scroll/;

export const isInline = ({ display }: CSSStyleDeclaration): boolean => display === 'inline' || display === 'contents';

/** The element in whose lines the text of `element` stands. */
export function blockOf(element: Element, geometry: Geometry): Element {
  const parent = isInline(geometry.style(element)) && parentOf(element);
  return parent ? blockOf(parent, geometry) : element;
}

/** How far the lines reach beyond a box, in pixels. */
export function excessOver(box: Rect, lines: Rect[]): { across: number; down: number } {
  const most = (excessOf: (line: Rect) => number): number => Math.max(...lines.map(excessOf));
  return {
    across: most((line) => Math.max(box.left - line.left, line.right - box.right)),
    down: most((line) => Math.max(box.top - line.top, line.bottom - box.bottom)),
  };
}

/** What an element does to the text inside it. */
interface Holder {
  border: Rect;
  shape: Rect;
  container: Element | null;
  isOutOfFlow: boolean;
  /** False for an inline element or a table's row, which hold nothing. */
  hasBox: boolean;
  isSeen: boolean;
  /** Present if it clips or scrolls. */
  overflow?: {
    padding: Rect;
    content: Rect;
    across: Overflow;
    down: Overflow;
    hasEllipsis: boolean;
    hasClamp: boolean;
  };
}

type Overflow = 'shows' | 'clips' | 'scrolls';

/** Good until the page moves. */
export class Bounds {
  private viewport: Rect | undefined;

  constructor(
    private readonly geometry: Geometry,
    private readonly tolerance = OF_TRANSLATION,
  ) {}

  /** What is wrong with a text, if anything. Being cut in one part is worse than spilling in another. */
  faultOfLines(lines: { element: Element; rect: Rect }[]): FitKind | undefined {
    const faults = [...Map.groupBy(lines, ({ element }) => element)].map(([element, own]) => {
      const rects = own.map(({ rect }) => rect);
      const lineHeight = Math.min(...rects.map(heightOf));
      return this.faultWithin(element, rects, { block: blockOf(element, this.geometry), lineHeight, isInFlow: true });
    });
    return faults.find((fault) => fault && fault !== 'spills') ?? faults.find(Boolean);
  }

  faultOfBox(element: Element): FitKind | undefined {
    const { container, border, isOutOfFlow } = this.holderOf(element);
    const box = grow(border, -this.tolerance.edge);
    return container ? this.faultWithin(container, [box], { lineHeight: BOX_LINE, isInFlow: !isOutOfFlow }) : undefined;
  }

  /** @param element The innermost of all that hold the lines. */
  private faultWithin(
    element: Element,
    lines: Rect[],
    { block, lineHeight, isInFlow }: { block?: Element; lineHeight: number; isInFlow: boolean },
  ): FitKind | undefined {
    const { leading, outside } = this.tolerance;
    /** Past a panel that scrolls, nothing limits the text in that direction. */
    const held = { across: true, down: true };
    const leaves = (box: Rect, across: number, down = leading): typeof held => {
      const excess = excessOver(box, lines);
      return { across: held.across && excess.across > across, down: held.down && excess.down > down * lineHeight };
    };
    const either = ({ across, down }: typeof held): boolean => across || down;
    let spills = false;
    let leavesUnseenBox = false;
    let outermost = element;

    for (let box: Element | null = element; box; box = this.holderOf(box).container) {
      outermost = box;
      const { border, shape, hasBox, isSeen, isOutOfFlow, overflow } = this.holderOf(box);
      if (shape !== EVERYWHERE && either(leaves(shape, SLACK.clip))) return 'clipped';
      if (!hasBox) continue;
      if (overflow) {
        const { padding, content, across, down, hasEllipsis, hasClamp } = overflow;
        if ([across, down].includes('scrolls') && either(leaves(padding, SLACK.clip))) leavesUnseenBox = false;
        held.across &&= across !== 'scrolls';
        held.down &&= down !== 'scrolls';
        const beyond = leaves(padding, SLACK.clip);
        if (hasEllipsis && box === block && meetsEllipsis(lines, box, content, this.geometry)) return 'ellipsis';
        if (hasClamp && leaves(content, 0).down) return 'line-clamp';
        if ((across === 'clips' && beyond.across) || (down === 'clips' && beyond.down)) return 'clipped';
      }
      if (isInFlow && isSeen) spills ||= either(leaves(border, SLACK.spill));
      else if (box === block) {
        const { across, down } = leaves(border, outside.across * lineHeight, outside.down);
        leavesUnseenBox = (across && isGiven(box, 'width')) || (down && isGiven(box, 'height'));
      }
      isInFlow &&= !isOutOfFlow;
    }

    // A page scrolls down by design, but what is fixed to the viewport does not go with it.
    held.down &&= this.geometry.style(outermost).position === 'fixed';
    if (either(leaves((this.viewport ??= viewportOfPage()), SLACK.clip))) return 'viewport';
    return spills || leavesUnseenBox ? 'spills' : undefined;
  }

  private readonly holderOf = memoized((element: Element): Holder => {
    const { geometry } = this;
    const style = geometry.style(element);
    const { display, overflowX, overflowY } = style;
    const isBox = isSvg(element) ? element.localName === 'svg' : !NEVER_CLIPS.test(display);
    const hasBox = isBox && !geometry.overflowsIntoViewport(element);
    const containsPaint = /paint|strict|content/.test(style.contain);
    const [across = 'shows', down = 'shows'] = [overflowX, overflowY].map((value): Overflow =>
      SCROLLS.test(value) ? 'scrolls' : value !== 'visible' || containsPaint ? 'clips' : 'shows',
    );
    return {
      border: geometry.rect(element),
      shape: geometry.shapeClip(element),
      container: geometry.containerOf(element),
      isOutOfFlow: /absolute|fixed/.test(style.position),
      hasBox,
      isSeen: hasBox && drawsSomething(style),
      overflow:
        across === 'shows' && down === 'shows'
          ? undefined
          : {
              ...innerBoxesOf(element, geometry),
              across,
              down,
              hasEllipsis: across === 'clips' && style.textOverflow === 'ellipsis' && !/flex|grid/.test(display),
              hasClamp: down === 'clips' && style.webkitLineClamp !== 'none',
            },
    };
  });
}

/** Whether the element's own style sets that size. Text that leaves any other unseen box leaves no limit that was meant. */
const isGiven = (element: Element, size: 'width' | 'height'): boolean =>
  [size, `max-${size}`].some((name) => /\dpx$/.test(String(element.computedStyleMap().get(name))));

/** As it is when the page is not scrolled sideways. */
function viewportOfPage(): Rect {
  const { clientWidth, clientHeight } = document.documentElement;
  return { left: -scrollX, top: 0, right: clientWidth - scrollX, bottom: clientHeight };
}

/** An ellipsis also takes the end of a text that fits, if what follows in its line does not. */
function meetsEllipsis(lines: Rect[], block: Element, content: Rect, geometry: Geometry): boolean {
  const range = rangeIn(block.ownerDocument);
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
