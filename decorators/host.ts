import type { Host } from './types.ts';

declare global {
  function __STORY_CONTEXT_HOST__(call: string): Promise<string>;
}

/** Calls travel as JSON text, which is much cheaper than Playwright's own serialisation. */
function remote<Method extends keyof Host>(method: Method): Host[Method] {
  const call = async (...args: unknown[]): Promise<unknown> =>
    JSON.parse(await __STORY_CONTEXT_HOST__(JSON.stringify([method, ...args])));
  return call as Host[Method];
}

export const host: Host = {
  pendingRequests: remote('pendingRequests'),
  photograph: remote('photograph'),
  setViewportHeight: remote('setViewportHeight'),
  testify: remote('testify'),
  witness: remote('witness'),
};
