/** Stands between Mock Service Worker and its handlers, to know which requests they hold and which they all pass over. */
import { spyOn } from '../shared/spy.ts';
import { watchers } from '../waiting/activity.ts';
import type { MockResult, MockWorker, MockRequest, RequestHandler } from './types.ts';

type Fallback = (call: MockRequest, handlers: RequestHandler[]) => Promise<MockResult>;

/** The others are for sockets. */
const isForRequests = (handler: object): handler is RequestHandler => 'info' in handler && 'isUsed' in handler;

/** @param fallback Is given a request that no handler has answered. */
export function watchHandlers(worker: MockWorker, fallback?: Fallback): void {
  const listHandlers = (): RequestHandler[] => worker.listHandlers().filter(isForRequests);
  const watched = new WeakSet<RequestHandler>();
  const fallenBack = new WeakSet<Request>();

  const watch = (handler: RequestHandler): void => {
    if (watched.has(handler)) return;
    watched.add(handler);
    // Nobody reads this console, and each entry copies both bodies and is sent to Node.
    handler.log = () => undefined;
    const run = handler.run.bind(handler);
    const answer = async (call: MockRequest): Promise<MockResult> => {
      const own = await run(call);
      if (own?.response || !fallback || fallenBack.has(call.request)) return own;
      if (handler !== worker.listHandlers().findLast(isForRequests)) return own;
      fallenBack.add(call.request);
      return (await fallback(call, listHandlers())) ?? own;
    };
    handler.run = (call, ...rest) => {
      // Version 1 has requests of its own kind.
      if (!(call.request instanceof Request)) return run(call, ...rest);
      watchers().heldByMocks.add(call.request);
      return answer(call).finally(() => watchers().heldByMocks.delete(call.request));
    };
  };

  const watchAll = (): void => listHandlers().forEach(watch);
  watchAll();
  spyOn(worker, 'use', watchAll);
  spyOn(worker, 'resetHandlers', watchAll);
}
