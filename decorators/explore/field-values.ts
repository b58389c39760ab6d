/** What is put into a field. */
import type { Input } from '../protocol/index.ts';

/** A `<textarea>` has all that is used of it. */
export type Field = HTMLInputElement;

/** Longer than the 255 of many a database column. */
const LONG_TEXT = 'example'.repeat(40);
const LARGE_NUMBER = 9_999_999;
/** Of `2999-12-31T23:59`, the part that each kind of field takes. */
const DATE_PARTS: Record<string, [from: number, to: number]> = {
  date: [0, 10],
  month: [0, 7],
  'datetime-local': [0, 16],
  time: [11, 16],
};

export const isDateField = ({ type }: Field): boolean => type in DATE_PARTS;

export function valueFor(field: Field, input: Input): string {
  if (input === 'blank') return '';
  if (isDateField(field)) return dateFor(field, input);
  return field.type === 'number' ? String(numberFor(field, input)) : textFor(field, input);
}

function numberFor({ min, max }: Field, input: Input): number {
  if (input === 'valid') return min ? Number(min) : Math.min(1, Number(max || 1));
  if (input === 'high') return max ? Number(max) + 1 : LARGE_NUMBER;
  return Number(min) - 1;
}

function dateFor({ type, min, max }: Field, input: Input): string {
  const moment = { valid: new Date().toISOString(), high: '2999-12-31T23:59' }[input as string] ?? '1900-01-01T00:00';
  return (input === 'valid' && (min || max)) || moment.slice(...(DATE_PARTS[type] ?? []));
}

/** No server can have an address in `.invalid`. */
function textFor({ type, name, placeholder, labels, ariaLabel, localName }: Field, input: Input): string {
  // Few fields accept it, and no search finds it.
  if (input === 'invalid') return '?!';
  const hints = [type, name, placeholder, labels?.[0]?.textContent, ariaLabel].join(' ');
  const word = input === 'high' ? LONG_TEXT : 'example';
  if (/e-?mail/i.test(hints)) return `${word}@example.invalid`;
  if (/\burl\b|https?:/i.test(hints)) return `https://${word}.invalid`;
  if (input === 'high') return localName === 'textarea' ? `${word} `.repeat(20) : word;
  if (type === 'password') return 'Example-1234!';
  // Most searches find the one letter.
  return type === 'tel' ? '+12025550100' : /search|filter|find/i.test(hints) ? 'e' : word;
}

/** It is of a kind that the field asks for, and empty. */
export function fileFor({ accept }: HTMLInputElement): File {
  const extension = /(?<=^|[\s,])\.\w+/.exec(accept)?.[0] ?? '.txt';
  return new File([], `example${extension}`, { type: /\w+\/[\w.+-]+/.exec(accept)?.[0] });
}
