/** Carries marks over from a marked render to the photographed one. Marks can change what an app renders. */
import { fold, type MarkedText, type Resolution } from '../protocol/index.ts';
import type { Occurrence } from './evidence.ts';
import type { PageText, Piece } from './page-text.ts';
import { matchAtMark } from './pattern.ts';

interface Placed {
  /** The pieces that the marked render has too, so that a mark's absence means something. */
  aligned: Set<Piece | undefined>;
  proofs: Occurrence[];
  /** Messages whose mark followed other text than their own, with the piece that holds it. */
  altered: Map<Resolution, Piece>;
}

const textOf = ({ text, ends }: MarkedText, index: number): string =>
  index < 0 || index >= ends.length ? '' : text.slice(ends[index - 1], ends[index]);

export function placeMarks(page: PageText, marked: MarkedText | null): Placed {
  const pieces = marked ? withoutSwapped(align(page, marked), page, marked) : [];
  const placed: Placed = { aligned: new Set(pieces.filter(Boolean)), proofs: [], altered: new Map() };
  if (!marked) return placed;

  for (const [index, offset, messageIndex] of marked.marks) {
    const piece = pieces[index];
    const message = marked.messages[messageIndex];
    if (!message) continue;
    const mark = piece ? piece.start + offset : endInChangedPiece(page, marked, index, message);
    const match = mark === undefined ? undefined : matchAtMark(page, mark, message.text);
    if (match) placed.proofs.push({ ...match, message, proven: true, contradicted: false });
    else if (piece) placed.altered.set(message, piece);
  }
  return placed;
}

/**
 * For each of the marked text's pieces, the same piece in `page`. Where the two renders differ, as a
 * counter or a random name would, a piece counts only if its place and its text both agree.
 */
function align(page: PageText, marked: MarkedText): (Piece | undefined)[] {
  const { pieces, text } = page;
  const sameCuts = pieces.length === marked.ends.length && pieces.every(({ end }, i) => end === marked.ends[i]);
  if (text === marked.text && sameCuts) return pieces;

  const byPlaceAndText = Map.groupBy(pieces, (piece) => `${piece.path} ${page.textOf(piece)}`);
  return marked.paths.map((path, index) => byPlaceAndText.get(`${path} ${textOf(marked, index)}`)?.shift());
}

/**
 * In a sorted list, a mark can make the message "Open" trade places with the data "Open". Such pieces are dropped if
 * their neighbours have changed.
 */
function withoutSwapped(aligned: (Piece | undefined)[], page: PageText, marked: MarkedText): (Piece | undefined)[] {
  const hasMoved = (piece: Piece, index: number): boolean => {
    const own = aligned === page.pieces ? index : page.indexAt(piece.start);
    const differs = (step: number): boolean => {
      const other = page.pieces[own + step];
      if (step >= 0 && other?.lead !== marked.leads[index + step]) return true;
      return aligned !== page.pieces && (other ? page.textOf(other) : '') !== textOf(marked, index + step);
    };
    return [-1, 0, 1].some(differs);
  };
  const moved = aligned.flatMap((piece, index) => (piece && hasMoved(piece, index) ? index : []));
  if (moved.length < 2) return aligned;

  const marksIn = Map.groupBy(marked.marks, ([index]) => index);
  const messagesIn = (index: number): string => String(marksIn.get(index)?.map(([, , message]) => message));
  const equals = Map.groupBy(moved, (index) => textOf(marked, index)).values();
  const swapped = new Set([...equals].filter((indexes) => new Set(indexes.map(messagesIn)).size > 1).flat());
  return aligned.map((piece, index) => (swapped.has(index) ? undefined : piece));
}

/**
 * A mark can change the words beside it, as in `unit === 'hrs' ? …`. The message still counts if it occurs once in
 * both versions of the text node.
 */
function endInChangedPiece(
  page: PageText,
  marked: MarkedText,
  index: number,
  { text }: Resolution,
): number | undefined {
  const [own, markedText] = [fold(text), textOf(marked, index)];
  const [piece, rival] = page.pieces.filter(({ path }) => path === marked.paths[index]);
  if (!piece || rival || page.pieces.some((other) => page.textOf(other) === markedText)) return undefined;
  const standsOnce = (within: string): boolean => within.split(own).length === 2;
  const plainText = page.textOf(piece);
  return standsOnce(markedText) && standsOnce(plainText)
    ? piece.start + plainText.indexOf(own) + own.length
    : undefined;
}
