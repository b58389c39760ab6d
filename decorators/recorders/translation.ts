/**
 * Each recorder can answer in another language while the app stays in its own. That needs nothing of the preview, and
 * `play` has found its texts by then.
 */
import { CATALOG, type Lookup, type Resolution } from '../protocol/index.ts';
import { identityOf, journal } from './journal.ts';
import { translate } from './template-reading.ts';

export interface Translation {
  /** As the user spelled it, and as `Intl` takes it. */
  locale: string;
  tag: string;
  /** The names under which an app may have loaded the language, best first. */
  names: string[];
  /** @param own The message as the app would get it. */
  appliesTo(own: Resolution): boolean;
  /** What the catalogs on disk have, in the form that the message's library takes. */
  templateOf(...lookup: Lookup): unknown;
}

let current: Translation | undefined;
let isWorthKeeping: (message: Resolution) => boolean = () => false;
/** By identity, the call that made a message. */
const calls = new Map<string, () => unknown>();

export const currentTranslation = (): Translation | undefined => current;

export async function inTranslation<T>(translation: Translation, work: () => Promise<T>): Promise<T> {
  const outer = current;
  current = translation;
  try {
    return await work();
  } finally {
    current = outer;
  }
}

function untranslated<T>(call: () => T): T {
  const outer = current;
  current = undefined;
  try {
    return call();
  } finally {
    current = outer;
  }
}

export function keepCalls(of: (message: Resolution) => boolean): void {
  isWorthKeeping = of;
}

/** Makes a call that records a message. An app may keep the text and never ask again, and then we do. */
export function repeatable<T>(call: () => T): T {
  const own = current && untranslated(() => journal.peek(call));
  journal.latest = undefined;
  const result = own && !current?.appliesTo(own) ? untranslated(call) : call();
  if (journal.latest && isWorthKeeping(journal.latest)) calls.set(identityOf(journal.latest), call);
  return result;
}

/** The message as its call gives it now. */
export function resolveAgain(message: Resolution): Resolution | undefined {
  const call = message.library === CATALOG ? () => resolveEntry(message) : calls.get(identityOf(message));
  if (!call) return undefined;
  repeatable(call);
  return journal.latest;
}

/** A library with no recorder cannot be asked, so the translation is filled in here. */
function resolveEntry(message: Resolution): string {
  const template = current?.templateOf(message.namespace, message.key);
  const text = current && typeof template === 'string' ? translate(message, template, current.tag) : undefined;
  return journal.record(text === undefined ? message : { ...message, text, language: current?.locale });
}
