/** Proves the texts that no recorder accounts for, by asking the catalog page. */
import { lookalikesOf, wordingOf } from '../catalogs/lookalikes.ts';
import { BY_TEXT, CATALOG, type MarkedText, type Resolution } from '../protocol/index.ts';
import type { Recording } from '../recorders/journal.ts';
import { lap } from '../shared/stopwatch.ts';
import { coverageOf, type Evidence } from '../text/evidence.ts';
import type { PageText, Piece, Span } from '../text/page-text.ts';

export interface CatalogTarget {
  /** What the story has resolved. It counts whether or not it shows. */
  recording: Recording;
  /** Absent if no other page can be brought into this one's state. */
  readCatalogPage?: () => Promise<MarkedText | null>;
  /** If the picture is only taken for some keys. The others keep a box if it is proved on the way. */
  isFor?: (key: string) => boolean;
  warn(warning: string): void;
}

/** A page with more texts than this counts as using all entries. */
const MAX_LOOKUPS = 200;
const FAILED =
  'Some of its text looks like catalog entries, but it fails once those have marks, so they get no box. ' +
  'Usually its code or its play function compares a message with a literal text.';

export class CatalogProof {
  /** Null if the catalog page has no answer, and undefined until it is asked. */
  private text: MarkedText | null | undefined;
  private readonly considered = new Set<Piece>();

  constructor(
    private readonly page: PageText,
    private readonly target: CatalogTarget,
  ) {}

  get messages(): Resolution[] {
    return this.text?.messages ?? [];
  }

  /** Asks the catalog page if any text beside the `explained` looks like an entry. Returns whether it has asked. */
  async consider(explained: Span[], recorded: Resolution[]): Promise<boolean> {
    const { readCatalogPage, isFor = () => true } = this.target;
    if (!readCatalogPage || this.text !== undefined) return false;
    const pieces = this.piecesBeside(explained).filter((piece) => !this.considered.has(piece));
    for (const piece of pieces) this.considered.add(piece);
    const { keys, catalogs } = await lookalikesOf(pieces, recorded);
    if (!keys.some(isFor)) return false;
    const text = await readCatalogPage();
    lap('catalog page');
    if (!text && recorded.length === 0) this.target.warn(FAILED);
    this.text = text && onlyOf(catalogs, text);
    return true;
  }

  addTo(evidence: Evidence): Evidence {
    return this.text ? evidence.reconsider({ text: this.text, resolvedAgain: new Set() }) : evidence;
  }

  /**
   * Nothing tells which keys such a library has asked for in vain. It then shows the key, or a text from the code. So
   * the story depends on any entry that would look like one of its unexplained texts.
   */
  noteLookups(explained: Span[], recorded: Resolution[]): void {
    if (!this.target.readCatalogPage || (recorded.length > 0 && this.messages.length === 0)) return;
    const texts = wordingOf(this.piecesBeside(explained));
    for (const text of texts.length > MAX_LOOKUPS ? [''] : texts)
      this.target.recording.addLookup([CATALOG, BY_TEXT, text]);
  }

  private piecesBeside(explained: Span[]): Piece[] {
    const isExplained = coverageOf(explained, this.page.text.length);
    return this.page.pieces.filter((piece) => !isExplained(piece));
  }
}

/** The catalog page has marks in a recorder's catalogs too. */
function onlyOf(catalogs: string[], text: MarkedText): MarkedText {
  const messages = text.messages.filter(({ instance = '' }) => catalogs.includes(instance));
  const indexes = text.messages.map((message) => messages.indexOf(message));
  return {
    ...text,
    messages,
    marks: text.marks.map(([piece, offset, index]) => [piece, offset, indexes[index] ?? -1]),
  };
}
