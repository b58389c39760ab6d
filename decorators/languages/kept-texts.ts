/** What a module or a story's state has kept is not resolved again in another language, so it is replaced in the page. */
import { fold, TAG, type Resolution } from '../protocol/index.ts';
import { journal } from '../recorders/journal.ts';
import { resolveAgain } from '../recorders/translation.ts';
import type { Occurrence } from '../text/evidence.ts';
import { overwrite, PageText, runsOf, type Piece } from '../text/page-text.ts';

/** The stretch of one piece that a message takes up. */
interface Part {
  /** Finds the piece again after another mount. */
  label: string;
  from: number;
  to: number;
  text: string;
}

const TAGS = new RegExp(TAG, 'g');
const labelOf = ({ path, raw }: Piece): string => `${path} ${raw}`;
const betweenTags = (text: string): string[] => text.split(TAGS).filter((run) => fold(run));

/** The tags of a text, and which of the gaps between them hold words. */
const shapeOf = (text: string): string => String([text.match(TAGS), text.split(TAGS).map((run) => fold(run) !== '')]);

export class KeptTexts {
  private readonly kept: { message: Resolution; parts: Part[] }[];
  private readonly undos: (() => void)[] = [];

  /** @param proofs Where the messages stand in `page`. */
  constructor(page: PageText, proofs: Occurrence[]) {
    const isInside = (inner: Occurrence): boolean =>
      proofs.some(
        ({ start, end }) => start <= inner.start && inner.end <= end && end - start > inner.end - inner.start,
      );
    // From the end, so that one replacement does not move the next.
    const outermost = proofs.filter((proof) => !isInside(proof)).sort((a, b) => b.start - a.start);
    this.kept = outermost.map((proof) => ({
      message: proof.message,
      parts: runsOf(page.piecesOf(proof), proof).map(({ piece, from, to }) => ({
        label: labelOf(piece),
        from,
        to,
        text: piece.raw.slice(from, to),
      })),
    }));
  }

  get messages(): Resolution[] {
    return this.kept.map(({ message }) => message);
  }

  /** Writes each text as it is resolved now, with a mark if marks are on. */
  write(): void {
    this.restore();
    if (this.kept.length === 0) return;
    const pieces = Map.groupBy(new PageText().pieces, labelOf);
    const texts = new Map<Piece, string>();
    for (const { message, parts } of this.kept) {
      const replacements = replacementsOf(message, parts);
      for (const [index, { label, from, to }] of parts.entries()) {
        const [piece] = pieces.get(label) ?? [];
        if (!piece) continue;
        const text = texts.get(piece) ?? piece.raw;
        texts.set(piece, text.slice(0, from) + replacements[index] + text.slice(to));
      }
    }
    for (const [piece, text] of texts) this.undos.push(overwrite(piece, text));
  }

  restore(): void {
    for (const undo of this.undos.splice(0)) undo();
  }
}

/** A text for each part. A message stays as it is if the app has reworded it, or its tags now stand otherwise. */
function replacementsOf(message: Resolution, parts: Part[]): string[] {
  const texts = parts.map(({ text }) => text);
  const again = resolveAgain(message);
  const isAsResolved = (runs: string[]): boolean => String(runs.map(fold)) === String(texts.map(fold));
  const marked = (runs: string[], of: Resolution): string[] => runs.with(-1, journal.mark(of, runs.at(-1)));
  if (again && isAsResolved([message.text])) return marked([again.text.trim()], again);
  if (again && isAsResolved(betweenTags(message.text)) && shapeOf(again.text) === shapeOf(message.text))
    return marked(betweenTags(again.text), again);
  journal.record(message);
  return marked(texts, message);
}
