/** An app may read its messages without formatting them, as in `intl.messages[id]` or `Object.keys(useMessages().faq)`. */
import { journal } from './journal.ts';
import { NAMESPACE } from './message-tree.ts';

const targets = new WeakMap<object, object>();

export const unwatched = (messages: unknown): unknown => targets.get(messages as object) ?? messages;

const isBranch = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A stand-in for the messages, which records each read as a lookup. Unlike a copy, it shows what the app adds later. */
export function watched(messages: object, library: string, prefix = ''): object {
  const target = unwatched(messages) as object;
  const branches = new WeakMap<object, object>();
  const noteRead = (key: string): void => journal.recordLookup(library, [NAMESPACE, key]);
  const read = (name: string | symbol): unknown => {
    const value: unknown = Reflect.get(target, name);
    if (typeof name === 'symbol' || typeof value === 'function') return value;
    // A proxy must give a frozen object's own values, so such a branch counts as read whole.
    if (!isBranch(value) || Object.isFrozen(target)) return (noteRead(prefix + name), value);
    if (!branches.has(value)) branches.set(value, watched(value, library, `${prefix}${name}.`));
    return branches.get(value);
  };
  const standIn = new Proxy(target, {
    get: (_target, name) => read(name),
    has: (_target, name) => (read(name), name in target),
    getOwnPropertyDescriptor: (_target, name) => (read(name), Reflect.getOwnPropertyDescriptor(target, name)),
    ownKeys: () => (noteRead(prefix.slice(0, -1)), Reflect.ownKeys(target)),
  });
  targets.set(standIn, target);
  return standIn;
}
