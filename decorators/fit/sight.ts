/** How each message sits in the page as it stands. */
import { Geometry } from '../layout/geometry.ts';
import { hasInk } from '../layout/paint.ts';
import { hasArea, heightOf, union, widthOf, type Rect } from '../layout/rect.ts';
import { memoized } from '../memoized.ts';
import { keyOf } from '../recorders/journal.ts';
import { isSvg, lineageOf } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import { unfoldOffset } from '../text/fold.ts';
import type { PageText, Piece, Span } from '../text/page-text.ts';
import type { FitKind } from '../types.ts';
import { blockOf, excessOver, faultOfLines } from './bounds.ts';
import { fieldOf, type Field } from './fields.ts';
import { Overlaps, type Line } from './overlaps.ts';

export interface Sight {
  occurrence: Occurrence;
  /** Its first piece, and whether it has no other. */
  piece: Piece;
  isPlain: boolean;
  field?: Field;
  /** Around all its lines, cut off or not. */
  rect: Rect;
  /** The same in any language: its block's place in the DOM, and that with its key. */
  place: string;
  label: string;
  fault?: FitKind;
  /** It overlaps text that has left its own box, while it has not. */
  isRunInto?: boolean;
}

const PLURAL_FORM = /_(?:zero|one|two|few|many|other|plural|\d)$/;

export function linesOfText(node: Text, from: number, to: number, geometry: Geometry): Rect[] {
  const parent = node.parentElement ?? node.ownerDocument.documentElement;
  // A preserved space hangs beyond the end of a line that wraps.
  const spans =
    geometry.style(parent).whiteSpace === 'pre-wrap'
      ? [...node.data.slice(from, to).matchAll(/\S+/g)].map(({ 0: word, index }) => [index, index + word.length])
      : [[0, to - from]];
  const range = node.ownerDocument.createRange();
  return spans.flatMap(([start = 0, end = 0]) => {
    range.setStart(node, from + start);
    range.setEnd(node, from + end);
    return [...range.getClientRects()].map((rect) => geometry.fromFrameOf(parent, rect)).filter(hasArea);
  });
}

/** Where the span begins and ends in the piece's own text. */
export const offsetsIn = ({ raw, start, end }: Piece, span: Span): [from: number, to: number] => [
  unfoldOffset(raw, Math.max(span.start, start) - start),
  unfoldOffset(raw, Math.min(span.end, end) - start - 1) + 1,
];

/** Leaves out what draws no text, such as an `aria-label`. */
export function sightsOf(page: PageText, occurrences: Occurrence[]): Sight[] {
  const geometry = new Geometry();
  const { isDrawn, style, rect } = geometry;
  const isInked = memoized(
    (element: Element) =>
      isDrawn(element) &&
      !element.matches('details:not([open])') &&
      (hasInk(style(element), isSvg(element)) ||
        [...lineageOf(element)].some((one) => style(one).backgroundClip === 'text')),
  );
  const linesOf = (piece: Piece, span: Span): Line[] =>
    typeof piece.source === 'string' || piece.source.data !== piece.raw || !isInked(piece.element)
      ? []
      : linesOfText(piece.source, ...offsetsIn(piece, span), geometry).map((line) => ({ piece, rect: line }));
  const hasLeftItsBlock = ({ piece, rect: line }: Line): boolean => {
    const { across, down } = excessOver(rect(blockOf(piece.element, geometry)), [line]);
    return across > 1 || down > 0.5;
  };
  const overlaps = new Overlaps(
    page.pieces.flatMap((piece) => linesOf(piece, piece)),
    page.elements,
    geometry,
  );

  const measure = (occurrence: Occurrence, pieces: Piece[]): Pick<Sight, 'rect' | 'fault' | 'isRunInto'> => {
    const lines = pieces.flatMap((piece) => linesOf(piece, occurrence));
    const faults = [...Map.groupBy(lines, ({ piece }) => piece.element)].map(([element, own]) =>
      faultOfLines(element, own.map(rectOfLine), geometry),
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

  const times = new Map<string, number>();
  return occurrences.flatMap((occurrence): Sight[] => {
    const pieces = page.piecesOf(occurrence);
    const [piece] = pieces;
    if (!piece) return [];
    const field = fieldOf(piece, geometry);
    const measured = field
      ? { rect: rect(field.element), fault: field.fits(piece.raw) ? undefined : field.kind }
      : measure(occurrence, pieces);
    if (widthOf(measured.rect) < 2 || heightOf(measured.rect) < 2 || (field && !isDrawn(field.element))) return [];

    const place = pathOf(field?.element ?? blockAround(pieces, geometry));
    // Another language may choose another form of a plural.
    const name = `${place} ${keyOf(occurrence.message).replace(PLURAL_FORM, '')}`;
    times.set(name, (times.get(name) ?? 0) + 1);
    const label = `${name} ${times.get(name)}`;
    return [{ occurrence, piece, isPlain: pieces.length === 1, field, place, label, ...measured }];
  });
}

const rectOfLine = ({ rect }: Line): Rect => rect;

/** A translation may put its tags in another order, so only what holds all of it is the same in each. */
function blockAround(pieces: Piece[], geometry: Geometry): Element {
  const lineages = pieces.map(({ element }) => [...lineageOf(element)]);
  const common = lineages[0]?.find((one) => lineages.every((lineage) => lineage.includes(one)));
  return blockOf(common ?? document.body, geometry);
}

function pathOf(element: Element): string {
  const positionOf = (one: Element): number => {
    let position = 0;
    for (let before = one.previousElementSibling; before; before = before.previousElementSibling) position++;
    return position;
  };
  return [...lineageOf(element)].map(positionOf).join('.');
}
