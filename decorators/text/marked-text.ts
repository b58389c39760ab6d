import { identityOf, journal } from '../recorders/journal.ts';
import { MarkReader } from '../recorders/marks.ts';
import { isIgnored, type Resolution, type MarkedText } from '../protocol/index.ts';
import type { PageText } from './page-text.ts';

export type Mark = [piece: number, offset: number, message: Resolution];

/** Reads the marks that stand in the page now. */
export function readMarkedText(page: PageText): MarkedText {
  const reader = new MarkReader();
  const marks: Mark[] = [];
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
      if (message) marks.push([piece, offset, message]);
    }
  }
  return markedTextOf(page, marks);
}

export function markedTextOf(page: PageText, marks: Mark[]): MarkedText {
  const messages = new Map(marks.map(([, , message]) => [identityOf(message), message]));
  const indexes = new Map([...messages.keys()].map((identity, index) => [identity, index]));
  return {
    text: page.text,
    ends: page.pieces.map(({ end }) => end),
    paths: page.pieces.map(({ path }) => path),
    leads: page.pieces.map(({ lead }) => lead),
    marks: marks.map(([piece, offset, message]) => [piece, offset, indexes.get(identityOf(message)) ?? 0]),
    messages: [...messages.values()],
  };
}
