import { frameOf, lineageOf } from '../text/dom.ts';
import type { Geometry } from './geometry.ts';
import { hidesWhatIsBehind } from './paint.ts';
import { grow, intersect, overlaps, subtract, type Rect } from './rect.ts';

export interface Surface {
  element: Element;
  rect: Rect;
}

/** Works out what opaque things lie on top of an element. */
export class Covers {
  private readonly opaque: Surface[];
  private readonly geometry: Geometry;
  /** A modal dialog whose backdrop hides all the rest. */
  private readonly veil: Element | undefined;

  constructor(surfaces: Surface[], geometry: Geometry) {
    this.geometry = geometry;
    this.opaque = surfaces.filter(({ element }) => hidesWhatIsBehind(geometry.style(element), element.localName));
    this.veil = [...document.querySelectorAll(':modal')].findLast((dialog) =>
      hidesWhatIsBehind(getComputedStyle(dialog, '::backdrop')),
    );
  }

  /** The parts of `rect`, which `element` draws, that nothing hides. */
  uncovered(element: Element, rect: Rect): Rect[] {
    if (this.veil && !isWithin(element, this.veil)) return [];
    // A line's box is taller than its ink, so a neighbour that grazes it hides nothing.
    const core = grow(rect, -1);
    return this.opaque
      .filter((cover) => overlaps(cover.rect, core) && !isWithin(element, cover.element))
      .filter((cover) => this.liesAbove(cover.element, element, intersect(cover.rect, core)))
      .reduce((parts, cover) => parts.flatMap((part) => subtract(part, cover.rect)), [rect]);
  }

  /** Only the browser knows the order of painting, and it tells through hit testing. */
  private liesAbove(cover: Element, element: Element, overlap: Rect): boolean {
    const coverLineage = [...lineageOf(cover)];
    if (coverLineage.includes(element) && this.geometry.style(cover).position === 'static') return false;
    const upper = coverLineage.find((ancestor) => sharesDocument(ancestor, element));
    const lower = upper && [...lineageOf(element)].find((ancestor) => ancestor.ownerDocument === upper.ownerDocument);
    if (!upper || !lower) return false;

    const origin = this.geometry.fromFrameOf(upper, { left: 0, top: 0, right: 1, bottom: 1 });
    const scale = origin.right - origin.left;
    const x = ((overlap.left + overlap.right) / 2 - origin.left) / scale;
    const y = ((overlap.top + overlap.bottom) / 2 - origin.top) / scale;
    const stack = withHitTesting([upper, lower], () => stackAt(upper, lower, x, y));
    // What a modal dialog made inert is missing from the stack, and lies below it.
    return stack.upper >= 0 && (stack.lower < 0 || stack.upper < stack.lower);
  }
}

const isWithin = (inner: Element, outer: Element): boolean =>
  outer.contains(inner) || [...lineageOf(inner)].includes(outer);

function sharesDocument(candidate: Element, element: Element): boolean {
  for (let inner: Element | null = element; inner; inner = frameOf(inner)) {
    if (inner.ownerDocument === candidate.ownerDocument) return true;
  }
  return false;
}

/** How deep each of two elements lies at a point, or -1. A point out of view is scrolled to and back. */
function stackAt(upper: Element, lower: Element, x: number, y: number): { upper: number; lower: number } {
  const view = upper.ownerDocument.defaultView ?? window;
  const { scrollX, scrollY } = view;
  const outOfView = x < 0 || y < 0 || x >= view.innerWidth || y >= view.innerHeight;
  if (outOfView) view.scrollBy({ left: x - view.innerWidth / 2, top: y - view.innerHeight / 2, behavior: 'instant' });
  const point = [x - (view.scrollX - scrollX), y - (view.scrollY - scrollY)] as const;

  // Each shadow root reports its own elements, and only the hosts of the others.
  const [rootOfUpper, rootOfLower] = [upper, lower].map((element) => element.getRootNode() as Document | ShadowRoot);
  const stacks = [...new Set([rootOfUpper, rootOfLower])].map((root) => root?.elementsFromPoint(...point) ?? []);
  const stack = stacks.find((found) => found.includes(upper) && found.includes(lower)) ?? stacks[0] ?? [];
  if (outOfView) view.scrollTo({ left: scrollX, top: scrollY, behavior: 'instant' });

  const standIn = [...lineageOf(lower)].find((ancestor) => stack.includes(ancestor));
  return { upper: stack.indexOf(upper), lower: standIn ? stack.indexOf(standIn) : -1 };
}

/** Hit testing passes over `pointer-events: none`. An animation overrides that without touching the DOM. */
function withHitTesting<T>(elements: Element[], test: () => T): T {
  const overrides = elements
    .filter((element) => getComputedStyle(element).pointerEvents === 'none')
    .map((element) => element.animate({ pointerEvents: ['auto', 'auto'] }, { fill: 'forwards' }));
  try {
    return test();
  } finally {
    for (const override of overrides) override.cancel();
  }
}
