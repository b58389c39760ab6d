/** A mark is a number, written in characters that do not show, at the end of a message's text. */

export interface Alphabet {
  fence: string;
  digits: string;
}

/** White space to JavaScript, so `getByText` in a play function still matches. `trim()` removes it. */
export const BLANK: Alphabet = { fence: '\uFEFF', digits: '\u200A\u2009\u2006\u2005' };
/** Survives `trim()`, but makes the text unequal to its unmarked self. */
export const SOLID: Alphabet = { fence: '\u2063', digits: '\u2060\u2061\u2062\u2064' };

/** For the entries of a catalog, which have a mark at their start too. */
export const ENTRY: Alphabet = { ...SOLID, fence: '\u200B' };

const ALPHABETS = [BLANK, SOLID, ENTRY];
const BASE = 4;
const MARK = new RegExp(ALPHABETS.map(({ fence, digits }) => `${fence}[${digits}]+${fence}`).join('|'), 'g');
/** Closing and empty tags. A lone `<Enter>` is no markup, but text. */
const CLOSING_MARKUP = /(?:\s|<([\w.-]+)><\/\1>|<\/[\w.-]+>|<[\w.-]+\s*\/>|<[bh]r>)*$/;

/** HTML and Markdown parsers drop white space after the last tag, so the mark goes before it. */
export const placeOfMark = (text: string): number => text.search(CLOSING_MARKUP);

export const markOf = (number: number, { fence, digits }: Alphabet): string =>
  fence + number.toString(BASE).replace(/\d/g, (digit) => digits.charAt(Number(digit))) + fence;

export function withMark(text: string, number: number, alphabet: Alphabet): string {
  const end = placeOfMark(text);
  return end === 0 ? text : text.slice(0, end) + markOf(number, alphabet) + text.slice(end);
}

export function withoutMarks(text: string): string {
  return text.replace(MARK, '');
}

export const hasMark = (text: string): boolean => text.search(MARK) >= 0;

/** Reads marks one character at a time, since an app may spread a text over many nodes. */
export class MarkReader {
  private alphabet: Alphabet | undefined;
  private number: number | undefined;

  constructor(private readonly alphabets = [BLANK, SOLID]) {}

  /** Returns the mark's number when `char` completes one. */
  read(char: string): number | undefined {
    if (char <= '~' && !this.alphabet) return undefined;
    const digit = this.alphabet?.digits.indexOf(char) ?? -1;
    if (digit >= 0) {
      this.number = (this.number ?? 0) * BASE + digit;
      return undefined;
    }
    const completed = char === this.alphabet?.fence ? this.number : undefined;
    this.alphabet = completed === undefined ? this.alphabets.find(({ fence }) => fence === char) : undefined;
    this.number = undefined;
    return completed;
  }
}
