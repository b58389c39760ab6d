import { journal } from '../recorders/journal.ts';
import { MarkReader } from '../recorders/marks.ts';
import type { Resolution, MarkedText } from '../protocol/index.ts';
import { isIgnored } from './fold.ts';
import type { PageText } from './page-text.ts';

/** Reads the marks that stand in the page now. */
export function readMarkedText(page: PageText): MarkedText {
  const reader = new MarkReader();
  const marks: MarkedText['marks'] = [];
  const indexOfMessage = new Map<Resolution, number>();
  let piece = -1;
  let offset = 0;

  for (const { raw, start, end } of page.allPieces) {
    let entered = end === start;
    for (let index = 0; index < raw.length; index++) {
      const char = raw.charAt(index);
      if (!isIgnored(char)) {
        if (!entered) [piece, offset, entered] = [piece + 1, 0, true];
        offset++;
      }
      const number = reader.read(char);
      const message = number === undefined ? undefined : journal.messageMarked(number);
      if (!message) continue;
      if (!indexOfMessage.has(message)) indexOfMessage.set(message, indexOfMessage.size);
      marks.push([piece, offset, indexOfMessage.get(message) ?? 0]);
    }
  }
  return {
    text: page.text,
    ends: page.pieces.map(({ end }) => end),
    paths: page.pieces.map(({ path }) => path),
    leads: page.pieces.map(({ lead }) => lead),
    marks,
    messages: [...indexOfMessage.keys()],
  };
}
