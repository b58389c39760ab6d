/** For libraries that format ICU messages, and answer with elements where a message has tags. */
import type { Resolution } from '../protocol/index.ts';
import { describeValues, journal } from './journal.ts';

export type Values = Record<string, unknown>;
export type Message = Omit<Resolution, 'text' | 'values'>;
type Tag = (chunks: unknown[]) => unknown;

const isRich = (value: unknown): boolean =>
  typeof value === 'function' || (typeof value === 'object' && value !== null && !(value instanceof Date));

/**
 * Records `result`, and returns what the app is to get. Elements do not say what they will show, so a message with any
 * is formatted once more, into a text such as `Read the <link>terms</link>, <name/>`.
 */
export function recordFormatted(
  result: unknown,
  message: Message,
  values: Values,
  format: (values: Values) => unknown,
): unknown {
  const text = typeof result === 'string' ? result : format(asMarkup(values));
  if (typeof text !== 'string') return result;
  const marked = journal.record({ ...message, text, values: describeValues(values) });
  if (marked === text) return result;
  return typeof result === 'string' ? marked : fromMarkup(marked, values);
}

function asMarkup(values: Values): Values {
  const standIn = (name: string, value: unknown): unknown =>
    typeof value === 'function'
      ? (chunks: unknown[]) => `<${name}>${[chunks].flat().join('')}</${name}>`
      : `<${name}/>`;
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, isRich(value) ? standIn(name, value) : value]),
  );
}

/** Gives the parts that the library would, so that the page has the same text nodes with a mark as without. */
function fromMarkup(markup: string, values: Values): unknown {
  let parts: unknown[] = [];
  const enclosing: unknown[][] = [];
  const add = (part: unknown): void => {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts.splice(-1, 1, last + part);
    else if (part !== '') parts.push(part);
  };
  for (const token of markup.split(/(<\/?[^<>\s/]+\/?>)/)) {
    const [, closes, name = '', isEmpty] = /^<(\/?)([^<>\s/]+)(\/?)>$/.exec(token) ?? [];
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    if (!isRich(value)) add(token);
    else if (isEmpty) add(value);
    else if (closes) {
      const rendered = (value as Tag)(parts);
      parts = enclosing.pop() ?? [];
      [rendered].flat().forEach(add);
    } else {
      enclosing.push(parts);
      parts = [];
    }
  }
  return parts.length === 1 ? parts[0] : parts;
}
