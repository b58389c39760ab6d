/** Reads which entries stand where in the catalog page. */
import { CATALOG, isIgnored, type MarkedText } from '../protocol/index.ts';
import { ENTRY, MarkReader, withoutMarks } from '../recorders/marks.ts';
import { markedTextOf, type Mark } from '../text/marked-text.ts';
import type { PageText, Piece } from '../text/page-text.ts';
import type { Entries, Entry } from './entry.ts';
import { read } from '../recorders/template-reading.ts';

/** A place in the page: in its raw text, and in its folded one. */
interface Place {
  piece: Piece;
  raw: number;
  folded: number;
}

interface Stretch {
  entry: Entry;
  from: Place;
  to: Place;
}

export function readEntryMarks(page: PageText, entries: Entries): MarkedText {
  const raw = page.allPieces.map((piece) => piece.raw).join('');
  const marks = stretchesIn(page, raw, entries).flatMap(({ entry, from, to }): Mark[] => {
    const shown = withoutMarks(raw.slice(from.raw, to.raw)).trim();
    const reading = read(entry.template, shown);
    // Its syntax may be one that we do not know. But the marks may also be what is left of two texts that were cut.
    if (to.folded <= from.folded || (!reading && !areNear(from.piece, to.piece))) return [];
    const { id, namespace, language } = entry.catalog;
    const { key, template } = entry;
    const message = { library: CATALOG, namespace, key, template, language, instance: id, text: shown, values: {} };
    const index = page.indexAt(to.folded - 1);
    return [[index, to.folded - page.pieceAt(to.folded - 1).start, { ...message, ...reading }]];
  });
  return markedTextOf(page, marks);
}

function stretchesIn({ allPieces }: PageText, text: string, entries: Entries): Stretch[] {
  const reader = new MarkReader([ENTRY]);
  const stretches: Stretch[] = [];
  let open: Omit<Stretch, 'to'>[] = [];
  let raw = 0;
  for (const piece of allPieces) {
    if (typeof piece.source === 'string') open = [];
    let folded = piece.start;
    for (const char of piece.raw.split('')) {
      raw++;
      if (!isIgnored(char)) folded++;
      const number = reader.read(char);
      const { entry, isOpening } = number === undefined ? {} : entries.marked(number);
      if (!entry) continue;
      const here = { piece, raw, folded };
      if (isOpening) {
        // The app shows both sides of a bar, which so was no plural's.
        const last = stretches.at(-1);
        const goesOn = last?.entry === entry && /^\s*\|+\s*$/.test(withoutMarks(text.slice(last.to.raw, raw)));
        open.push((goesOn && stretches.pop()) || { entry, from: here });
        continue;
      }
      const index = open.findLastIndex((one) => one.entry === entry);
      const [begun] = index < 0 ? [] : open.splice(index);
      if (begun) stretches.push({ ...begun, to: here });
    }
  }
  return stretches;
}

const areNear = ({ element: first }: Piece, { element: last }: Piece): boolean =>
  first.contains(last) || last.contains(first) || first.parentElement === last.parentElement;
