/** Decides which stretches of the page's text are which message. */
import { identityOf, keyOf } from '../recorders/journal.ts';
import type { Resolution, MarkedText } from '../types.ts';
import { unfoldOffset } from './fold.ts';
import type { PageText, Piece, Span } from './page-text.ts';
import { allMatches, matchEndingAt, patternsOf, type Match } from './pattern.ts';
import { align } from './marked-text.ts';

export interface Occurrence extends Match {
  message: Resolution;
  /** A mark showed that this text is this message. */
  proven: boolean;
  /** A witness saw this text with no mark: it is plain data, unless the app dropped the mark. */
  contradicted: boolean;
}

export interface Verdict {
  sure: Occurrence[];
  doubts: { message: Resolution; occurrence?: Occurrence; reason: string }[];
}

/** Letters of the scripts that put spaces between words. */
const SPACED_LETTER = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u;

export class Evidence {
  /** Every stretch that is a message or may be one. */
  occurrences: Occurrence[] = [];
  /** Messages whose mark followed other text than their own, with the piece that holds it. */
  private readonly altered = new Map<Resolution, Piece>();
  private readonly page: PageText;

  constructor(page: PageText, candidates: Iterable<Resolution>, twin: MarkedText | null) {
    this.page = page;
    const { vouched, proofs } = this.hear(twin);
    this.occurrences = proofs;

    const marked = new Set(twin?.messages.map(identityOf));
    const allVouched = vouched.size === page.pieces.length;
    const isExplained = coverageOf(proofs, page.text.length);

    const messages = new Map([...(twin?.messages ?? []), ...candidates].map((m) => [identityOf(m), m]));
    for (const [identity, message] of messages) {
      if (allVouched && marked.has(identity)) continue;
      const markable = twin !== null && canCarryMark(message, twin);
      for (const match of this.search(message)) {
        const contradicted = markable && vouched.has(this.lastPiece(match));
        if (contradicted && (marked.has(identity) || !this.isWhole(match))) continue;
        if (!isExplained(match)) this.occurrences.push({ ...match, message, proven: false, contradicted });
      }
    }
  }

  /**
   * Weighs a second witness, which read this same page after it rendered again with marks.
   * @param resolvedAgain The identities of the messages that it had the chance to mark.
   */
  reconsider(witness: MarkedText, resolvedAgain: ReadonlySet<string>): void {
    const { vouched, proofs } = this.hear(witness);
    const labelOf = ({ end, message }: Occurrence): string => `${end} ${identityOf(message)}`;
    const confirmed = new Set(proofs.map(labelOf));
    const isExplained = coverageOf(proofs, this.page.text.length);

    this.occurrences = this.occurrences.filter((occurrence) => {
      occurrence.proven ||= confirmed.has(labelOf(occurrence));
      if (occurrence.proven) return true;
      if (isExplained(occurrence)) return false;
      const { message } = occurrence;
      if (
        !resolvedAgain.has(identityOf(message)) ||
        !canCarryMark(message, witness) ||
        !vouched.has(this.lastPiece(occurrence))
      )
        return true;
      const deniedTwice = occurrence.contradicted;
      occurrence.contradicted = true;
      return !deniedTwice && this.isWhole(occurrence);
    });
  }

  /** Without proof, a text is sure only if it stands alone, once, and no other key gives it. */
  verdict(): Verdict {
    const verdict: Verdict = { sure: this.occurrences.filter(({ proven }) => proven), doubts: [] };
    const unproven = this.occurrences.filter(({ proven }) => !proven);
    const whole = unproven.filter((occurrence) => this.isWhole(occurrence));
    const open = unproven.filter((inner) => !whole.some((outer) => contains(outer, inner) && !contains(inner, outer)));

    for (const occurrence of open) {
      const reason = this.reasonToDoubt(occurrence, open);
      if (reason) verdict.doubts.push({ message: occurrence.message, occurrence, reason });
      else verdict.sure.push(occurrence);
    }
    for (const [message, { element }] of this.altered) {
      if (element.checkVisibility())
        verdict.doubts.push({ message, reason: 'the app changes its text before showing it' });
    }
    return verdict;
  }

  private reasonToDoubt(occurrence: Occurrence, open: Occurrence[]): string | undefined {
    if (occurrence.contradicted) return 'its text is on the page, but may be plain data';
    if (!this.isWhole(occurrence)) return 'its text is only part of a longer run';
    const others = open.filter((other) => other !== occurrence);
    const key = keyOf(occurrence.message);
    const rival = others.find((other) => contains(other, occurrence) && keyOf(other.message) !== key);
    if (rival) return `the key "${rival.message.key}" gives the same text`;

    const inAttribute = (span: Span): boolean => typeof this.lastPiece(span).source === 'string';
    const isRepeat = (other: Occurrence): boolean =>
      other.message === occurrence.message && this.isWhole(other) && inAttribute(other) === inAttribute(occurrence);
    return others.some(isRepeat) ? 'its text stands more than once, and some of it may be plain data' : undefined;
  }

  private hear(witness: MarkedText | null): { vouched: Set<Piece | undefined>; proofs: Occurrence[] } {
    const proofs: Occurrence[] = [];
    if (!witness) return { vouched: new Set(), proofs };
    const pieces = align(this.page, witness);
    const patterns = witness.messages.map(({ text }) => patternsOf(text));

    for (const [pieceIndex, offset, messageIndex] of witness.marks) {
      const piece = pieces[pieceIndex];
      const message = witness.messages[messageIndex];
      if (!piece || !message) continue;
      const match = patterns[messageIndex]
        ?.map((pattern) => matchEndingAt(this.page.text, piece.start + offset, pattern))
        .find(Boolean);
      if (match) proofs.push({ ...match, message, proven: true, contradicted: false });
      else this.altered.set(message, piece);
    }
    return { vouched: new Set(pieces.filter(Boolean)), proofs };
  }

  /** Every place where the message's text stands and does not cut a word. */
  private search({ text }: Resolution): Match[] {
    const byEnd = new Map<number, Match>();
    for (const pattern of patternsOf(text)) {
      for (const match of allMatches(this.page.text, pattern)) {
        if (!byEnd.has(match.end) && !this.cutsWord(match.start) && !this.cutsWord(match.end))
          byEnd.set(match.end, match);
      }
    }
    return [...byEnd.values()];
  }

  private cutsWord(offset: number): boolean {
    const { raw, start, end } = this.lastPiece({ start: offset, end: offset + 1 });
    if (offset <= start || offset >= end) return false;
    const index = unfoldOffset(raw, offset - start);
    return SPACED_LETTER.test(raw.charAt(index - 1)) && SPACED_LETTER.test(raw.charAt(index));
  }

  /** Whether the span is all of the words in its text nodes: "Name: *" is as good as "Name". */
  private isWhole(span: Span): boolean {
    const pieces = this.page.piecesOf(span);
    const { text } = this.page;
    return !/\p{L}/u.test(text.slice(pieces[0]?.start, span.start) + text.slice(span.end, pieces.at(-1)?.end));
  }

  private lastPiece({ end }: Span): Piece {
    // A span comes from a match, so the page has a piece.
    return this.page.pieces[this.page.indexAt(end - 1)] as Piece;
  }
}

/** A custom hook that throws away the text that we return never shows a mark, which then proves nothing. */
const canCarryMark = ({ library }: Resolution, { messages }: MarkedText): boolean =>
  library !== 'custom' || messages.some((marked) => marked.library === 'custom');

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Returns a test of whether `spans` cover all of another span. */
export function coverageOf(spans: Span[], length: number): (span: Span) => boolean {
  const covered = new Uint8Array(length);
  for (const { start, end } of spans) covered.fill(1, start, end);
  return ({ start, end }) => !covered.subarray(start, end).includes(0);
}
