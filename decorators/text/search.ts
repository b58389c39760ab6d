import { unfoldOffset } from '../protocol/index.ts';
import type { PageText } from './page-text.ts';
import { allMatches, patternsOf, type Match } from './pattern.ts';

/** Letters of the scripts that put spaces between words. */
const SPACED_LETTER = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u;

/** Every place where a message's text stands and does not cut a word. */
export function search(page: PageText, text: string): Match[] {
  const byEnd = new Map<number, Match>();
  for (const pattern of patternsOf(text)) {
    for (const match of allMatches(page, pattern)) {
      if (!byEnd.has(match.end) && !cutsWord(page, match.start) && !cutsWord(page, match.end))
        byEnd.set(match.end, match);
    }
  }
  return [...byEnd.values()];
}

function cutsWord(page: PageText, offset: number): boolean {
  const { raw, start, end } = page.pieceAt(offset);
  if (offset <= start || offset >= end) return false;
  const index = unfoldOffset(raw, offset - start);
  return SPACED_LETTER.test(raw.charAt(index - 1)) && SPACED_LETTER.test(raw.charAt(index));
}
