/** Decides which stretches of the page's text are which message. */
import { identityOf, keyOf } from '../recorders/journal.ts';
import type { Resolution, MarkedText } from '../types.ts';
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

export interface Verdict {
  sure: Occurrence[];
  doubts: { message: Resolution; occurrence?: Occurrence; reason: string }[];
}

/** A page's text as it was read after rendering again with marks. */
export interface Rereading {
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
    const { vouched, proofs, altered } = placeMarks(page, markedPage);
    const occurrences = [...proofs];
    const marked = new Set(markedPage?.messages.map(identityOf));
    const allVouched = vouched.size === page.pieces.length;
    const isExplained = coverageOf(proofs, page.text.length);

    const messages = new Map([...(markedPage?.messages ?? []), ...candidates].map((m) => [identityOf(m), m]));
    for (const [identity, message] of messages) {
      if (allVouched && marked.has(identity)) continue;
      const markable = markedPage !== null && canCarryMark(message, markedPage);
      for (const match of search(page, message.text)) {
        const contradicted = markable && vouched.has(page.lastPieceOf(match));
        if (contradicted && (marked.has(identity) || !page.isWhole(match))) continue;
        if (!isExplained(match)) occurrences.push({ ...match, message, proven: false, contradicted });
      }
    }
    return new Evidence(page, occurrences, altered);
  }

  reconsider({ text, resolvedAgain, isDecisive }: Rereading): Evidence {
    const { page } = this;
    const { vouched, proofs, altered } = placeMarks(page, text);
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
        vouched.has(page.lastPieceOf(occurrence));
      if (!hadChance) return occurrence;
      return isDecisive || contradicted || !page.isWhole(occurrence) ? [] : { ...occurrence, contradicted: true };
    });
    // Where the two readings give one text to different keys, the marked page's stands.
    const wasExplained = coverageOf(provenBefore, page.text.length);
    const news = proofs.filter((proof) => !known.has(labelOf(proof)) && !wasExplained(proof));
    const inPageOrder = [...provenBefore, ...news].sort((a, b) => a.end - b.end);
    return new Evidence(page, [...inPageOrder, ...open], new Map([...this.altered, ...altered]));
  }

  /** Has the unproven text of these messages count as possibly plain data. */
  suspecting(isSuspect: (message: Resolution) => boolean): Evidence {
    const occurrences = this.occurrences.map((one) =>
      one.proven || !isSuspect(one.message) ? one : { ...one, contradicted: true },
    );
    return new Evidence(this.page, occurrences, this.altered);
  }

  /** Without proof, a text is sure only if it stands alone, once, and no other key gives it. */
  verdict(): Verdict {
    const verdict: Verdict = { sure: this.occurrences.filter(({ proven }) => proven), doubts: [] };
    const unproven = this.occurrences.filter(({ proven }) => !proven);
    const whole = unproven.filter((occurrence) => this.page.isWhole(occurrence));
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
    if (!this.page.isWhole(occurrence)) return 'its text is only part of a longer run';
    const others = open.filter((other) => other !== occurrence);
    const key = keyOf(occurrence.message);
    const rival = others.find((other) => contains(other, occurrence) && keyOf(other.message) !== key);
    if (rival) return `the key "${rival.message.key}" gives the same text`;

    const inAttribute = (span: Span): boolean => typeof this.page.lastPieceOf(span).source === 'string';
    const isRepeat = (other: Occurrence): boolean =>
      other.message === occurrence.message &&
      this.page.isWhole(other) &&
      inAttribute(other) === inAttribute(occurrence);
    return others.some(isRepeat) ? 'its text stands more than once, and some of it may be plain data' : undefined;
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
