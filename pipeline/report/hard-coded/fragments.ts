/** The runs of words in a source file that could end up on screen. It reads JavaScript, JSX and templates alike. */
import { COMPARES } from '../../project/comparisons.ts';
import type { SourceFile } from '../../project/source-code.ts';
import { ASKS } from '../../project/usage.ts';

export interface Fragment {
  source: SourceFile;
  index: number;
  raw: string;
  /** Between tags; in a property such as `label`, where only text for people goes; or in any other literal. */
  standsIn: 'markup' | 'label' | 'literal';
  /** At an open end a value is joined to it, as in `Step ${n}`. */
  isOpen: { start: boolean; end: boolean };
}

/** The lookaheads find one inside another too, as the apostrophe in `<p>Don't</p>` opens no string. */
const BETWEEN_TAGS = /(?<=[^=\s-]\s*>|\})(?=([^<>{}`]+)[<{])/g;
const IN_QUOTES =
  /(?<=\W')(?=((?:[^'\\\n]|\\.)+)')|(?<=\W")(?=((?:[^"\\\n]|\\.)+)")|(?<=`|\$\{[^{}]{1,200}\})(?=((?:[^`\\$]|\\.|\$(?!\{)){1,500}?)(?:`|\$\{))/g;
const LABEL =
  /(?:label|title|text|placeholder|message|description|caption|heading|header|tooltip|hint|content|children)['"]?\s*[=:]\s*\{?\s*$/i;
/** What stands before and after a literal that only code reads: a comparison, a type, a name, or a test's query. */
const FOR_CODE = {
  before: new RegExp(
    String.raw`(?:${COMPARES}|\b(?:from|import|as|className=|class=|id=|key=|console\.\w+\()|By\w+\([^()]*|[\w)\]]\[|[^|]\|)\s*$`,
  ),
  after: /^\s*(?:[=!]=|\|[^|])/,
};
/** Code that stands between braces like text, as in `} else {`. */
const CODE = /^\s*(?:else|catch|finally|return|const|from)\b|;\s*\n|^\s*[(),]|=/;
const CONTEXT = 60;

export const wordsOf = (text: string): string[] =>
  text.replace(/&#?\w+;|\\(?:u\w{4}|[nt])/g, ' ').match(/[\p{L}\p{N}]+/gu) ?? [];

/** By their words, of which only the `wanted` are kept. */
export function fragmentsIn(sources: SourceFile[], wanted: Set<string>): Map<string, Fragment[]> {
  const found = sources.flatMap((source) =>
    [BETWEEN_TAGS, IN_QUOTES].flatMap((pattern) =>
      [...source.code.matchAll(pattern)].flatMap(({ 1: single, 2: double, 3: template, index }) => {
        const raw = single ?? double ?? template ?? '';
        const read = pattern === BETWEEN_TAGS ? inMarkup : inLiteral;
        return (wanted.has(wordsOf(raw).join(' ')) && read(source, index, raw)) || [];
      }),
    ),
  );
  return Map.groupBy(found, ({ raw }) => wordsOf(raw).join(' '));
}

function inMarkup(source: SourceFile, start: number, raw: string): Fragment | undefined {
  const { code, file } = source;
  const [followsValue, precedesValue] = [code[start - 1] === '}', code[start + raw.length] === '{'];
  // A template joins its words and values in one text node. JSX gives each its own, and has `}}` only in messages.
  const isTemplate = /\.(?:vue|svelte)$/.test(file);
  if (CODE.test(raw) || (!isTemplate && (code.endsWith('}}', start) || code.startsWith('{{', start + raw.length))))
    return undefined;
  const isOpen = { start: isTemplate && followsValue, end: isTemplate && precedesValue };
  return { source, index: start + raw.search(/\S/), raw, standsIn: 'markup', isOpen };
}

function inLiteral(source: SourceFile, index: number, raw: string): Fragment | undefined {
  const { code } = source;
  const end = index + raw.length;
  const [before, after] = [code.slice(Math.max(0, index - CONTEXT), index - 1), code.slice(end + 1, end + CONTEXT)];
  const isKey = /[{,]\s*$/.test(before) && /^\s*:/.test(after);
  if (isKey || ASKS.test(before) || FOR_CODE.before.test(before) || FOR_CODE.after.test(after)) return undefined;
  // Without a space between them, the words and the value make a name, as in `node-${id}`.
  const isOpen = {
    start: /^\W*\s/.test(raw) && (code[index - 1] === '}' || /\+\s*$/.test(before)),
    end: /\s\W*$/.test(raw) && (code[end] === '$' || /^\s*\+/.test(after)),
  };
  return { source, index, raw, standsIn: LABEL.test(before) ? 'label' : 'literal', isOpen };
}
