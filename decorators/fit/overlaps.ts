/** Finds the texts that run into something, and those that something covers. */
import { isFigure, isOpaque, toRgba, type Surface } from '../layout/paint.ts';
import { encloses, heightOf, intersect, widthOf, type Rect } from '../layout/rect.ts';
import { blockOf, excessOver } from './bounds.ts';
import type { Harm } from './harm.ts';
import { apartFrom, floatsOver, isAbove, isPopupOver, scrollsClear } from './layers.ts';
import type { Layout, Line, Passage } from './layout.ts';

/** Neighbouring lines may share this much of their height, and neighbouring words this many pixels. */
const SHARED = { height: 0.4, width: 2 };

export const overlapsIn = (layout: Layout): Harm[] =>
  layout.content.passages.flatMap((passage) => [
    ...collisionsOf(passage, layout),
    ...coversOf(passage, layout),
    ...intrusionsOf(passage, layout),
  ]);

function meets({ shown, rect }: Line, other: Rect, lineHeight = heightOf(rect)): boolean {
  const shared = intersect(shown, other);
  return widthOf(shared) > SHARED.width && heightOf(shared) > SHARED.height * lineHeight;
}

const areInTwoLayers = ({ element, rect }: Line, other: Element, { geometry }: Layout): boolean =>
  floatsOver(element, other, heightOf(rect), geometry) || floatsOver(other, element, heightOf(rect), geometry);

const boxOf = (element: Element, { geometry }: Layout): Rect =>
  intersect(geometry.rect(element), geometry.outerClip(element));

/** With other text. The text of a field is left to the other two, which look at the field's box. */
function collisionsOf(passage: Passage, layout: Layout): Harm[] {
  const collide = (a: Line, b: Line): boolean => meets(a, b.shown, Math.min(heightOf(a.rect), heightOf(b.rect)));
  const isApart = (other: Passage): boolean =>
    !other.runs.some(({ piece }) => passage.runs.some((run) => run.piece === piece));
  const hits = layout
    .linesOf(passage)
    .flatMap((line) =>
      layout
        .linesIn(line.shown)
        .filter(
          (other) =>
            isApart(other.passage) &&
            collide(line, other) &&
            [line, other].every(({ element }) => !element.matches('input, select')) &&
            !areInTwoLayers(line, other.element, layout),
        ),
    );
  return [...new Map(hits.map((line) => [line.passage, line])).values()].map(({ passage: other, element, rect }) => ({
    kind: 'overlaps',
    passages: [passage, other],
    element,
    rect,
    showsIn: (now) => now.linesOf(passage).some((a) => now.linesOf(other).some((b) => collide(a, b))),
  }));
}

/** The surfaces that a passage meets and that pass the test, without those inside another of them. */
function surfacesMet(
  passage: Passage,
  layout: Layout,
  test: (line: Line, surface: Surface) => boolean,
): Map<Element, Line> {
  const met = layout.linesOf(passage).flatMap((line) =>
    layout
      .surfacesIn(line.shown)
      .filter(
        (surface) =>
          meets(line, surface.rect) && apartFrom(line.element, surface.element).length > 0 && test(line, surface),
      )
      .map(({ element }) => [element, line] as const),
  );
  return new Map(met.filter(([element]) => !met.some(([outer]) => outer !== element && outer.contains(element))));
}

const isMeeting = (passage: Passage, element: Element, layout: Layout): boolean =>
  layout.linesOf(passage).some((line) => meets(line, boxOf(element, layout)));

function coveringSurfaces(passage: Passage, layout: Layout): Map<Element, Line> {
  const { geometry } = layout;
  return surfacesMet(
    passage,
    layout,
    (line, { element }) =>
      (isFigure(element.localName) || isOpaque(geometry.style(element))) && isAbove(element, line.element, geometry),
  );
}

/** As when a bar takes a second line and hides the row under it, or a title runs under a button. */
function coversOf(passage: Passage, layout: Layout): Harm[] {
  const { geometry } = layout;
  return [...coveringSurfaces(passage, layout)].flatMap(([cover, line]): Harm[] => {
    const { element, rect } = line;
    if (isPopupOver(cover, element, geometry) || scrollsClear(element, cover, geometry)) return [];
    const [box, floats] = [geometry.rect(cover), floatsOver(cover, element, heightOf(rect), geometry)];
    const kind = hasLeftItsBlock(line, layout) ? 'spills' : 'overlaps';
    const isExcusedBy = (source: Layout): boolean => {
      const before = source.geometry.rect(cover);
      const hasGrown = widthOf(box) > widthOf(before) + 1 || heightOf(box) > heightOf(before) + 1;
      const hidesText = source.linesIn(before).some((other) => coveringSurfaces(other.passage, source).has(cover));
      return (floats && (hidesText || !hasGrown)) || coveringSurfaces(passage, source).size > 0;
    };
    return [
      {
        kind,
        passages: [passage],
        element,
        rect,
        cover,
        showsIn: (now) => isMeeting(passage, cover, now),
        isExcusedBy,
      },
    ];
  });
}

/** Text that has left its own box, and runs into a neighbour that draws something. */
function intrusionsOf(passage: Passage, layout: Layout): Harm[] {
  const met = surfacesMet(
    passage,
    layout,
    (line, { element, rect }) =>
      hasLeftItsBlock(line, layout) &&
      !encloses(rect, line.rect) &&
      !isOnlyRule(layout.geometry.style(element)) &&
      !areInTwoLayers(line, element, layout),
  );
  return [...met].map(([neighbour, { element, rect }]) => ({
    kind: 'spills',
    passages: [passage],
    element,
    rect,
    showsIn: (now) => isMeeting(passage, neighbour, now),
  }));
}

function hasLeftItsBlock({ element, rect }: Line, { geometry }: Layout): boolean {
  const { across, down } = excessOver(geometry.rect(blockOf(element, geometry)), [rect]);
  return across > 1 || down > heightOf(rect) / 2;
}

/** A border on some sides draws a line, and no box. */
const isOnlyRule = ({ borderWidth, backgroundColor }: CSSStyleDeclaration): boolean =>
  borderWidth.includes(' ') && toRgba(backgroundColor)[3] === 0;
