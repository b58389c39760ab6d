/** Stands between Mock Service Worker and its handlers, to know which requests they hold and which they all pass over. */
import { spyOn } from '../spy.ts';
import { activity } from '../waiting/activity.ts';
import type { Answer, MockWorker, Question, RequestHandler } from './types.ts';

type Fallback = (question: Question, handlers: RequestHandler[]) => Promise<Answer>;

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
    const answer = async (question: Question): Promise<Answer> => {
      const own = await run(question);
      if (own?.response || !fallback || fallenBack.has(question.request)) return own;
      if (handler !== worker.listHandlers().findLast(isForRequests)) return own;
      fallenBack.add(question.request);
      return (await fallback(question, listHandlers())) ?? own;
    };
    handler.run = (question, ...rest) => {
      // Version 1 has requests of its own kind.
      if (!(question.request instanceof Request)) return run(question, ...rest);
      activity.heldByMocks.add(question.request);
      return answer(question).finally(() => activity.heldByMocks.delete(question.request));
    };
  };

  const watchAll = (): void => listHandlers().forEach(watch);
  watchAll();
  spyOn(worker, 'use', watchAll);
  spyOn(worker, 'resetHandlers', watchAll);
}
