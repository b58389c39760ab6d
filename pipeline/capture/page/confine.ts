/**
 * Lets nothing out but reads: of the source's own origin, of images, fonts and styles, and of what the story
 * itself has read. What a service worker answers by itself never comes here, and what it passes on does.
 * Playwright dismisses prompts unasked.
 */
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import type { Browser, BrowserContext, BrowserContextOptions, Page, Request } from 'playwright-core';
import { Address } from '../../app/addresses.ts';
import { memoized } from '../../shared/collections.ts';
import type { PageOptions } from './options.ts';
import { isQuery, type Sent } from './paused.ts';
import { MAY_WRITE } from './replay.ts';

const READING_METHOD = /^(?:GET|HEAD)$/;
const PASSIVE = /^(?:image|font|stylesheet)$/i;
const WATCHED = [...MAY_WRITE, 'Script', 'Media', 'EventSource'] as const;

function mayLeave({ source, reads }: PageOptions, sent: Sent, type: string): boolean {
  const { method, url } = sent;
  const { app } = source;
  const { origin } = new URL(url);
  const isOwn = (app?.origins ?? [new URL(source.url).origin]).includes(origin);
  if (!isOwn && !PASSIVE.test(type) && !reads?.allows(url)) return false;
  if (!app) return READING_METHOD.test(method);
  // An app's own server is a real one, and may take a GET for a write.
  const mayWrite = !/^script$/i.test(type) && new Address(new URL(url)).mayWrite;
  return !mayWrite && (READING_METHOD.test(method) || method === 'OPTIONS' || isQuery(sent));
}

const startRefusing = memoized(async () => {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});

/** All goes to a proxy of ours, which hangs up, but for what matches one of these. */
export const reachingOnly = async (allowed: string[]): Promise<BrowserContextOptions> => ({
  proxy: { server: await startRefusing(''), bypass: ['<-loopback>', ...allowed].join() },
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
  // A window may go nowhere else, unless their server sends it on. The pages of an app have a guard of their own.
  const { entryUrl, blankUrl, app } = options.source;
  const session = await browser.newBrowserCDPSession();
  const isWindow = async (frameId: string): Promise<boolean> =>
    (await session.send('Target.getTargets')).targetInfos.some(
      ({ targetId, type }) => targetId === frameId && type === 'page',
    );

  session.on('Fetch.requestPaused', ({ requestId, request, resourceType, frameId, redirectedRequestId }) => {
    const { method, url } = request;
    const decide = async (): Promise<unknown> => {
      const isOwn = url === entryUrl || url === blankUrl || app !== undefined || redirectedRequestId !== undefined;
      const leaves = resourceType === 'Document' && !isOwn && (await isWindow(frameId));
      const isRedirectedRead =
        redirectedRequestId !== undefined &&
        READING_METHOD.test(method) &&
        !(app && new Address(new URL(url)).mayWrite);
      if ((isRedirectedRead || mayLeave(options, request, resourceType)) && !leaves)
        return session.send('Fetch.continueRequest', { requestId });
      const reply = await options.recorded?.replyTo(request);
      if (reply) return session.send('Fetch.fulfillRequest', { requestId, ...reply });
      return session.send('Fetch.failRequest', { requestId, errorReason: 'Failed' });
    };
    decide().catch(() => undefined); // The request has gone, or its browser has.
  });
  await session.send('Fetch.enable', { patterns: WATCHED.map((resourceType) => ({ resourceType })) });
  confined.add(browser);
}

/** Where no proxy stops a worker's sockets, they are silenced from within. A shared worker is out of reach. */
export async function silenceWorkers(page: Page): Promise<void> {
  await page.addInitScript('delete globalThis.SharedWorker');
  page.on(
    'worker',
    (worker) => void worker.evaluate('void (WebSocket.prototype.send = () => {})').catch(() => undefined),
  );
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
  await context.route('**/*', (route, request) => {
    const sent = { method: request.method(), url: request.url(), postData: request.postData() ?? undefined };
    return mayLeave(options, sent, request.resourceType()) && !isOfOtherWindow(request)
      ? route.fallback()
      : route.abort();
  });
}
