/** The listeners that the app's own code adds to what outlives a story: the window, the document, an event bus. */
import { spyOn } from '../shared/spy.ts';

export interface Listening {
  target: EventTarget;
  type: string;
  listener: EventListener;
  capture: boolean;
  /** It may have gone by itself, unseen. */
  isFleeting: boolean;
}

const appsOwn = new WeakSet<object>();

export function ownListener<Listener>(listener: Listener): Listener {
  if (Object(listener) === listener) appsOwn.add(listener as object);
  return listener;
}

const isLasting = (target: EventTarget): boolean =>
  !(target instanceof Node) || [document, document.documentElement, document.body].includes(target as Document);

function listeningOf(self: unknown, [type, listener, options]: unknown[]): Listening | undefined {
  const target = (self ?? window) as EventTarget;
  if (!appsOwn.has(listener as object) || !isLasting(target)) return undefined;
  const { capture, once, signal } = (
    typeof options === 'object' && options ? options : { capture: options }
  ) as AddEventListenerOptions;
  return {
    target,
    type: String(type),
    listener: listener as EventListener,
    capture: Boolean(capture),
    isFleeting: Boolean(once ?? signal),
  };
}

/** @param current The list of those that have been added and not removed, if they are being counted. */
export function watchOwnListeners(current: () => Listening[] | undefined): void {
  spyOn(EventTarget.prototype, 'addEventListener', (self, args) => {
    const added = listeningOf(self, args);
    if (added) current()?.push(added);
  });
  spyOn(EventTarget.prototype, 'removeEventListener', (self, args) => {
    const [removed, all = []] = [listeningOf(self, args), current()];
    const isSame = (other: Listening): boolean =>
      (['target', 'type', 'listener', 'capture'] as const).every((part) => other[part] === removed?.[part]);
    if (removed) all.splice(0, all.length, ...all.filter((other) => !isSame(other)));
  });
}
