/** Finds what a message runs into. */
import type { Geometry } from '../layout/geometry.ts';
import { drawsSomething, toRgba } from '../layout/paint.ts';
import { encloses, heightOf, intersect, widthOf, type Rect } from '../layout/rect.ts';
import { lineageOf } from '../text/dom.ts';
import type { Piece } from '../text/page-text.ts';

/** Lines are filed by rows of this many pixels. */
const ROW = 64;
/** Neighbouring lines may share this much of their height, and neighbouring words this many pixels. */
const SHARED = { height: 0.4, width: 2 };
/** In heights of a line. What floats and is taller is a menu or a dialog, which is meant to cover the page. */
const BADGE = 2.5;

export interface Line {
  piece: Piece;
  rect: Rect;
}

const isLarge = (shared: Rect, lineHeight: number): boolean =>
  widthOf(shared) > SHARED.width && heightOf(shared) > SHARED.height * lineHeight;

/** A border on some sides draws a line, and no box. */
const isOnlyRule = ({ borderWidth, backgroundColor }: CSSStyleDeclaration): boolean =>
  borderWidth.includes(' ') && toRgba(backgroundColor)[3] === 0;

function rowsOf({ top, bottom }: Rect): number[] {
  const first = Math.floor(top / ROW);
  return Array.from({ length: Math.floor(bottom / ROW) - first + 1 }, (_, index) => first + index);
}

export class Overlaps {
  private readonly rows: Map<number, { line: Line }[]>;

  constructor(
    lines: Line[],
    private readonly elements: Element[],
    private readonly geometry: Geometry,
  ) {
    const filed = lines.flatMap((line) => rowsOf(line.rect).map((row) => ({ row, line })));
    this.rows = Map.groupBy(filed, ({ row }) => row);
  }

  /** The lines of other text that share pixels with one of `own`. */
  with(own: Line[]): Line[] {
    const pieces = new Set(own.map(({ piece }) => piece));
    return own.flatMap((line) =>
      rowsOf(line.rect)
        .flatMap((row) => this.rows.get(row) ?? [])
        .flatMap(({ line: other }) => (!pieces.has(other.piece) && this.collide(line, other) ? other : [])),
    );
  }

  /** Whether the line runs into a neighbour that draws something, such as a field or an icon. */
  hitsSurface({ piece, rect: line }: Line): boolean {
    const { rect, style, isDrawn, innerClip, outerClip } = this.geometry;
    const around = new Set(lineageOf(piece.element));
    const shown = intersect(line, innerClip(piece.element));
    return this.elements.some(
      (element) =>
        isLarge(intersect(shown, rect(element)), heightOf(line)) &&
        !around.has(element) &&
        !encloses(rect(element), line) &&
        drawsSomething(style(element), element.localName) &&
        !isOnlyRule(style(element)) &&
        isDrawn(element) &&
        isLarge(intersect(shown, outerClip(element)), heightOf(line)) &&
        !this.floatsOver(element, piece.element, heightOf(line)) &&
        !this.floatsOver(piece.element, element, heightOf(line)),
    );
  }

  private collide(a: Line, b: Line): boolean {
    const height = Math.min(heightOf(a.rect), heightOf(b.rect));
    const shared = intersect(a.rect, b.rect);
    if (!isLarge(shared, height)) return false;
    const [one, other] = [a.piece.element, b.piece.element];
    const { innerClip } = this.geometry;
    return (
      isLarge(intersect(shared, intersect(innerClip(one), innerClip(other))), height) &&
      !this.floatsOver(one, other, height) &&
      !this.floatsOver(other, one, height)
    );
  }

  /** Whether `upper` is in a layer with a background of its own, which `lower` is not part of. */
  private floatsOver(upper: Element, lower: Element, lineHeight: number): boolean {
    const { style, rect } = this.geometry;
    const shared = new Set(lineageOf(lower));
    let hasGround = false;
    for (const element of lineageOf(upper)) {
      if (shared.has(element)) break;
      const { position, backgroundColor, backgroundImage } = style(element);
      if (position === 'fixed' || position === 'sticky' || element.matches('[role=tooltip]')) return true;
      hasGround ||= toRgba(backgroundColor)[3] > 0.5 || backgroundImage !== 'none';
      if (hasGround && position === 'absolute' && heightOf(rect(element)) > BADGE * lineHeight) return true;
    }
    return false;
  }
}
