import type { Page } from 'playwright-core';

export const RELOADED =
  'The dev server keeps reloading the page. Save no file during the run, and keep the output folder out of its watch.';

/**
 * Vite reloads its pages after an edit, and when a story brings in a new dependency.
 * What a page showed until then may mix old modules with new ones. It also tells of a module that does not compile.
 */
export function watchDevServer(page: Page, listeners: { reload(): void; error(cause: string): void }): void {
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => {
      if (typeof payload !== 'string') return;
      if (payload.startsWith('{"type":"full-reload"')) listeners.reload();
      if (payload.startsWith('{"type":"error","err":{"message":'))
        listeners.error((JSON.parse(payload) as { err: { message: string } }).err.message.replace(/\s*\n\s*/g, ' '));
    }),
  );
}
