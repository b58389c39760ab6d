/** Puts source texts back into a translated page, one string at a time, without the app's help. */
import { fold, keyOf } from '../protocol/index.ts';
import { overwrite, runsOf, type PageText, type Piece, type Run, type Span } from '../text/page-text.ts';
import type { Measurement } from './measurement.ts';
import type { Placed } from './places.ts';

/** A message at one place, in both languages. */
export interface Pair {
  source: Measurement;
  translation: Placed;
}

/** One run of a translation, and the source text that belongs there. */
interface Edit extends Run {
  key: string;
  source: string;
}

/** A dependency's instance may have one of our keys. */
export const keyOfPair = ({ source: { occurrence } }: Pair): string =>
  `${occurrence.message.instance} ${keyOf(occurrence.message)}`;
const textOf = ({ piece, from, to }: Run): string => piece.raw.slice(from, to);
const isInside = (inner: Run, outer: Run): boolean => outer.from <= inner.from && inner.to <= outer.to;

/** Runs are given as they stand in the translated page, and `now` says where they have gone. */
export class Wording {
  /** By piece. An outer message comes before those that it nests. */
  private readonly edits: Map<Piece, Edit[]>;
  private readonly applied = new Map<Piece, Edit[]>();
  private readonly texts = new Map<Piece, string>();

  constructor(readonly pairs: Pair[]) {
    const edits = pairs.flatMap(editsOf).sort((a, b) => a.from - b.from || b.to - a.to);
    this.edits = Map.groupBy(edits, ({ piece }) => piece);
  }

  /** Gives every string its source text, but for those with these keys. */
  translateOnly(keys: Iterable<string>): void {
    const translated = new Set(keys);
    for (const [piece, edits] of this.edits) {
      const applied = editsToApply(edits, translated);
      const text = applied.reduceRight(
        (whole, { from, to, source }) => whole.slice(0, from) + source + whole.slice(to),
        piece.raw,
      );
      if (text !== this.textOf(piece)) overwrite(piece, text);
      this.applied.set(piece, applied);
      this.texts.set(piece, text);
    }
  }

  translateAll(): void {
    this.translateOnly(this.pairs.map(keyOfPair));
  }

  textOf(piece: Piece): string {
    return this.texts.get(piece) ?? piece.raw;
  }

  /** A run that begins or ends within a replaced text takes all of that. */
  now({ piece, from, to }: Run): [from: number, to: number] {
    let [start, end] = [from, to];
    for (const edit of this.applied.get(piece) ?? []) {
      const growth = edit.source.length - (edit.to - edit.from);
      if (edit.to <= from) start += growth;
      else if (edit.from < from) start -= from - edit.from;
      if (edit.from < to) end += growth + Math.max(0, edit.to - to);
    }
    return [start, end];
  }

  /** Where a message stands in the page's text as that has been read now. */
  spanIn(page: PageText, { pieces, occurrence }: Placed): Span | undefined {
    const spans = runsOf(pieces, occurrence).flatMap((run) => {
      const { element, source } = run.piece;
      const piece = page.pieces.find((one) => one.element === element && one.source === source);
      if (!piece) return [];
      const [start = 0, end = 0] = this.now(run).map((at) => piece.start + fold(piece.raw.slice(0, at)).length);
      return { start, end };
    });
    const [first, last] = [spans[0], spans.at(-1)];
    return first && last && { start: first.start, end: last.end };
  }
}

/** If tags part the translation otherwise than the source, its last run takes the rest. */
function editsOf(pair: Pair): Edit[] {
  const { source, translation } = pair;
  const texts = runsOf(source.pieces, source.occurrence).map(textOf);
  return runsOf(translation.pieces, translation.occurrence).map((run, index, { length }) => ({
    ...run,
    key: keyOfPair(pair),
    source: texts.slice(index, index === length - 1 ? undefined : index + 1).join(''),
  }));
}

/** A message's source text holds those of the messages that it nests, which may have to stay translated. */
function editsToApply(edits: Edit[], translated: ReadonlySet<string>): Edit[] {
  const applied: Edit[] = [];
  for (const edit of edits) {
    const outer = applied.findLast((one) => isInside(edit, one));
    if (outer && translated.has(edit.key)) outer.source = outer.source.replace(edit.source, () => textOf(edit));
    else if (!outer && !translated.has(edit.key)) applied.push({ ...edit });
  }
  return applied;
}
