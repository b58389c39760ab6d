import { memoized } from '../protocol/index.ts';
import { frameOf, isSvg, lineageOf, parentOf } from '../text/dom.ts';
import { drawsSomething, hasInk, type Surface } from './paint.ts';
import { EVERYWHERE, hasArea, heightOf, intersect, widthOf, type Rect } from './rect.ts';

export const NEVER_CLIPS = /^(?:inline|contents|table-row|table-\w+-group)$/;

/**
 * Where elements are and what surely clips them, in the top viewport's coordinates. Good until the page moves.
 * It may miss a clip, since the pixels have the last word, but must never make one up.
 */
export class Geometry {
  readonly style = memoized((element: Element) => getComputedStyle(element));
  readonly rect = memoized((element: Element): Rect => this.fromFrameOf(element, element.getBoundingClientRect()));

  readonly isDrawn = memoized((element: Element): boolean => {
    const frame = frameOf(element);
    if (frame && !this.isDrawn(frame)) return false;
    if (element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return true;
    // An element with `display: contents` has no box of its own, though its text has.
    const { display, visibility } = this.style(element);
    const parent = parentOf(element);
    return display === 'contents' && visibility === 'visible' && parent !== null && this.isDrawn(parent);
  });

  /** Whether the element's own text nodes are drawn. */
  readonly drawsText = memoized((element: Element): boolean => {
    if (!this.isDrawn(element) || element.matches('details:not([open])')) return false;
    // Gradient text is transparent, and shows an ancestor's background through its letters.
    const showsGradient = (ancestor: Element): boolean => this.style(ancestor).backgroundClip === 'text';
    return hasInk(this.style(element), isSvg(element)) || [...lineageOf(element)].some(showsGradient);
  });

  /** The area to which the element's own box is clipped. */
  readonly outerClip = memoized((element: Element): Rect => {
    const container = this.containerOf(element) ?? frameOf(element);
    return intersect(container ? this.innerClip(container) : EVERYWHERE, this.shapeClip(element));
  });

  /** The area to which the element's content is clipped. */
  readonly innerClip = memoized((element: Element): Rect => {
    const outer = this.outerClip(element);
    if (this.style(element).overflow === 'visible') return outer;
    const { overflowX, overflowY, overflowClipMargin, display } = this.style(element);
    const isFrame = element.localName === 'iframe';
    const neverClips = NEVER_CLIPS.test(display) || this.overflowsIntoViewport(element);
    if (!isFrame && (neverClips || /[1-9]/.test(overflowClipMargin))) return outer;
    if (overflowX !== overflowY && this.isTransformed(element) && [overflowX, overflowY].includes('visible'))
      return outer;
    return intersect(outer, {
      ...this.rect(element),
      ...(overflowX === 'visible' && { left: -Infinity, right: Infinity }),
      ...(overflowY === 'visible' && { top: -Infinity, bottom: Infinity }),
    });
  });

  /** Whether its sides and lengths on screen may be others than its style gives. */
  private readonly isTransformed = memoized((element: Element): boolean => {
    const { transform, rotate, scale } = this.style(element);
    const parent = parentOf(element);
    const isOnlyMoved = /^none$|^matrix\(1, 0, 0, 1,/.test(transform) && rotate === 'none' && scale === 'none';
    return !isOnlyMoved || (parent !== null && this.isTransformed(parent));
  });

  /** Those of the elements that draw something other than text, each with the part that is not clipped away. */
  surfacesAmong(elements: Element[]): Surface[] {
    const { rect, style, isDrawn, outerClip } = this;
    return elements.flatMap((element) => {
      if (!hasArea(rect(element)) || !drawsSomething(style(element), element.localName) || !isDrawn(element)) return [];
      const shown = intersect(rect(element), outerClip(element));
      return hasArea(shown) ? { element, rect: shown } : [];
    });
  }

  /** Converts a rectangle that the DOM gave for something in `element`'s document. */
  fromFrameOf(element: Element, { left, top, right, bottom }: Rect): Rect {
    const frame = frameOf(element) as HTMLElement | null;
    if (!frame) return { left, top, right, bottom };
    const { x, y, scale } = this.frameOrigin(frame);
    return { left: x + left * scale, top: y + top * scale, right: x + right * scale, bottom: y + bottom * scale };
  }

  private frameOrigin(frame: HTMLElement): { x: number; y: number; scale: number } {
    const rect = this.rect(frame);
    const { paddingLeft, paddingTop } = this.style(frame);
    const scale = widthOf(rect) / (frame.offsetWidth || 1);
    return {
      x: rect.left + (frame.clientLeft + parseFloat(paddingLeft)) * scale,
      y: rect.top + (frame.clientTop + parseFloat(paddingTop)) * scale,
      scale,
    };
  }

  /** Positioned elements escape the clipping of the ancestors that do not contain them. */
  containerOf(element: Element): Element | null {
    const { position } = this.style(element);
    if (position !== 'absolute' && position !== 'fixed') return parentOf(element);
    if (element.matches(':modal, :popover-open')) return null;
    for (let ancestor = parentOf(element); ancestor; ancestor = parentOf(ancestor)) {
      const style = this.style(ancestor);
      if (position === 'absolute' && style.position !== 'static') return ancestor;
      if (style.transform !== 'none' || style.filter !== 'none') return ancestor;
    }
    return null;
  }

  /** The root's `overflow`, or else the body's, belongs to the viewport, and a picture reaches past that. */
  overflowsIntoViewport(element: Element): boolean {
    const { documentElement, body } = element.ownerDocument;
    return element === documentElement || (element === body && this.style(documentElement).overflow === 'visible');
  }

  /** `clip` and `clip-path: inset()`, the two ways in which text is hidden from all but screen readers. */
  shapeClip(element: Element): Rect {
    const style = this.style(element);
    const { clipPath, position } = style;
    if (clipPath === 'none' && position !== 'absolute' && position !== 'fixed') return EVERYWHERE;
    const inset = /^inset\((.*?)(?: round .*)?\)/.exec(clipPath)?.[1]?.split(' ');
    const clip = /^(?:absolute|fixed) rect\((.*)\)/
      .exec(`${position} ${style.getPropertyValue('clip')}`)?.[1]
      ?.split(', ');
    if ((!inset && !clip) || this.isTransformed(element)) return EVERYWHERE;

    const rect = this.rect(element);
    const across = (length = '', auto = 0): number => toPixels(length, widthOf(rect)) ?? auto;
    const down = (length = '', auto = 0): number => toPixels(length, heightOf(rect)) ?? auto;
    const [top, right = top, bottom = top, left = right] = inset ?? clip ?? [];
    return {
      left: rect.left + across(left),
      top: rect.top + down(top),
      right: inset ? rect.right - across(right) : rect.left + across(right, widthOf(rect)),
      bottom: inset ? rect.bottom - down(bottom) : rect.top + down(bottom, heightOf(rect)),
    };
  }
}

function toPixels(length: string, whole: number): number | undefined {
  const number = parseFloat(length);
  if (Number.isNaN(number)) return undefined;
  return length.endsWith('%') ? (number * whole) / 100 : number;
}
