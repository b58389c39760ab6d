/** Signs that the page is still at work. */
import { renderScope } from '../shared/scope.ts';
import { spyOn } from '../shared/spy.ts';

/** Node knows each request's address, and so describes it better. */
export const REQUEST = 'a request';

export const activity = {
  /** Counts changes to the DOM. */
  mutations: 0,
  /** Counts requests, work that has ended, and tasks queued through message ports, as React's renders are. */
  tasks: 0,
  /** What the app has begun and the browser has yet to finish, in words. */
  underWay: new Map<Promise<unknown>, string>(),
  /** Counts the requests whose end the page itself has seen. */
  answered: 0,
};

export const watchers = renderScope.state(() => ({
  /** The requests that a handler of Mock Service Worker is working on. */
  heldByMocks: new Set<Request>(),
  /** An observer has a report coming, which the browser delivers with the next frame. */
  awaitsFrame: false,
  /** The story has such an observer, so any change to the DOM may bring a report. */
  isObserved: false,
}));

export function watchActivity(): void {
  const observer = new MutationObserver(() => {
    activity.mutations++;
    watchers().awaitsFrame ||= watchers().isObserved;
  });
  const observe = (root: Node): void =>
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  observe(document);
  spyOn(Element.prototype, 'attachShadow', (_host, _args, root) => observe(root as ShadowRoot));

  spyOn(MessagePort.prototype, 'postMessage', () => activity.tasks++);
  for (const { prototype } of [ResizeObserver, IntersectionObserver]) {
    spyOn(prototype, 'observe', () => (watchers().awaitsFrame = watchers().isObserved = true));
  }
  spyOn(Document.prototype, 'startViewTransition', (_document, _args, transition) =>
    follow((transition as ViewTransition).finished, 'a view transition'),
  );
  watchRequests();
  watchStorageWork();
}

/** Node hears of a request's start a moment late, and of its end before the app does. */
function watchRequests(): void {
  const followRequest = (request: Promise<unknown>): void =>
    follow(
      request.finally(() => activity.answered++),
      REQUEST,
    );
  spyOn(window, 'fetch', (_window, _args, reply) => followRequest(reply as Promise<unknown>));
  spyOn(XMLHttpRequest.prototype, 'send', (request) => {
    // A synchronous request has ended already.
    if ((request as XMLHttpRequest).readyState !== XMLHttpRequest.DONE) followRequest(firstOf(request, 'loadend'));
  });
  // The end of a body that is read piece by piece is one that we cannot see.
  spyOn(ReadableStream.prototype, 'getReader', () => activity.answered--);
  for (const method of ['json', 'text', 'blob', 'arrayBuffer'] as const) {
    spyOn(Response.prototype, method, (_response, _args, body) => follow(body as Promise<unknown>, "a reply's body"));
  }
}

const firstOf = (target: unknown, ...events: string[]): Promise<unknown> =>
  new Promise((done) => events.forEach((event) => (target as EventTarget).addEventListener(event, done)));

function watchStorageWork(): void {
  const followUntil = (target: unknown, ...events: string[]): void => follow(firstOf(target, ...events), 'a database');
  spyOn(IDBFactory.prototype, 'open', (_factory, _args, request) =>
    followUntil(request, 'success', 'error', 'blocked'),
  );
  spyOn(IDBDatabase.prototype, 'transaction', (_database, _args, work) => followUntil(work, 'complete', 'abort'));

  for (const method of ['readAsText', 'readAsDataURL', 'readAsArrayBuffer'] as const)
    spyOn(FileReader.prototype, method, (reader) => follow(firstOf(reader, 'loadend'), 'a file'));
  for (const method of ['text', 'arrayBuffer'] as const)
    spyOn(Blob.prototype, method, (_blob, _args, content) => follow(content as Promise<unknown>, 'a file'));

  if (!isSecureContext) return;
  const followCache = (_self: unknown, _args: unknown, work: unknown): void =>
    follow(work as Promise<unknown>, 'a cache');
  for (const method of ['open', 'match', 'keys', 'has'] as const) spyOn(CacheStorage.prototype, method, followCache);
  for (const method of ['match', 'matchAll', 'keys', 'put', 'add', 'addAll'] as const)
    spyOn(Cache.prototype, method, followCache);
}

function follow(work: Promise<unknown>, description: string): void {
  activity.underWay.set(work, description);
  activity.tasks++;
  const done = (): void => {
    activity.underWay.delete(work);
    activity.tasks++;
  };
  work.then(done, done);
}
