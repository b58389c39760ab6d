/** Finds the texts and boxes that do not stay inside what holds them. */
import { drawsSomething, isFigure } from '../layout/paint.ts';
import { heightOf, union, widthOf } from '../layout/rect.ts';
import type { FitKind } from '../protocol/index.ts';
import { fieldOf } from './fields.ts';
import type { Harm } from './harm.ts';
import type { Layout, Passage } from './layout.ts';

/** In pixels. Anything thinner is a rule, or is for screen readers. */
const MIN_SIZE = 6;
const ICON = 'svg, img';

export function overflowsIn(layout: Layout): Harm[] {
  const { passages, elements } = layout.content;
  const ofTexts = passages.flatMap((passage): Harm[] => {
    const kind = faultOfText(passage, layout);
    if (!kind) return [];
    const rect = union(layout.linesOf(passage).map((line) => line.rect));
    const { element } = passage.runs[0].piece;
    return [{ kind, passages: [passage], element, rect, showsIn: (other) => Boolean(faultOfText(passage, other)) }];
  });
  const ofBoxes = elements.flatMap((element): Harm[] => {
    const kind = isSeenBox(element, layout) && faultOfBox(element, layout);
    if (!kind) return [];
    const rect = layout.geometry.rect(element);
    return [{ kind, passages: [], element, rect, showsIn: (other) => Boolean(faultOfBox(element, other)) }];
  });
  return [...ofTexts, ...ofBoxes];
}

function faultOfText(passage: Passage, layout: Layout): FitKind | undefined {
  const lines = layout.linesOf(passage);
  const [{ piece }] = passage.runs;
  const field = lines.length > 0 && fieldOf(piece, layout.geometry);
  if (field) return field.fits(layout.content.wording.textOf(piece)) ? undefined : field.kind;
  return layout.bounds.faultOfLines(lines);
}

/** What is placed freely and has no content of its own is decoration, such as a ripple, and may be cut at will. */
function isSeenBox(element: Element, { geometry }: Layout): boolean {
  const style = geometry.style(element);
  const hasBox = isFigure(element.localName) || !/absolute|fixed/.test(style.position);
  if (!hasBox || heightOf(geometry.rect(element)) < MIN_SIZE || element.parentElement?.closest('svg')) return false;
  return drawsSomething(style, element.localName) && geometry.isDrawn(element);
}

function faultOfBox(element: Element, { geometry, bounds }: Layout): FitKind | undefined {
  const rect = geometry.rect(element);
  const isSqueezed = element.matches(ICON) && widthOf(rect) < heightOf(rect) / 2;
  return isSqueezed ? 'clipped' : bounds.faultOfBox(element);
}
