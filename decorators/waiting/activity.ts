/** Signs that the page is still at work. */

export const activity = {
  /** Counts changes to the DOM. */
  mutations: 0,
  /** Counts tasks queued through message ports, which is how React schedules its renders. */
  tasks: 0,
  /** What the app has begun and the browser has yet to finish, in words. */
  underWay: new Map<Promise<unknown>, string>(),
  /** An observer has a report coming, which the browser delivers with the next frame. */
  awaitsFrame: false,
  /** The story has such an observer, so any change to the DOM may bring a report. */
  isObserved: false,
};

/** Has `after` see each call of a method, which otherwise works as it did. */
export function spyOn<Owner extends object>(
  owner: Owner,
  method: keyof Owner & string,
  after: (self: unknown, args: unknown[], result: unknown) => void,
): void {
  const original = owner[method] as (...args: unknown[]) => unknown;
  Reflect.set(owner, method, function (this: unknown, ...args: unknown[]): unknown {
    const result = original.apply(this, args);
    after(this, args, result);
    return result;
  });
}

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
  for (const { prototype } of [ResizeObserver, IntersectionObserver]) {
    spyOn(prototype, 'observe', () => (activity.awaitsFrame = activity.isObserved = true));
  }
  for (const method of ['json', 'text', 'blob', 'arrayBuffer'] as const) {
    spyOn(Response.prototype, method, (_response, _args, body) => follow(body as Promise<unknown>, "a reply's body"));
  }
  spyOn(Document.prototype, 'startViewTransition', (_document, _args, transition) =>
    follow((transition as ViewTransition).finished, 'a view transition'),
  );
}

function follow(work: Promise<unknown>, description: string): void {
  activity.underWay.set(work, description);
  const done = (): boolean => activity.underWay.delete(work);
  work.then(done, done);
}
