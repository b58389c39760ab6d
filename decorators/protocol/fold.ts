/** Text is compared without white space and in lower case, so that layout and styling cannot matter. */

// White space, the soft hyphen, zero-width and direction controls, and our own marks.
const IGNORED = '\\s\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060-\\u2069';
const IGNORED_CHAR = new RegExp(`[${IGNORED}]`);
const IGNORED_RUNS = new RegExp(`[${IGNORED}]+`, 'g');

export const isIgnored = (char: string): boolean => (char <= ' ' || char > '~') && IGNORED_CHAR.test(char);

/** Keeps one character for each that it does not ignore, so offsets can be mapped back. */
export function fold(text: string): string {
  // İ is the only letter that grows in lower case; Σ is the only one that depends on its place.
  return text.replace(IGNORED_RUNS, '').replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

/** Where in `raw` the character stands that has this offset in `fold(raw)`. */
export function unfoldOffset(raw: string, offset: number): number {
  let index = 0;
  for (let seen = 0; index < raw.length; index++) {
    if (!isIgnored(raw.charAt(index)) && seen++ === offset) break;
  }
  return index;
}
