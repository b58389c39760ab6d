/** Signs that the page is still at work. */
import { spyOn } from '../spy.ts';

export const activity = {
  /** Counts changes to the DOM. */
  mutations: 0,
  /** Counts requests, work that has ended, and tasks queued through message ports, as React's renders are. */
  tasks: 0,
  /** What the app has begun and the browser has yet to finish, in words. */
  underWay: new Map<Promise<unknown>, string>(),
  /** An observer has a report coming, which the browser delivers with the next frame. */
  awaitsFrame: false,
  /** The story has such an observer, so any change to the DOM may bring a report. */
  isObserved: false,
};

export function watchActivity(): void {
  const observer = new MutationObserver(() => {
    activity.mutations++;
    activity.awaitsFrame ||= activity.isObserved;
  });
  const observe = (root: Node): void =>
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  observe(document);
  spyOn(Element.prototype, 'attachShadow', (_host, _args, root) => observe(root as ShadowRoot));

  spyOn(MessagePort.prototype, 'postMessage', () => activity.tasks++);
  // Node hears of a request a moment late, and could say that none is open.
  spyOn(window, 'fetch', () => activity.tasks++);
  spyOn(XMLHttpRequest.prototype, 'send', () => activity.tasks++);
  for (const { prototype } of [ResizeObserver, IntersectionObserver]) {
    spyOn(prototype, 'observe', () => (activity.awaitsFrame = activity.isObserved = true));
  }
  for (const method of ['json', 'text', 'blob', 'arrayBuffer'] as const) {
    spyOn(Response.prototype, method, (_response, _args, body) => follow(body as Promise<unknown>, "a reply's body"));
  }
  spyOn(Document.prototype, 'startViewTransition', (_document, _args, transition) =>
    follow((transition as ViewTransition).finished, 'a view transition'),
  );
  watchStorageWork();
}

function watchStorageWork(): void {
  const followUntil = (target: unknown, ...events: string[]): void =>
    follow(
      new Promise((done) => events.forEach((event) => (target as EventTarget).addEventListener(event, done))),
      'a database',
    );
  spyOn(IDBFactory.prototype, 'open', (_factory, _args, request) =>
    followUntil(request, 'success', 'error', 'blocked'),
  );
  spyOn(IDBDatabase.prototype, 'transaction', (_database, _args, work) => followUntil(work, 'complete', 'abort'));

  if (!isSecureContext) return;
  const followCache = (_self: unknown, _args: unknown, work: unknown): void =>
    follow(work as Promise<unknown>, 'a cache');
  for (const method of ['open', 'match', 'keys', 'has'] as const) spyOn(CacheStorage.prototype, method, followCache);
  for (const method of ['match', 'matchAll', 'keys', 'put', 'add', 'addAll'] as const)
    spyOn(Cache.prototype, method, followCache);
}

function follow(work: Promise<unknown>, description: string): void {
  activity.underWay.set(work, description);
  const done = (): void => {
    activity.underWay.delete(work);
    activity.tasks++;
  };
  work.then(done, done);
}
