/** Keeps whatever a control does inside the page. Node stops its requests, dismisses its prompts, and closes its windows. */
import { blockNavigation } from '../isolation/navigation.ts';

export function confine(): void {
  blockNavigation();
  const inThisWindow = (event: Event): void => {
    const link = event.composedPath().find((one) => one instanceof HTMLAnchorElement || one instanceof HTMLFormElement);
    if (link && /^_(?:blank|new)$/i.test(link.target)) link.target = '';
  };
  for (const type of ['click', 'submit']) addEventListener(type, inThisWindow, { capture: true });

  const nothing = (): null => null;
  const succeed = (): Promise<void> => Promise.resolve();
  Object.assign(window, { open: nothing, print: nothing, close: nothing });
  Object.assign(History.prototype, { back: nothing, forward: nothing, go: nothing });
  // A browser without a user may refuse to copy, and one with a user would overwrite what they had copied.
  if (isSecureContext) Object.assign(Clipboard.prototype, { write: succeed, writeText: succeed });
  // It outlives its page, where Node no longer sees it.
  Object.assign(Navigator.prototype, { sendBeacon: () => true });
}

/** Node sees neither. Without this, a page's sockets fall silent only with the first action. */
export function confineSending(): void {
  Object.assign(WebSocket.prototype, { send: () => undefined });
  Object.assign(Navigator.prototype, { sendBeacon: () => true });
}
