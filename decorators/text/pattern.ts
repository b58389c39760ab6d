/** How a message's text may stand on the page once its markup has been rendered. */
import { memoized } from '../memoized.ts';
import { fold } from './fold.ts';
import { SEPARATOR, type Span } from './page-text.ts';

/** Literal parts in order. Between two parts, a component or a late value may add text of its own. */
export interface Pattern {
  parts: string[];
  /** The message begins or ends with such an insert, as `<0/> replied` does. */
  openStart: boolean;
  openEnd: boolean;
}

export interface Match extends Span {
  pattern: Pattern;
}

const MAX_INSERT_LENGTH = 200;
const TAG_OR_PLACEHOLDER = /<\/?[\w.-]+(?:\s[^<>]*)?\/?>|\{\{[^{}]+\}\}/;
const INSERT = String.raw`(?:<(?!br\b)[\w.-]+\s*/>|<[\w.-]+></[\w.-]+>|\{\{[^{}]+\}\})`;
const OPEN_START = new RegExp(`^\\s*${INSERT}`);
const OPEN_END = new RegExp(`${INSERT}\\s*$`);

/** The text as it is, then as HTML or `<Trans>` would render it, then without Markdown or an app's own markup. */
export const patternsOf = memoized((text: string): Pattern[] => {
  const patterns: Pattern[] = [{ parts: [fold(text)], openStart: false, openEnd: false }];
  const withoutMarkdown = text.replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1').replace(/[*_`~^|[\]]|^\s*(?:#+|-)\s/gm, '');
  for (const rendered of new Set([text, withoutMarkdown])) {
    if (rendered === text && !/[<&{]/.test(text)) continue;
    const parts = rendered.split(TAG_OR_PLACEHOLDER).map((part) => fold(decodeEntities(part)));
    patterns.push({ parts: parts.filter(Boolean), openStart: OPEN_START.test(text), openEnd: OPEN_END.test(text) });
  }
  return patterns.filter(({ parts }) => parts[0]);
});

/** Matches backwards from `end`, which is where a mark stands. */
export function matchEndingAt(page: string, end: number, pattern: Pattern): Match | undefined {
  let start = end;
  for (const [index, part] of pattern.parts.toReversed().entries()) {
    const from = Math.max(0, start - part.length - (index === 0 ? 0 : MAX_INSERT_LENGTH));
    const before = page.slice(from, start);
    const at = before.lastIndexOf(part);
    if (at < 0 || before.includes(SEPARATOR, at)) return undefined;
    start = from + at;
  }
  return { start, end, pattern };
}

export function* allMatches(page: string, pattern: Pattern): Generator<Match> {
  const last = pattern.parts.at(-1) ?? '';
  for (let at = page.indexOf(last); at >= 0; at = page.indexOf(last, at + 1)) {
    const match = matchEndingAt(page, at + last.length, pattern);
    if (match) yield match;
  }
}

let decoder: HTMLTextAreaElement | undefined;

function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => {
    decoder ??= document.createElement('textarea');
    decoder.innerHTML = entity;
    return decoder.value;
  });
}
