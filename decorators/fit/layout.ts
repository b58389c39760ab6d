/** Where a translated page's texts and boxes are, with some of its strings put back. Good until the wording changes. */
import { Bands } from '../layout/bands.ts';
import { Geometry } from '../layout/geometry.ts';
import type { Surface } from '../layout/paint.ts';
import { hasArea, intersect, type Rect } from '../layout/rect.ts';
import { memoized } from '../protocol/index.ts';
import { runsOf, type Run } from '../text/page-text.ts';
import { Bounds, type Tolerance } from './bounds.ts';
import { fieldOf } from './fields.ts';
import { linesOfText } from './measurement.ts';
import type { Pair, Wording } from './wording.ts';

/** A text that can come to harm: a message, or a piece of other text. */
export interface Passage {
  runs: [Run, ...Run[]];
  /** Present for a translation. */
  pair?: Pair;
}

export const passageOf = (pair: Pair): Passage => ({
  pair,
  runs: runsOf(pair.translation.pieces, pair.translation.occurrence) as Passage['runs'],
});

export interface Line {
  passage: Passage;
  element: Element;
  rect: Rect;
  /** The part of it that is not clipped away. */
  shown: Rect;
}

/** What is the same in all wordings of a page. */
export interface Content {
  wording: Wording;
  passages: Passage[];
  elements: Element[];
}

export class Layout {
  readonly geometry = new Geometry();
  readonly bounds: Bounds;
  private lines: Bands<Line> | undefined;
  private surfaces: Bands<Surface> | undefined;

  constructor(
    readonly content: Content,
    tolerance?: Tolerance,
  ) {
    this.bounds = new Bounds(this.geometry, tolerance);
  }

  readonly linesOf = memoized((passage: Passage): Line[] =>
    passage.runs.flatMap((run) => {
      const field = fieldOf(run.piece, this.geometry);
      const element = field?.element ?? run.piece.element;
      const rects = field ? field.linesOf(this.content.wording.textOf(run.piece)) : this.rectsOf(run);
      return rects.map((rect) => ({
        passage,
        element,
        rect,
        shown: intersect(rect, this.geometry.innerClip(element)),
      }));
    }),
  );

  /** The lines of part of a text node. */
  rectsOf(run: Run, [from, to] = this.content.wording.now(run)): Rect[] {
    const { source, element } = run.piece;
    const isCurrent = typeof source !== 'string' && source.data === this.content.wording.textOf(run.piece);
    return isCurrent && this.geometry.drawsText(element) ? linesOfText(source, from, to, this.geometry) : [];
  }

  linesIn(rect: Rect): Line[] {
    this.lines ??= new Bands(this.content.passages.flatMap(this.linesOf).filter(({ shown }) => hasArea(shown)));
    return this.lines.allIn(rect);
  }

  surfacesIn(rect: Rect): Surface[] {
    return (this.surfaces ??= new Bands(this.geometry.surfacesAmong(this.content.elements))).allIn(rect);
  }
}
