/** The browser's own timing functions, taken before we or the page replace them. */

export const native = {
  setTimeout: window.setTimeout.bind(window),
  clearTimeout: window.clearTimeout.bind(window),
  requestAnimationFrame: window.requestAnimationFrame.bind(window),
  now: performance.now.bind(performance),
};

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => native.setTimeout(resolve, milliseconds));

/** Resolves after the next frame's layout and observers, not before them as the callback itself does. */
export async function nextFrame(): Promise<void> {
  await new Promise(native.requestAnimationFrame);
  await nextTask();
}

const { port1, port2 } = new MessageChannel();
const post = port1.postMessage.bind(port1);
const waiting: (() => void)[] = [];
port2.onmessage = () => waiting.shift()?.();

/** Lets queued tasks run, without the 4 ms that nested timeouts take. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    post(null);
  });
}
