import { boxWithin, union, type Rect } from '../layout/rect.ts';
import { identityOf } from '../recorders/journal.ts';
import { closest } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import type { PageText, Piece, Span } from '../text/page-text.ts';
import { fold, unfoldOffset, type StrayText } from '../protocol/index.ts';
import type { Shot } from './shot.ts';

const MAX_FINDS = 100;
const MAX_REPEATS = 20;
const MAX_DATA_VALUES = 20_000;
const NOT_PROSE = 'code, kbd, pre, time, [translate=no]';

interface Unclaimed {
  text: string;
  rect: Rect;
  span: Span;
  /** Where else the same text shows. */
  repeats: Rect[];
}

type Measure = (run: Span, piece: Piece) => Rect | undefined;

/**
 * Measures the drawn text that may be neither a message nor part of `data`, such as the story's args.
 * Returns what lists that text once the messages are known, by when the page may have changed.
 */
export function measureStrayText(
  shot: Shot,
  candidates: Occurrence[],
  data: unknown,
  ignore: string[],
): (occurrences: Occurrence[]) => StrayText[] {
  const { scene, region } = shot;
  const rects = new Map<string, Rect | undefined>();
  const labelOf = ({ start, end }: Span): string => `${start} ${end}`;
  const measure = (span: Span): Rect | undefined => {
    if (!rects.has(labelOf(span))) rects.set(labelOf(span), scene.textRect(span, region));
    return rects.get(labelOf(span));
  };
  const find = (occurrences: Occurrence[], rectOf: Measure): StrayText[] =>
    findUnclaimed(scene.page, occurrences, data, ignore, rectOf).flatMap(({ text, rect, repeats }) =>
      [rect, ...repeats].map((one) => ({ text, box: boxWithin(one, region) })),
    );

  find(candidates, measure);
  for (const candidate of candidates.filter(({ proven }) => !proven)) {
    const sighting = shot.sightingOf(candidate);
    if (sighting?.legible) rects.set(labelOf(candidate), union(sighting.rects));
    scene.page.piecesOf(candidate).forEach(measure);
  }
  return (occurrences) =>
    find(withoutData(occurrences), (run, piece) => rects.get(labelOf(rects.has(labelOf(run)) ? run : piece)));
}

export function findUnclaimed(
  page: PageText,
  occurrences: Occurrence[],
  data: unknown,
  ignore: string[],
  rectOf: Measure,
): Unclaimed[] {
  const claimed = new Uint8Array(page.text.length);
  for (const { start, end } of occurrences) claimed.fill(1, start, end);
  const ignored = [NOT_PROSE, ...ignore].join();
  const finds = new Map<string, Unclaimed>();
  let known: Set<string> | undefined;

  for (const piece of page.pieces) {
    if (typeof piece.source === 'string' && !isCaption(piece)) continue;
    for (let start = piece.start, end: number; start < piece.end && finds.size < MAX_FINDS; start = end + 1) {
      for (end = start; end < piece.end && !claimed[end];) end++;
      if (end === start) continue;
      const folded = page.text.slice(start, end);
      const first = finds.get(folded);
      if (!/\p{L}.*\p{L}/u.test(folded) || first?.repeats.length === MAX_REPEATS) continue;
      known ??= textsIn([data, occurrences.map(({ message }) => message.values)]);
      if (known.has(folded) || known.has(trimPunctuation(folded)) || closest(piece.element, ignored)) continue;

      const rect = rectOf({ start, end }, piece);
      const text = piece.raw.slice(
        unfoldOffset(piece.raw, start - piece.start),
        unfoldOffset(piece.raw, end - piece.start),
      );
      if (rect && first) first.repeats.push(rect);
      else if (rect)
        finds.set(folded, { text: text.replace(/\s+/g, ' ').trim(), rect, span: { start, end }, repeats: [] });
    }
  }
  return [...finds.values()];
}

/** An attribute that is drawn, and is not what someone has typed. */
const isCaption = ({ source, element }: Piece): boolean =>
  element.matches(source === 'value' ? '[type=submit], [type=button], [type=reset]' : ':placeholder-shown') &&
  (source === 'value' || source === 'placeholder');

const trimPunctuation = (text: string): string => text.replace(/^\P{L}+|\P{L}+$/gu, '');

/** Every string in the arrays, plain objects and JSX of `data`, folded. */
function textsIn(data: unknown): Set<string> {
  const texts = new Set<string>();
  // A set visits what is added while it is iterated, and visits nothing twice.
  const values = new Set([data]);
  for (const value of values) {
    if (typeof value === 'string') texts.add(fold(value)).add(trimPunctuation(fold(value)));
    if (typeof value !== 'object' || value === null || values.size > MAX_DATA_VALUES) continue;
    if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) continue;
    for (const inner of Object.values(value)) values.add(inner);
  }
  return texts;
}

/** Text without a mark is no message where the message has been found elsewhere. */
function withoutData(occurrences: Occurrence[]): Occurrence[] {
  const found = new Set(occurrences.flatMap(({ proven, message }) => (proven ? identityOf(message) : [])));
  return occurrences.filter(({ contradicted, message }) => !contradicted || !found.has(identityOf(message)));
}
