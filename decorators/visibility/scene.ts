import { closest, is, isElement, isSvg, isText, lineageOf, rangeIn } from '../text/dom.ts';
import { offsetsIn, type PageText, type Piece, type Span } from '../text/page-text.ts';
import type { Match } from '../text/pattern.ts';
import { PlainSight } from './plain-sight.ts';
import { Visibility } from './visibility.ts';
import { Geometry } from '../layout/geometry.ts';
import { boxesAround, isReadable } from '../layout/lines.ts';
import { hasInk, type Surface } from '../layout/paint.ts';
import { heightOf, intersect, union, widthOf, type Rect } from '../layout/rect.ts';

/** Where a stretch of text shows. */
export interface Sighting {
  rects: Rect[];
  element: Element;
  /** Set when the rectangle is the element's, because the text has none of its own. */
  attribute?: string;
  /** The words themselves can be read in the picture, as a placeholder's can and a title's cannot. */
  legible: boolean;
}

const CONTROL =
  'button, a[href], label, summary, [role=button], [role=link], [role=tab], [role=menuitem], [role=switch], [role=status], [role=progressbar], [role=alert], [role=img]';
/** In heights of its line, at most. */
const ELLIPSIS_WIDTH = 1.6;

/** What can be seen of the page. Good until the page moves. */
export class Scene {
  readonly geometry = new Geometry();
  readonly surfaces: Surface[];
  readonly page: PageText;
  readonly visibility: Visibility;
  private readonly lines = new Map<Piece, Rect[]>();

  constructor(page: PageText) {
    this.page = page;
    this.surfaces = this.geometry.surfacesAmong(page.elements);
    this.visibility = new Visibility(new PlainSight(page.elements, this.surfaces, this.geometry));
  }

  /** The lines of a text node that are drawn and not clipped away, whether or not something covers them. */
  linesOf(piece: Piece): Rect[] {
    const lines = this.lines.get(piece) ?? this.measure(piece, piece);
    this.lines.set(piece, lines);
    return lines;
  }

  /** Where a span is drawn inside `region`, whether or not something covers it. In a field, that is all of the field. */
  textRect(span: Span, region: Rect): Rect | undefined {
    const { source, element } = this.page.pieceAt(span.start);
    const field = typeof source === 'string' ? element : element.closest('select');
    if (field) return this.unclippedRect(field, region);
    const lines = this.page.piecesOf(span).flatMap((piece) => this.linesWithin(piece, span, region));
    return lines.length > 0 ? union(lines) : undefined;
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
      return rect ? { rects: [rect], element: target, attribute, legible } : undefined;
    };

    const select = element.closest('select');
    if (select && !select.multiple && select.size <= 1) {
      if (element !== select) return onElement(select, 'option', element.matches(':checked'));
    } else if (select && element !== select) return onElement(element, 'option', true);
    if (typeof source === 'string') {
      const legible = source === 'value' || (source === 'placeholder' && showsPlaceholder(element));
      return onElement(element, source, legible) ?? onElement(this.controlAround(element), source);
    }
    if (isSvg(element) && element.localName === 'title') return onElement(element.parentElement, 'title');

    const span = this.withInserts(match, pieces);
    const parts = this.page.piecesOf(span).flatMap((piece) => this.shownParts(piece, span, region));
    if (parts.length === 0) return onElement(this.controlAround(element), 'visually-hidden');
    const isVertical = parts.length > 1 && this.geometry.style(element).writingMode !== 'horizontal-tb';
    return { rects: boxesAround(parts, isVertical), element: commonAncestor(pieces), legible: true };
  }

  private linesWithin(piece: Piece, span: Span, region: Rect): Rect[] {
    const lines = span.start <= piece.start && piece.end <= span.end ? this.linesOf(piece) : this.measure(piece, span);
    return lines.flatMap((line) => (isReadable(intersect(line, region), line) ? intersect(line, region) : []));
  }

  private shownParts(piece: Piece, span: Span, region: Rect): Rect[] {
    const { source, element } = piece;
    const lines = this.linesWithin(piece, span, region);
    if (lines.length === 0 || typeof source === 'string') return [];
    const shown = this.visibility.ofText(source, element, this.linesWithin(piece, piece, region));
    return lines.flatMap((line) => {
      const parts = shown.map((one) => intersect(line, one)).filter((part) => isReadable(part, line));
      return parts.length > 0 ? this.withEllipsis(union(parts), line, element) : [];
    });
  }

  /** The "…" stands for the rest of the message, but is not its text. */
  private withEllipsis(part: Rect, line: Rect, element: Element): Rect {
    const gap = widthOf(line) - widthOf(part);
    if (gap <= 0 || gap > ELLIPSIS_WIDTH * heightOf(line)) return part;
    const isCut = [...lineageOf(element)].some((one) => this.geometry.style(one).textOverflow === 'ellipsis');
    return isCut ? { ...part, left: line.left, right: line.right } : part;
  }

  private unclippedRect(element: Element, region: Rect): Rect | undefined {
    const { isDrawn, rect, outerClip } = this.geometry;
    const unclipped = intersect(intersect(rect(element), outerClip(element)), region);
    return isDrawn(element) && isReadable(unclipped) ? unclipped : undefined;
  }

  private elementRect(element: Element, region: Rect): Rect | undefined {
    const unclipped = this.unclippedRect(element, region);
    const shown = unclipped && this.visibility.ofElement(element, unclipped);
    return shown && isReadable(shown) ? shown : undefined;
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
      const insert = siblingOf(piece.source, step);
      let outermost: Piece | undefined;
      for (let index = this.page.indexAt(piece.start) + step; ; index += step) {
        const next = this.page.pieces[index];
        if (!insert || !next || typeof next.source === 'string') return outermost;
        if (insert !== next.source && !(isElement(insert) && insert.contains(next.source))) return outermost;
        outermost = next;
      }
    };
    return {
      start: (pattern.start.element ? widen(pieces[0], -1)?.start : undefined) ?? start,
      end: (pattern.end.element ? widen(pieces.at(-1), 1)?.end : undefined) ?? end,
    };
  }

  private measure(piece: Piece, span: Span): Rect[] {
    const { source, element, raw } = piece;
    const { drawsText, innerClip } = this.geometry;
    if (typeof source === 'string' || !source.isConnected || source.data !== raw || !drawsText(element)) return [];

    const range = rangeIn(element.ownerDocument);
    const [from, to] = offsetsIn(piece, span);
    range.setStart(source, from);
    range.setEnd(source, to);
    return [...range.getClientRects()].flatMap((clientRect) => {
      const line = this.geometry.fromFrameOf(element, clientRect);
      const shown = intersect(line, innerClip(element));
      return isReadable(shown, line) ? [shown] : [];
    });
  }
}

/** Frameworks put comments and empty texts around what they insert. */
function siblingOf(node: Node, step: 1 | -1): Node | null {
  const sibling = step > 0 ? node.nextSibling : node.previousSibling;
  return !sibling || isElement(sibling) || (isText(sibling) && sibling.data) ? sibling : siblingOf(sibling, step);
}

function showsPlaceholder(element: Element): boolean {
  const style = getComputedStyle(element, '::placeholder');
  return element.matches(':placeholder-shown') && style.opacity !== '0' && hasInk(style, false);
}

function commonAncestor(pieces: Piece[]): Element {
  if (pieces.length === 1 && pieces[0]) return pieces[0].element;
  const last = [...lineageOf(pieces.at(-1)?.element ?? null)];
  return [...lineageOf(pieces[0]?.element ?? null)].find((ancestor) => last.includes(ancestor)) ?? document.body;
}
