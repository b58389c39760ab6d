/** How each message sits in the page as it stands. */
import { Geometry } from '../layout/geometry.ts';
import { hasArea, heightOf, union, widthOf, type Rect } from '../layout/rect.ts';
import { memoized, type FitKind } from '../protocol/index.ts';
import { rangeIn } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import { offsetsIn, type PageText, type Piece, type Span } from '../text/page-text.ts';
import { blockOf, Bounds, excessOver, type Tolerance } from './bounds.ts';
import { fieldOf, type Field } from './fields.ts';
import { Overlaps, type Line } from './overlaps.ts';
import type { Placed } from './places.ts';

export interface Measurement extends Placed {
  field?: Field;
  /** Around all its lines, cut off or not. */
  rect: Rect;
  fault?: FitKind;
  /** It overlaps text that has left its own box, while it has not. */
  isRunInto?: boolean;
}

export function linesOfText(node: Text, from: number, to: number, geometry: Geometry): Rect[] {
  const parent = node.parentElement ?? node.ownerDocument.documentElement;
  // A preserved space hangs beyond the end of a line that wraps.
  const spans =
    geometry.style(parent).whiteSpace === 'pre-wrap'
      ? [...node.data.slice(from, to).matchAll(/\S+/g)].map(({ 0: word, index }) => [index, index + word.length])
      : [[0, to - from]];
  const range = rangeIn(node.ownerDocument);
  return spans.flatMap(([start = 0, end = 0]) => {
    range.setStart(node, from + start);
    range.setEnd(node, from + end);
    return [...range.getClientRects()].map((rect) => geometry.fromFrameOf(parent, rect)).filter(hasArea);
  });
}

/** Leaves out what is not drawn. */
export function measure(page: PageText, placed: Placed[], tolerance?: Tolerance): Measurement[] {
  if (placed.length === 0) return [];
  const geometry = new Geometry();
  const bounds = new Bounds(geometry, tolerance);
  const { isDrawn, rect } = geometry;
  const linesOf = (piece: Piece, span: Span): Line[] =>
    typeof piece.source === 'string' || piece.source.data !== piece.raw || !geometry.drawsText(piece.element)
      ? []
      : linesOfText(piece.source, ...offsetsIn(piece, span), geometry).map((line) => ({ piece, rect: line }));
  const allLinesOf = memoized((piece: Piece) => linesOf(piece, piece));
  const hasLeftItsBlock = ({ piece, rect: line }: Line): boolean => {
    const { across, down } = excessOver(rect(blockOf(piece.element, geometry)), [line]);
    return across > 1 || down > 0.5;
  };
  const overlaps = new Overlaps(page.pieces.flatMap(allLinesOf), page.elements, geometry);

  const measure = (occurrence: Occurrence, pieces: Piece[]): Pick<Measurement, 'rect' | 'fault' | 'isRunInto'> => {
    const lines = pieces.flatMap((piece) =>
      occurrence.start <= piece.start && piece.end <= occurrence.end ? allLinesOf(piece) : linesOf(piece, occurrence),
    );
    const faults = [...Map.groupBy(lines, ({ piece }) => piece.element)].map(([element, own]) =>
      bounds.faultOf(element, own.map(rectOfLine)),
    );
    const spills =
      faults.includes('spills') || lines.some((line) => hasLeftItsBlock(line) && overlaps.hitsSurface(line));
    const fault = faults.find((one) => one && one !== 'spills') ?? (spills ? 'spills' : undefined);
    const others = !fault || fault === 'spills' ? overlaps.with(lines) : [];
    return {
      rect: union(lines.map(rectOfLine)),
      fault: others.length > 0 ? 'overlaps' : fault,
      isRunInto: !fault && others.some(hasLeftItsBlock) && !lines.some(hasLeftItsBlock),
    };
  };

  return placed.flatMap((one) => {
    const [piece] = one.pieces;
    const field = fieldOf(piece, geometry);
    const measured = field
      ? { rect: rect(field.element), fault: field.fits(piece.raw) ? undefined : field.kind }
      : measure(one.occurrence, one.pieces);
    const isSeen = widthOf(measured.rect) >= 2 && heightOf(measured.rect) >= 2 && (!field || isDrawn(field.element));
    return isSeen ? { ...one, field, ...measured } : [];
  });
}

const rectOfLine = ({ rect }: Line): Rect => rect;
