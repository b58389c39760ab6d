export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${number.toLocaleString('en-US')} ${number === 1 ? singular : plural}`;
}

/** "a, b, c and 4 more" */
export function some(items: string[], limit = 3): string {
  return items.slice(0, limit).join(', ') + (items.length > limit ? ` and ${items.length - limit} more` : '');
}

const MAX_HEADLINE = 200;

/** The first line of an error, which may go on for pages. */
export function headlineOf(text: string): string {
  const [line = ''] = text.replace(/^([^\n]*:)\s*\n\s*/, '$1 ').split('\n');
  const letters = [...line.trim()];
  return letters.length > MAX_HEADLINE ? `${letters.slice(0, MAX_HEADLINE).join('')}…` : letters.join('');
}

/** @param patterns Whole texts, or regular expressions. */
export const matchesAny = (patterns: (string | RegExp)[], text: string): boolean =>
  patterns.some((pattern) => (typeof pattern === 'string' ? pattern === text : text.search(pattern) >= 0));

export const inOneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** In lower case, for a name. */
export const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
