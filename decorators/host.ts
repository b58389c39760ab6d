/**
 * The page's line to Node. Node keeps one evaluation open, which the page answers with its next call or
 * with its result. That is one protocol message each way, where a Playwright binding takes several.
 */
import type { Controls, Host, PageMessage } from './types.ts';

const outbox: PageMessage[] = [];
const awaitingAnswer: ((answer: unknown) => void)[] = [];
let deliver: (() => void) | undefined;

function post(message: PageMessage): void {
  outbox.push(message);
  deliver?.();
}

async function nextMessage(): Promise<string> {
  if (outbox.length === 0) await new Promise<void>((resolve) => (deliver = resolve));
  return JSON.stringify(outbox.shift());
}

/** What Node evaluates. Each function resolves to the page's next message, as JSON. */
export function lineTo(controls: Controls): object {
  return {
    start(method: keyof Controls, argument: never): Promise<string> {
      controls[method](argument).then(
        (result) => post({ result }),
        (error: unknown) => post({ error: error instanceof Error ? error.message : String(error) }),
      );
      return nextMessage();
    },
    answer(answer: unknown): Promise<string> {
      awaitingAnswer.shift()?.(answer);
      return nextMessage();
    },
  };
}

function remote<Method extends keyof Host>(call: Method): Host[Method] {
  const send = (...args: unknown[]): Promise<unknown> =>
    new Promise((resolve) => {
      awaitingAnswer.push(resolve);
      post({ call, args });
    });
  return send as Host[Method];
}

export const host: Host = {
  pendingRequests: remote('pendingRequests'),
  photograph: remote('photograph'),
  setViewportHeight: remote('setViewportHeight'),
  testify: remote('testify'),
  witness: remote('witness'),
};
