import { childrenOf, is, isContent, isElement, isText } from './dom.ts';
import { fold, unfoldOffset } from '../protocol/index.ts';

/** A text node or an attribute's value, and where its folded text stands in the page's. */
export interface Piece {
  raw: string;
  start: number;
  end: number;
  /** A hash of its place in the DOM, by which the same piece is found in another render. */
  path: number;
  /** The elements that begin between the last text and this one, such as a row's icon. */
  lead: string;
  element: Element;
  source: Text | string;
}

export interface Span {
  start: number;
  end: number;
}

/** Where the span begins and ends in the piece's own text. */
export const offsetsIn = ({ raw, start, end }: Piece, span: Span): [from: number, to: number] => [
  unfoldOffset(raw, Math.max(span.start, start) - start),
  unfoldOffset(raw, Math.min(span.end, end) - start - 1) + 1,
];

/** A stretch of one piece's own text. */
export interface Run {
  piece: Piece;
  from: number;
  to: number;
}

/** What a span takes up of each of its pieces. The white space around a tag is the span's own. */
export const runsOf = (pieces: Piece[], span: Span): Run[] =>
  pieces.map((piece, index) => {
    const [start, end] = offsetsIn(piece, span);
    return { piece, from: index === 0 ? start : 0, to: index === pieces.length - 1 ? end : piece.raw.length };
  });

/** Changes a piece's text behind the app's back. Returns what puts it back, unless the app has written it since. */
export function overwrite({ source, element, raw }: Piece, text: string): () => void {
  const [holder, name] =
    source === 'value'
      ? [element, source]
      : [typeof source === 'string' ? element.getAttributeNode(source) : source, 'nodeValue'];
  if (holder) Reflect.set(holder, name, text);
  return () => holder && Reflect.get(holder, name) === text && Reflect.set(holder, name, raw);
}

const ATTRIBUTES = new Set([
  'placeholder',
  'aria-label',
  'aria-description',
  'aria-valuetext',
  'title',
  'alt',
  'label',
]);
const VALUE_NOT_SHOWN = new Set(['checkbox', 'radio', 'hidden', 'password', 'file', 'range', 'color', 'image']);
/** Stands before each attribute's text, so that no match runs from one into the next. */
export const SEPARATOR = '\0';

/** All the text of the page as one folded string: the text nodes in order, then the attributes. */
export class PageText {
  readonly text: string;
  /** A blank text node is a piece too, as it may hold a mark. `pieces` leaves those out. */
  readonly allPieces: Piece[];
  readonly pieces: Piece[];
  readonly elements: Element[] = [];

  constructor() {
    const nodes: Piece[] = [];
    const attributes: Piece[] = [];
    let lead = '';
    const visit = (element: Element, path: number): void => {
      if (!isContent(element)) return;
      this.elements.push(element);
      lead += `<${element.localName} ${element.getAttribute('class') ?? ''} ${element.getAttribute('src')?.slice(-40) ?? ''}`;
      for (const [name, raw] of textAttributes(element)) {
        attributes.push({ raw, start: 0, end: 0, path: mix(path, -name.length), lead, element, source: name });
      }
      if (is(element, 'textarea')) return;
      let position = 0;
      for (const child of childrenOf(element)) {
        if (isElement(child)) visit(child, mix(path, 2 * position++));
        else if (isText(child)) {
          nodes.push({
            raw: child.data,
            start: 0,
            end: 0,
            path: mix(path, 2 * position + 1),
            lead,
            element,
            source: child,
          });
          if (child.data.trim()) lead = '';
        }
      }
    };
    visit(document.documentElement, 0);

    let text = '';
    this.allPieces = nodes.concat(attributes);
    for (const piece of this.allPieces) {
      if (typeof piece.source === 'string') text += SEPARATOR;
      piece.start = text.length;
      text += fold(piece.raw);
      piece.end = text.length;
    }
    this.text = text;
    this.pieces = this.allPieces.filter(({ start, end }) => end > start);
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The pieces that hold part of the span. */
  piecesOf({ start, end }: Span): Piece[] {
    return this.pieces.slice(this.indexAt(start), this.indexAt(end - 1) + 1);
  }

  /** Offsets come from matches, so the page has a piece for each. */
  pieceAt(offset: number): Piece {
    return this.pieces[this.indexAt(offset)] as Piece;
  }

  lastPieceOf({ end }: Span): Piece {
    return this.pieceAt(end - 1);
  }

  /** Whether the span is all of the words in its text nodes: "Name: *" is as good as "Name". */
  isWhole(span: Span): boolean {
    const pieces = this.piecesOf(span);
    const rest = this.text.slice(pieces[0]?.start, span.start) + this.text.slice(span.end, pieces.at(-1)?.end);
    return !/\p{L}/u.test(rest);
  }

  /** The index of the piece that holds the character at `offset`. */
  indexAt(offset: number): number {
    let low = 0;
    for (let high = this.pieces.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if ((this.pieces[middle]?.end ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function textAttributes(element: Element): [name: string, text: string][] {
  const found = element
    .getAttributeNames()
    .filter((name) => ATTRIBUTES.has(name))
    .map((name): [string, string] => [name, element.getAttribute(name) ?? '']);
  if (is(element, 'textarea') || (is(element, 'input') && !VALUE_NOT_SHOWN.has(element.type))) {
    found.push(['value', element.value]);
  }
  return found;
}

const mix = (hash: number, value: number): number => Math.imul(hash ^ (hash >>> 15), 0x01000193) + value + 1;
