/**
 * Lets nothing but a page's own GET and HEAD requests out. What a service worker answers by itself never comes here,
 * and what it passes on does. Playwright dismisses prompts unasked.
 */
import type { Browser, BrowserContext, Page, Request } from 'playwright-core';

const READING_METHOD = /^(?:GET|HEAD)$/;
/** Scripts, styles, fonts, images and media are always asked for with GET. `XHR` includes `fetch`. */
const MAY_SEND = ['Document', 'XHR', 'Ping', 'CSPViolationReport', 'Other'] as const;

const confined = new WeakSet<Browser>();

export function closeOtherWindows(context: BrowserContext): void {
  context.on('page', (opened) => void opened.close().catch(() => undefined));
}

/**
 * For a browser of ours that shows confined pages alone. Unlike a route, this leaves the cache on, and does not hold up
 * each of a preview's hundreds of scripts.
 * @param ownUrls All that a window may go to, unless their server sends it on.
 */
export async function confineBrowser(browser: Browser, ownUrls: string[]): Promise<void> {
  if (confined.has(browser)) return;
  const session = await browser.newBrowserCDPSession();
  const isWindow = async (frameId: string): Promise<boolean> =>
    (await session.send('Target.getTargets')).targetInfos.some(
      ({ targetId, type }) => targetId === frameId && type === 'page',
    );

  session.on(
    'Fetch.requestPaused',
    ({ requestId, request: { method, url }, resourceType, frameId, redirectedRequestId }) => {
      const decide = async (): Promise<void> => {
        const isOwn = ownUrls.includes(url) || redirectedRequestId !== undefined;
        const leaves = resourceType === 'Document' && !isOwn && (await isWindow(frameId));
        if (READING_METHOD.test(method) && !leaves) await session.send('Fetch.continueRequest', { requestId });
        else await session.send('Fetch.failRequest', { requestId, errorReason: 'Failed' });
      };
      decide().catch(() => undefined); // The request has gone, or its browser has.
    },
  );
  await session.send('Fetch.enable', { patterns: MAY_SEND.map((resourceType) => ({ resourceType })) });
  confined.add(browser);
}

/** For a browser that others may be using. */
export async function confineContext(context: BrowserContext, page: Page): Promise<void> {
  const isOfOtherWindow = (request: Request): boolean => {
    try {
      return !request.serviceWorker() && request.frame().page() !== page;
    } catch {
      return true; // A new window's first request comes before it has a frame.
    }
  };
  // No route sees a shared worker's requests.
  await context.addInitScript('delete globalThis.SharedWorker');
  await context.route('**/*', (route, request) =>
    READING_METHOD.test(request.method()) && !isOfOtherWindow(request) ? route.fallback() : route.abort(),
  );
}
