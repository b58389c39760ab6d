import { closest, is, isElement, lineageOf } from '../text/dom.ts';
import { unfoldOffset } from '../text/fold.ts';
import type { PageText, Piece, Span } from '../text/page-text.ts';
import type { Match } from '../text/pattern.ts';
import { Covers, type Surface } from './covers.ts';
import { Geometry } from './geometry.ts';
import { drawsSomething, hasInk } from './paint.ts';
import { hasArea, heightOf, intersect, union, widthOf, type Rect } from './rect.ts';

/** Where a stretch of text shows. */
export interface Sighting {
  rect: Rect;
  element: Element;
  /** Set when the rectangle is the element's, because the text has none of its own. */
  attribute?: string;
  /** The words themselves can be read in the picture, as a placeholder's can and a title's cannot. */
  legible: boolean;
}

const CONTROL =
  'button, a[href], label, summary, [role=button], [role=link], [role=tab], [role=menuitem], [role=switch]';
const SVG = 'http://www.w3.org/2000/svg';
/** Less than this, in pixels and as a share of the line's height, is a sliver and not text. */
const MIN_SIZE = 2;
const MIN_SHARE_OF_LINE = 0.4;

/** What can be seen of the page. Good until the page moves. */
export class Scene {
  readonly geometry = new Geometry();
  /** The elements that draw something other than text. */
  readonly surfaces: Surface[] = [];
  readonly page: PageText;
  private readonly covers: Covers;
  private readonly lines = new Map<Piece, Rect[]>();

  constructor(page: PageText) {
    this.page = page;
    const { rect, style, isDrawn, outerClip } = this.geometry;
    for (const element of page.elements) {
      if (!hasArea(rect(element)) || !drawsSomething(element, style(element)) || !isDrawn(element)) continue;
      const shown = intersect(rect(element), outerClip(element));
      if (hasArea(shown)) this.surfaces.push({ element, rect: shown });
    }
    this.covers = new Covers(this.surfaces, this.geometry);
  }

  /** The lines of a text node that are drawn and not clipped away, whether or not something covers them. */
  linesOf(piece: Piece): Rect[] {
    const lines = this.lines.get(piece) ?? this.measure(piece, piece);
    this.lines.set(piece, lines);
    return lines;
  }

  /** What shows of a span of text nodes inside `region`, as one rectangle. */
  textRect(span: Span, region: Rect): Rect | undefined {
    const parts = this.page.piecesOf(span).flatMap((piece) => {
      const lines =
        span.start <= piece.start && piece.end <= span.end ? this.linesOf(piece) : this.measure(piece, span);
      return lines.flatMap((line) =>
        this.covers.uncovered(piece.element, intersect(line, region)).filter((part) => isReadable(part, line)),
      );
    });
    return parts.length > 0 ? union(parts) : undefined;
  }

  sight(match: Match, region: Rect): Sighting | undefined {
    const pieces = this.page.piecesOf(match);
    const [first] = pieces;
    if (!first) return undefined;
    const { element, source } = first;
    const onElement = (
      target: Element | null | undefined,
      attribute: string,
      legible = false,
    ): Sighting | undefined => {
      const rect = target && this.elementRect(target, region);
      return rect ? { rect, element: target, attribute, legible } : undefined;
    };

    const select = element.closest('select');
    if (select && !select.multiple && select.size <= 1) {
      if (element !== select) return onElement(select, 'option', element.matches(':checked'));
    } else if (select && element !== select) return onElement(element, 'option', true);
    if (typeof source === 'string') {
      const isEmptyField = (is(element, 'input') || is(element, 'textarea')) && !element.value;
      const legible = source === 'value' || (source === 'placeholder' && isEmptyField);
      return onElement(element, source, legible) ?? onElement(this.controlAround(element), source);
    }
    if (element.namespaceURI === SVG && element.localName === 'title') return onElement(element.parentElement, 'title');

    const rect = this.textRect(this.withInserts(match, pieces), region);
    if (rect) return { rect, element: commonAncestor(pieces), legible: true };
    return onElement(this.controlAround(element), 'visually-hidden');
  }

  private elementRect(element: Element, region: Rect): Rect | undefined {
    const { isDrawn, rect, outerClip } = this.geometry;
    if (!isDrawn(element)) return undefined;
    const shown = intersect(intersect(rect(element), outerClip(element)), region);
    const parts = this.covers.uncovered(element, shown).filter((part) => isReadable(part));
    return parts.length > 0 ? union(parts) : undefined;
  }

  /** The control that `element` names for screen readers, if it is hidden only from the eye. */
  private controlAround(element: Element): Element | null | undefined {
    const { isDrawn, rect, style, outerClip } = this.geometry;
    if (!isDrawn(element)) return undefined;
    const control = closest(element, CONTROL);
    for (const ancestor of lineageOf(element)) {
      const box = rect(ancestor);
      const shrunk =
        !isReadable(box) ||
        (style(ancestor).position === 'absolute' && !isReadable(intersect(box, outerClip(ancestor))));
      if (shrunk || box.right < 0) return control && is(control, 'label') ? (control.control ?? control) : control;
      if (ancestor === control) break;
    }
    return undefined;
  }

  /** Widens a match over the element that a message such as `<0/> replied` begins or ends with. */
  private withInserts({ start, end, pattern }: Match, pieces: Piece[]): Span {
    const widen = (piece: Piece | undefined, step: 1 | -1): Piece | undefined => {
      if (!piece || typeof piece.source === 'string') return undefined;
      const insert = step > 0 ? piece.source.nextSibling : piece.source.previousSibling;
      let outermost: Piece | undefined;
      for (let index = this.page.indexAt(piece.start) + step; ; index += step) {
        const next = this.page.pieces[index];
        if (!insert || !next || typeof next.source === 'string') return outermost;
        if (insert !== next.source && !(isElement(insert) && insert.contains(next.source))) return outermost;
        outermost = next;
      }
    };
    return {
      start: (pattern.openStart ? widen(pieces[0], -1)?.start : undefined) ?? start,
      end: (pattern.openEnd ? widen(pieces.at(-1), 1)?.end : undefined) ?? end,
    };
  }

  private measure({ source, element, raw, start, end }: Piece, span: Span): Rect[] {
    const { isDrawn, style, innerClip } = this.geometry;
    if (typeof source === 'string' || !source.isConnected || !isDrawn(element)) return [];
    const inked = hasInk(style(element), element.namespaceURI === SVG);
    // Gradient text is transparent, and shows an ancestor's background through its letters.
    if (!inked && ![...lineageOf(element)].some((ancestor) => style(ancestor).backgroundClip === 'text')) return [];
    if (source.data !== raw || element.matches('details:not([open])')) return [];

    const range = element.ownerDocument.createRange();
    range.setStart(source, unfoldOffset(raw, Math.max(span.start, start) - start));
    range.setEnd(source, unfoldOffset(raw, Math.min(span.end, end) - start - 1) + 1);
    return [...range.getClientRects()].flatMap((clientRect) => {
      const line = this.geometry.fromFrameOf(element, clientRect);
      const shown = intersect(line, innerClip(element));
      return isReadable(shown, line) ? [shown] : [];
    });
  }
}

function isReadable(part: Rect, line?: Rect): boolean {
  const minHeight = Math.max(MIN_SIZE, line ? heightOf(line) * MIN_SHARE_OF_LINE : 0);
  return widthOf(part) >= MIN_SIZE && heightOf(part) >= minHeight;
}

function commonAncestor(pieces: Piece[]): Element {
  if (pieces.length === 1 && pieces[0]) return pieces[0].element;
  const last = [...lineageOf(pieces.at(-1)?.element ?? null)];
  return [...lineageOf(pieces[0]?.element ?? null)].find((ancestor) => last.includes(ancestor)) ?? document.body;
}
