/** How each message sits in the page, in the source language. */
import { Geometry } from '../layout/geometry.ts';
import { hasArea, heightOf, union, widthOf, type Rect } from '../layout/rect.ts';
import type { FitKind } from '../protocol/index.ts';
import { rangeIn } from '../text/dom.ts';
import { runsOf } from '../text/page-text.ts';
import { Bounds, OF_SOURCE } from './bounds.ts';
import { fieldOf, type Field } from './fields.ts';
import type { Placed } from './places.ts';

export interface Measurement extends Placed {
  field?: Field;
  fault?: FitKind;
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
export function measure(placed: Placed[]): Measurement[] {
  const geometry = new Geometry();
  const bounds = new Bounds(geometry, OF_SOURCE);
  return placed.flatMap((one): Measurement[] => {
    const [first] = one.pieces;
    const field = fieldOf(first, geometry);
    if (field)
      return field.isTyped || field.linesOf(first.raw).length === 0
        ? []
        : [{ ...one, field, fault: field.fits(first.raw) ? undefined : field.kind }];
    const lines = runsOf(one.pieces, one.occurrence).flatMap(({ piece: { source, element }, from, to }) =>
      typeof source !== 'string' && geometry.drawsText(element)
        ? linesOfText(source, from, to, geometry).map((rect) => ({ element, rect }))
        : [],
    );
    const around = union(lines.map(({ rect }) => rect));
    return widthOf(around) >= 2 && heightOf(around) >= 2 ? [{ ...one, fault: bounds.faultOfLines(lines) }] : [];
  });
}
