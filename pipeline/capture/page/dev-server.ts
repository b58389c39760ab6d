import type { Page } from 'playwright-core';

export const RELOADED =
  'The dev server keeps reloading the page. Save no file during the run, and keep the output folder out of its watch.';

/**
 * Vite reloads its pages after an edit, and when a story brings in a new dependency.
 * What a page showed until then may mix old modules with new ones.
 */
export function onDevServerReload(page: Page, listener: () => void): void {
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => {
      if (typeof payload === 'string' && payload.startsWith('{"type":"full-reload"')) listener();
    }),
  );
}
