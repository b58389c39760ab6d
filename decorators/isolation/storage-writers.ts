/** Reading back all that is stored takes as long as a small story, so it is done only if something could have written. */
import { spyOn } from '../shared/spy.ts';

let pageHasWritten = false;
let hasWorkerOrFrame = false;

export function watchStorageWriters(): void {
  const noteWrite = (): boolean => (pageHasWritten = true);
  spyOn(IDBDatabase.prototype, 'transaction', (_database, [, mode]) => mode === 'readwrite' && noteWrite());
  spyOn(IDBFactory.prototype, 'deleteDatabase', noteWrite);
  spyOn(IDBFactory.prototype, 'open', (_factory, _args, request) =>
    (request as IDBOpenDBRequest).addEventListener('upgradeneeded', ({ oldVersion }) => oldVersion > 0 && noteWrite()),
  );
  if (isSecureContext) {
    for (const method of ['open', 'delete'] as const) spyOn(CacheStorage.prototype, method, noteWrite);
    spyOn(Cache.prototype, 'delete', noteWrite);
  }

  for (const name of ['Worker', 'SharedWorker'] as const) {
    if (!(name in window)) continue;
    const construct = (target: typeof Worker, args: unknown[], newTarget: typeof Worker): object => {
      hasWorkerOrFrame = true;
      return Reflect.construct(target, args, newTarget) as object;
    };
    Reflect.set(window, name, new Proxy(window[name], { construct }));
  }
  const noteFrame = ({ target }: Event): boolean => (hasWorkerOrFrame ||= target instanceof HTMLIFrameElement);
  document.addEventListener('load', noteFrame, { capture: true });
}

/** Whether IndexedDB or Cache Storage may have changed since `forgetWrites`. */
export function mayHaveWritten(): boolean {
  // Mock Service Worker's script only passes requests on.
  const serviceWorker = isSecureContext && navigator.serviceWorker.controller;
  const hasOwnServiceWorker = serviceWorker && !/mockServiceWorker\.js/.test(serviceWorker.scriptURL);
  return pageHasWritten || hasWorkerOrFrame || Boolean(hasOwnServiceWorker);
}

export function forgetWrites(): void {
  pageHasWritten = false;
}
