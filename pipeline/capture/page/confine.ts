/**
 * Lets nothing out but reads: of the Storybook's own origin, of images, fonts and styles, and of what the story
 * itself has read. What a service worker answers by itself never comes here, and what it passes on does.
 * Playwright dismisses prompts unasked.
 */
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import type { Browser, BrowserContext, BrowserContextOptions, Page, Request } from 'playwright-core';
import { memoized } from '../../shared/collections.ts';
import type { PageOptions } from './options.ts';
import { MAY_WRITE } from './replay.ts';

const READING_METHOD = /^(?:GET|HEAD)$/;
const PASSIVE = /^(?:image|font|stylesheet)$/i;
const WATCHED = [...MAY_WRITE, 'Script', 'Media', 'EventSource'] as const;

function mayLeave({ source, reads }: PageOptions, method: string, url: string, type: string): boolean {
  const isAllowed = new URL(url).origin === new URL(source.url).origin || PASSIVE.test(type) || reads?.allows(url);
  return READING_METHOD.test(method) && Boolean(isAllowed);
}

const startRefusing = memoized(async () => {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});

/** No interception sees a socket that a worker opens. So all but HTTP goes to a proxy of ours, which hangs up. */
export const withoutSockets = async (): Promise<BrowserContextOptions> => ({
  proxy: { server: await startRefusing(''), bypass: '<-loopback>,http://*,https://*' },
});

const confined = new WeakSet<Browser>();

export function closeOtherWindows(context: BrowserContext): void {
  context.on('page', (opened) => void opened.close().catch(() => undefined));
}

/**
 * For a browser of ours that shows confined pages alone. Unlike a route, this leaves the cache on.
 */
export async function confineBrowser(browser: Browser, options: PageOptions): Promise<void> {
  if (confined.has(browser)) return;
  // A window may go nowhere else, unless their server sends it on.
  const ownUrls = [options.source.entryUrl, options.source.blankUrl];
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
        const isRedirectedRead = redirectedRequestId !== undefined && READING_METHOD.test(method);
        if ((isRedirectedRead || mayLeave(options, method, url, resourceType)) && !leaves)
          await session.send('Fetch.continueRequest', { requestId });
        else await session.send('Fetch.failRequest', { requestId, errorReason: 'Failed' });
      };
      decide().catch(() => undefined); // The request has gone, or its browser has.
    },
  );
  await session.send('Fetch.enable', { patterns: WATCHED.map((resourceType) => ({ resourceType })) });
  confined.add(browser);
}

/** For a browser that others may be using. */
export async function confineContext(context: BrowserContext, page: Page, options: PageOptions): Promise<void> {
  const isOfOtherWindow = (request: Request): boolean => {
    try {
      return !request.serviceWorker() && request.frame().page() !== page;
    } catch {
      return true; // A new window's first request comes before it has a frame.
    }
  };
  // No route sees a shared worker's requests.
  await context.addInitScript('delete globalThis.SharedWorker');
  // Its proxy is taken, so a worker's sockets are silenced from within.
  page.on(
    'worker',
    (worker) => void worker.evaluate('void (WebSocket.prototype.send = () => {})').catch(() => undefined),
  );
  await context.route('**/*', (route, request) =>
    mayLeave(options, request.method(), request.url(), request.resourceType()) && !isOfOtherWindow(request)
      ? route.fallback()
      : route.abort(),
  );
}
