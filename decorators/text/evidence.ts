/** Decides which stretches of the page's text are which message. */
import { CUSTOM, keyOf, type MarkedText, type Resolution } from '../protocol/index.ts';
import { identityOf } from '../recorders/journal.ts';
import type { PageText, Piece, Span } from './page-text.ts';
import type { Match } from './pattern.ts';
import { placeMarks } from './place-marks.ts';
import { search } from './search.ts';

export interface Occurrence extends Match {
  message: Resolution;
  /** A mark showed that this text is this message. */
  proven: boolean;
  /** This text had no mark where it could have: it is plain data, unless the app dropped the mark. */
  contradicted: boolean;
}

export interface Conclusion {
  sure: Occurrence[];
  doubts: { message: Resolution; occurrence?: Occurrence; reason: string }[];
}

/** A page's text as it was read after rendering again with marks. */
export interface MarkedRender {
  text: MarkedText;
  /** The identities of the messages that had the chance of a mark. */
  resolvedAgain: ReadonlySet<string>;
  /** Each text of those messages was made anew, so one without a mark is plain data. */
  isDecisive?: boolean;
}

export class Evidence {
  private constructor(
    private readonly page: PageText,
    /** Every stretch that is a message or may be one. */
    readonly occurrences: Occurrence[],
    /** Messages whose mark followed other text than their own, with the piece that holds it. */
    private readonly altered: Map<Resolution, Piece>,
  ) {}

  /** @param markedPage The same frame in the marked page. Without it, nothing is proven yet. */
  static from(page: PageText, candidates: Resolution[], markedPage: MarkedText | null): Evidence {
    const { aligned, proofs, altered } = placeMarks(page, markedPage);
    const occurrences = [...proofs];
    const marked = new Set(markedPage?.messages.map(identityOf));
    const allAligned = aligned.size === page.pieces.length;
    const isExplained = coverageOf(proofs, page.text.length);

    const messages = new Map([...(markedPage?.messages ?? []), ...candidates].map((m) => [identityOf(m), m]));
    for (const [identity, message] of messages) {
      if (allAligned && marked.has(identity)) continue;
      const markable = markedPage !== null && canCarryMark(message, markedPage);
      for (const match of search(page, message.text)) {
        const contradicted = markable && aligned.has(page.lastPieceOf(match));
        if (contradicted && (marked.has(identity) || !page.isWhole(match))) continue;
        if (!isExplained(match)) occurrences.push({ ...match, message, proven: false, contradicted });
      }
    }
    return new Evidence(page, occurrences, altered);
  }

  reconsider({ text, resolvedAgain, isDecisive }: MarkedRender): Evidence {
    const { page } = this;
    const { aligned, proofs, altered } = placeMarks(page, text);
    const labelOf = ({ end, message }: Occurrence): string => `${end} ${identityOf(message)}`;
    const provenBefore = this.occurrences.filter(({ proven }) => proven);
    const known = new Set(provenBefore.map(labelOf));
    const isExplained = coverageOf(proofs, page.text.length);

    const open = this.occurrences.flatMap((occurrence) => {
      const { message, proven, contradicted } = occurrence;
      if (proven || isExplained(occurrence)) return [];
      const hadChance =
        resolvedAgain.has(identityOf(message)) &&
        canCarryMark(message, text) &&
        aligned.has(page.lastPieceOf(occurrence));
      if (!hadChance) return occurrence;
      return isDecisive || contradicted || !page.isWhole(occurrence) ? [] : { ...occurrence, contradicted: true };
    });
    // Where the two readings give one text to different keys, the marked page's stands.
    const wasExplained = coverageOf(provenBefore, page.text.length);
    const news = proofs.filter((proof) => !known.has(labelOf(proof)) && !wasExplained(proof));
    const inPageOrder = [...provenBefore, ...news].sort((a, b) => a.end - b.end);
    return new Evidence(page, [...inPageOrder, ...open], new Map([...this.altered, ...altered]));
  }

  /** Only a mark makes a text sure. One that merely equals a message may be hard-coded, or data. */
  conclusion(): Conclusion {
    const conclusion: Conclusion = { sure: this.occurrences.filter(({ proven }) => proven), doubts: [] };
    const open = this.open();
    for (const occurrence of open)
      conclusion.doubts.push({ message: occurrence.message, occurrence, reason: this.reasonToDoubt(occurrence, open) });
    for (const [message, { element }] of this.altered) {
      if (element.checkVisibility())
        conclusion.doubts.push({ message, reason: 'the app changes its text before showing it' });
    }
    return conclusion;
  }

  /** The unproven texts that stand alone and once, and that no other key gives. They are likely messages, and get no box. */
  unambiguous(): Occurrence[] {
    const whole = this.open().filter((occurrence) => this.page.isWhole(occurrence));
    const isRival = (one: Occurrence, other: Occurrence): boolean =>
      other !== one &&
      (other.message === one.message || (contains(other, one) && keyOf(other.message) !== keyOf(one.message)));
    return whole.filter((one) => !one.contradicted && !whole.some((other) => isRival(one, other)));
  }

  /** What is unproven, without the parts of a longer text that is a message as a whole. */
  private open(): Occurrence[] {
    const unproven = this.occurrences.filter(({ proven }) => !proven);
    const whole = unproven.filter((occurrence) => this.page.isWhole(occurrence));
    return unproven.filter((inner) => !whole.some((outer) => contains(outer, inner) && !contains(inner, outer)));
  }

  private reasonToDoubt(occurrence: Occurrence, open: Occurrence[]): string {
    if (occurrence.contradicted) return 'its text is on the page, but may be plain data';
    if (!this.page.isWhole(occurrence)) return 'its text is only part of a longer run';
    const key = keyOf(occurrence.message);
    const rival = open.find((other) => contains(other, occurrence) && keyOf(other.message) !== key);
    return rival
      ? `the key "${rival.message.key}" gives the same text`
      : 'its text is on the page, but nothing proves that it came from the message';
  }
}

/** If an app ignores what `recordMessage` returns, no mark can appear, so a missing mark proves nothing. */
const canCarryMark = ({ library }: Resolution, { messages, libraries }: MarkedText): boolean =>
  (libraries?.includes(library) ?? true) &&
  (library !== CUSTOM || messages.some((marked) => marked.library === CUSTOM));

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Returns a test of whether `spans` cover all of another span. */
export function coverageOf(spans: Span[], length: number): (span: Span) => boolean {
  const covered = new Uint8Array(length);
  for (const { start, end } of spans) covered.fill(1, start, end);
  return ({ start, end }) => !covered.subarray(start, end).includes(0);
}
