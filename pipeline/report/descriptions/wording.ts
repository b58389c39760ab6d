/** What a translator must know of a string's own text: its values, its tags and its room. */
import { libraryOf } from '../../libraries/libraries.ts';
import type { CapturedMessage } from '../../output/format.ts';
import { uniqueBy } from '../../shared/collections.ts';
import type { Room } from '../fit.ts';

const STYLES = { link: 'a link', button: 'a button', bold: 'bold', italic: 'italic', code: 'code' };
const PLACEHOLDER = /\{\{-?\s*([^{},\s]+)[^{}]*\}\}|\{([\p{L}\p{N}_]+)(?:\}|, *(plural|selectordinal)?)/gu;
const MAX_EXAMPLE = 60;
const WIDEST_PHONE = 480;

export function valuesOf({ values, text, library }: CapturedMessage, source: string): string {
  const placeholders = uniqueBy([...source.matchAll(PLACEHOLDER)], ([, double, single]) => double ?? single);
  const clauses = placeholders.flatMap(([, double, single, plural]) => {
    const name = double ?? single ?? '';
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    // Lingui passes an element as a value that is a tag.
    if (!value || /^<\d+\/>$/.test(value)) return [];
    const label = double ? `{{${name}}}` : `{${name}}`;
    const isCount = plural === 'plural' || name === libraryOf({ library }).countValue;
    // The example quotes what the number counts, where the words after it say so.
    const counted = isCount
      ? new RegExp(`(?<!\\d)${value.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')} \\p{L}+(?: \\p{L}+)?`, 'u').exec(text)?.[0]
      : undefined;
    if (isCount)
      return [`${label} is the number that is counted, for example ${counted ? `${value} in "${counted}"` : value}`];
    return [`${label} is for example "${value.length > MAX_EXAMPLE ? `${value.slice(0, MAX_EXAMPLE)}…` : value}"`];
  });
  return clauses.length > 0 ? `here ${clauses.join('; ')}` : '';
}

export function markupOf({ element }: CapturedMessage): string {
  return Object.entries(element?.markup ?? {})
    .map(([tag, style]) => `the text in <${tag}> is ${STYLES[style]}`)
    .join('; ');
}

export function adviceOn({ characters, viewportWidth, message: { values, text } }: Room): string {
  const device = viewportWidth <= WIDEST_PHONE ? ' on a phone' : '';
  const hasValues = Object.values(values).some((value) => value && text.includes(value));
  return `about ${characters} characters fit${device}${hasValues ? ', values included' : ''}`;
}
