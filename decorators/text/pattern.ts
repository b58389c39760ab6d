/** How a message's text may stand on the page once its markup has been rendered. */
import { fold, memoized, TAG } from '../protocol/index.ts';
import { placeOfMark } from '../recorders/marks.ts';
import { SEPARATOR, type PageText, type Piece, type Span } from './page-text.ts';

/** What stands at one end of a message, if not its own words: an element as in `<0/> replied`, or a late value. */
interface End {
  element: boolean;
  value: boolean;
}

/** Literal parts in order. Between two parts, a component or a late value may add text of its own. */
export interface Pattern {
  parts: string[];
  /** How much of the last part comes after the mark. */
  afterMark: number;
  /** A tag follows the first part, which so ends its text node. */
  firstEndsNode: boolean;
  start: End;
  end: End;
}

export interface Match extends Span {
  pattern: Pattern;
}

const MAX_INSERT_LENGTH = 200;
/** `<Trans>` fills these in after `t()` has returned. */
const VALUE = String.raw`\{\{[^{}]+\}\}`;
const ELEMENT = String.raw`(?:<(?!br\b)[\w.-]+\s*/>|<[\w.-]+></[\w.-]+>)`;
const TAG_OR_VALUE = new RegExp(`${TAG}|${VALUE}`);
const STARTS = { element: new RegExp(`^\\s*${ELEMENT}`), value: new RegExp(`^(?:\\s|${TAG})*${VALUE}`) };
const ENDS = { element: new RegExp(`${ELEMENT}\\s*$`), value: new RegExp(`(?:${VALUE}|<[\\w.-]+>)$`) };
const FIRST_PART_AND_TAG = new RegExp(`^(?:\\s|${TAG}|${VALUE})*[^<{]+<`);
const OWN_WORDS: End = { element: false, value: false };

/** The text as it is, then as HTML or `<Trans>` would render it, then without Markdown or an app's own markup. */
export const patternsOf = memoized((text: string): Pattern[] => {
  const afterMark = fold(text.slice(placeOfMark(text))).length;
  const patterns: Pattern[] = [
    { parts: [fold(text)], afterMark, firstEndsNode: false, start: OWN_WORDS, end: OWN_WORDS },
  ];
  const withoutMarkdown = text.replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1').replace(/[*_`~^|[\]]|^\s*(?:#+|-)\s/gm, '');
  for (const rendered of new Set([text, withoutMarkdown])) {
    if (rendered === text && !/[<&{]/.test(text)) continue;
    const parts = rendered.split(TAG_OR_VALUE).map((part) => fold(decodeEntities(part)));
    patterns.push({
      parts: parts.filter(Boolean),
      afterMark: 0,
      firstEndsNode: FIRST_PART_AND_TAG.test(rendered),
      start: { element: STARTS.element.test(text), value: STARTS.value.test(text) },
      end: { element: ENDS.element.test(text), value: ENDS.value.test(text.slice(0, placeOfMark(text))) },
    });
  }
  return patterns.filter(({ parts }) => parts[0]);
});

/** Where a message stands, given where its mark does. */
export function matchAtMark(page: PageText, mark: number, text: string): Match | undefined {
  for (const pattern of patternsOf(text)) {
    const match = matchEndingAt(page, mark + pattern.afterMark, pattern);
    if (match) return match;
  }
  return undefined;
}

export function* allMatches(page: PageText, pattern: Pattern): Generator<Match> {
  const last = pattern.parts.at(-1) ?? '';
  for (let at = page.text.indexOf(last); at >= 0; at = page.text.indexOf(last, at + 1)) {
    const end = at + last.length;
    const match = matchEndingAt(page, pattern.end.value ? (valueBeside(page, end - 1, 1)?.end ?? end) : end, pattern);
    if (match) yield match;
  }
}

function matchEndingAt(page: PageText, end: number, pattern: Pattern): Match | undefined {
  const { parts } = pattern;
  let start = end;
  for (const [index, part] of [...parts.entries()].reverse()) {
    const isExact = index === parts.length - 1 && !pattern.end.value;
    const places = placesBefore(page, start, part, isExact ? 0 : MAX_INSERT_LENGTH);
    const at = index === 0 && places.length > 1 ? likeliestStart(page, places, start, pattern) : places[0];
    if (at === undefined) return undefined;
    start = at;
  }
  return { start: pattern.start.value ? (valueBeside(page, start, -1)?.start ?? start) : start, end, pattern };
}

/** Where `part` begins, at most `gap` short of `end`. The nearest is first. */
function placesBefore({ text }: PageText, end: number, part: string, gap: number): number[] {
  const places: number[] = [];
  for (let at = end - part.length; at >= Math.max(0, end - part.length - gap); at--) {
    if (text[at + part.length] === SEPARATOR && at + part.length < end) break;
    if (text.startsWith(part, at)) places.push(at);
  }
  return places;
}

/** In `By <name/>`, the name "Ashby" also ends in "by". The message's own words are those that start a text node. */
function likeliestStart(
  page: PageText,
  places: number[],
  next: number,
  { parts, firstEndsNode }: Pattern,
): number | undefined {
  const [first = '', second] = parts;
  const fitsNode = (at: number): boolean => {
    const piece = page.pieceAt(at);
    const isEarlierMessage = second !== undefined && page.text.slice(at + first.length, next).includes(second);
    const isAligned = piece.start === at && (!firstEndsNode || piece.end === at + first.length);
    return isAligned && !isEarlierMessage && areNeighbours(piece, page.pieceAt(next - 1));
  };
  return places.find(fitsNode) ?? places[0];
}

/** A late value fills the rest of the node that holds the character at `offset`, or else has the next node. */
function valueBeside(page: PageText, offset: number, step: 1 | -1): Piece | undefined {
  const piece = page.pieceAt(offset);
  if (offset + step >= piece.start && offset + step < piece.end) return piece;
  const next = page.pieces[page.indexAt(offset) + step];
  return next && areNeighbours(piece, next) ? next : undefined;
}

/** Whether two text nodes are near enough in the tree to be of one sentence. */
function areNeighbours(a: Piece, b: Piece): boolean {
  if (typeof a.source === 'string' || typeof b.source === 'string') return a === b;
  return (a.element.parentElement ?? a.element).contains(b.element);
}

let decoder: HTMLTextAreaElement | undefined;

function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => {
    decoder ??= document.createElement('textarea');
    decoder.innerHTML = entity;
    return decoder.value;
  });
}
