/** A marked message may become a field's value, or be stored, sent or downloaded. It loses its mark on the way. */
import { hasMark, withoutMarks } from '../recorders/marks.ts';

type Callable = (...args: unknown[]) => object;

/** Returns the very same value, unless it is a text or plain data with a mark in it. */
function unmarked(value: unknown, outer: unknown[] = []): unknown {
  if (typeof value === 'string') return hasMark(value) ? withoutMarks(value) : value;
  const isPlain =
    Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);
  if (!isPlain || outer.includes(value)) return value;
  const entries = Object.entries(value).map(([name, part]) => [name, unmarked(part, [...outer, value])] as const);
  if (entries.every(([name, part]) => Object.is(part, Reflect.get(value, name)))) return value;
  return Object.assign(Array.isArray(value) ? [] : {}, Object.fromEntries(entries));
}

const unmarking = (outlet: Callable): Callable =>
  new Proxy(outlet, {
    apply: (target, self, args) => Reflect.apply(target, self, unmarked(args) as unknown[]),
    construct: (target, args, newTarget) => Reflect.construct(target, unmarked(args) as unknown[], newTarget) as object,
  });

export function keepMarksInPage(): void {
  for (const { prototype } of [HTMLInputElement, HTMLTextAreaElement]) {
    const property = Object.getOwnPropertyDescriptor(prototype, 'value') ?? {};
    Object.defineProperty(prototype, 'value', {
      ...property,
      set: unmarking(Reflect.get(property, 'set') as Callable),
    });
  }
  const outlets: [owner: object | undefined, names: string][] = [
    [
      window,
      'fetch Request Blob File URL URLSearchParams encodeURI encodeURIComponent alert confirm prompt postMessage',
    ],
    [Storage.prototype, 'setItem'],
    [IDBObjectStore.prototype, 'add put'],
    [XMLHttpRequest.prototype, 'open send'],
    [Navigator.prototype, 'sendBeacon'],
    [WebSocket.prototype, 'send'],
    [Worker.prototype, 'postMessage'],
    [MessagePort.prototype, 'postMessage'],
    [BroadcastChannel.prototype, 'postMessage'],
    [TextEncoder.prototype, 'encode'],
    [FormData.prototype, 'append set'],
    [URLSearchParams.prototype, 'append set'],
    // Only a secure page has one.
    [navigator.clipboard, 'writeText'],
  ];
  for (const [owner, names] of outlets)
    for (const name of owner ? names.split(' ') : [])
      Reflect.set(owner as object, name, unmarking(Reflect.get(owner as object, name) as Callable));
  const { stringify } = JSON;
  JSON.stringify = (...args: unknown[]) => unmarked(Reflect.apply(stringify, JSON, args)) as string;
}
