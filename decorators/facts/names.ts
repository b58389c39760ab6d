/** The messages by which elements are known. Any other text may be a story's mock data, and names nothing. */
import { memoized } from '../protocol/index.ts';
import { lineageOf } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import type { PageText, Piece } from '../text/page-text.ts';

/** The elements that an attribute such as `aria-labelledby` points to. */
export function targetsOf(element: Element, attribute: string): Element[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  return (
    element
      .getAttribute(attribute)
      ?.split(/\s+/)
      .flatMap((id) => root.getElementById(id) ?? []) ?? []
  );
}

export class Names {
  private readonly firstWords = new Map<Element, Piece>();
  private readonly messageAt = new Map<Piece, Occurrence>();
  private readonly ariaLabels = new Map<Element, Piece>();

  constructor(
    private readonly page: PageText,
    occurrences: Occurrence[],
  ) {
    for (const piece of page.pieces) {
      if (piece.source === 'aria-label') this.ariaLabels.set(piece.element, piece);
      if (typeof piece.source === 'string' || !/\p{L}/u.test(piece.raw)) continue;
      for (const ancestor of lineageOf(piece.element)) {
        if (this.firstWords.has(ancestor)) break;
        this.firstWords.set(ancestor, piece);
      }
    }
    for (const occurrence of occurrences) {
      const piece = page.pieceAt(occurrence.start);
      if (page.isWhole(occurrence) && occurrence.end > (this.messageAt.get(piece)?.end ?? 0))
        this.messageAt.set(piece, occurrence);
    }
  }

  hasWords(element: Element): boolean {
    return this.firstWords.has(element);
  }

  /** The message with which the element's text begins. */
  textOf(element: Element | null | undefined): string | undefined {
    return this.textAt(element ? this.firstWords.get(element) : undefined);
  }

  /** The message that ARIA gives it as its name. */
  labelOf(element: Element): string | undefined {
    const [label] = targetsOf(element, 'aria-labelledby');
    return label ? this.textOf(label) : this.textAt(this.ariaLabels.get(element));
  }

  /** By element, those whose `attribute` points to it. */
  private readonly referrers = memoized((attribute: string) =>
    Map.groupBy(
      this.page.elements.flatMap((from) =>
        from.hasAttribute(attribute) ? targetsOf(from, attribute).map((to) => ({ from, to })) : [],
      ),
      ({ to }) => to,
    ),
  );

  /** The element whose `attribute` points to this one. */
  referrerOf(element: Element, attribute: string): Element | undefined {
    return this.referrers(attribute).get(element)?.[0]?.from;
  }

  private textAt(piece: Piece | undefined): string | undefined {
    return piece && this.messageAt.get(piece)?.message.text;
  }
}
