/**
 * For `fit`, each recorder answers in another language while the app stays in its own. That needs nothing of the
 * preview, and `play` has found its texts by then.
 */
import type { Lookup, Resolution } from '../protocol/index.ts';
import { identityOf, journal } from './journal.ts';

export interface Translation {
  /** As the user spelled it, and as `Intl` takes it. */
  locale: string;
  tag: string;
  /** The names under which an app may have loaded the language, best first. */
  names: string[];
  /** What the catalogs on disk have, in the form that the message's library takes. */
  templateOf(...lookup: Lookup): unknown;
}

let current: Translation | undefined;
/** By identity, the call that made a message. */
let calls: Map<string, () => unknown> | undefined;

export const currentTranslation = (): Translation | undefined => current;

export async function inTranslation<T>(translation: Translation, work: () => Promise<T>): Promise<T> {
  current = translation;
  try {
    return await work();
  } finally {
    current = undefined;
  }
}

export function keepCalls(): void {
  calls = new Map();
}

/** Makes a call that records a message. An app may keep the text and never ask again, and then we do. */
export function repeatable<T>(call: () => T): T {
  if (!calls) return call();
  journal.latest = undefined;
  const result = call();
  if (journal.latest) calls.set(identityOf(journal.latest), call);
  return result;
}

export const resolveAgain = (message: Resolution): unknown => calls?.get(identityOf(message))?.();
