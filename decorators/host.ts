/**
 * The page's line to Node. Node keeps one evaluation open, which the page answers with its next call or
 * with its result. That is one protocol message each way, where a Playwright binding takes several.
 */
import { withoutMarks } from './recorders/marks.ts';
import type { Controls, Host, HostCall, PageMessage } from './types.ts';

const calls: HostCall[] = [];
const awaitingAnswer: ((answer: unknown) => void)[] = [];
let ending: PageMessage | undefined;
let deliver: (() => void) | undefined;

function end(message: PageMessage): void {
  ending = message;
  deliver?.();
}

/** Calls that are made together travel together. */
async function nextMessage(): Promise<string> {
  if (calls.length === 0 && !ending) await new Promise<void>((resolve) => (deliver = resolve));
  // An app can carry a mark anywhere, even into an error. None gets past here.
  return withoutMarks(JSON.stringify(calls.length > 0 ? { calls: calls.splice(0) } : ending));
}

/** What Node evaluates. Each function resolves to the page's next message, as JSON. */
export function lineTo(controls: Controls): object {
  return {
    start(method: keyof Controls, argument: never): Promise<string> {
      ending = undefined;
      controls[method](argument).then(
        (result) => end({ result }),
        (error: unknown) => end({ error: error instanceof Error ? error.message : String(error) }),
      );
      return nextMessage();
    },
    answer(answers: unknown[]): Promise<string> {
      for (const answer of answers) awaitingAnswer.shift()?.(answer);
      return nextMessage();
    },
  };
}

function remote<Method extends keyof Host>(call: Method): Host[Method] {
  const send = (...args: unknown[]): Promise<unknown> =>
    new Promise((resolve) => {
      awaitingAnswer.push(resolve);
      calls.push([call, ...args]);
      deliver?.();
    });
  return send as Host[Method];
}

export const host: Host = {
  pendingRequests: remote('pendingRequests'),
  isServed: remote('isServed'),
  giveFrame: remote('giveFrame'),
  photograph: remote('photograph'),
  findChanges: remote('findChanges'),
  resizeViewport: remote('resizeViewport'),
  point: remote('point'),
  press: remote('press'),
  type: remote('type'),
  rendersAgain: remote('rendersAgain'),
  setActing: remote('setActing'),
  readMarkedPage: remote('readMarkedPage'),
  translationsOf: remote('translationsOf'),
};
