import type { CDPSession, Page, Request } from 'playwright-core';
import { withoutSecrets } from '../../../decorators/protocol/index.ts';
import { memoized, unique } from '../../shared/collections.ts';

/** These stay open by design. */
const STREAMS = new Set(['eventsource', 'websocket', 'media', 'ping']);

/** In milliseconds. */
const GRACE_FOR_BODY = 500;

/** A blob needs no server, and the end of one that is a shared worker's script is never reported. */
const isAwaited = (url: string, type: string): boolean => !STREAMS.has(type) && !url.startsWith('blob:');

/** A server that cannot be asked is taken to have the file. */
export const isServed = memoized(async (url: string) => {
  const response = await fetch(url, { method: 'HEAD', redirect: 'manual' }).catch(() => undefined);
  return response?.status !== 404;
});

/** The requests that a page is waiting for. */
export class Requests {
  finished = 0;
  /** URLs, by Playwright's request or by the protocol's id for it. */
  private readonly open = new Map<Request | string, string>();
  private onIdle: () => void = () => undefined;

  constructor(private readonly page: Page) {
    page.on('request', (request) => {
      if (request.isNavigationRequest() && !request.serviceWorker() && request.frame() === page.mainFrame())
        this.open.clear();
      if (isAwaited(request.url(), request.resourceType())) this.open.set(request, request.url());
    });
    page.on('requestfinished', (request) => this.finish(request));
    page.on('requestfailed', (request) => this.finish(request));
  }

  get pendingUrls(): string[] {
    const { origin } = new URL(this.page.url());
    return unique([...this.open.values()].map((url) => withoutSecrets(url).replace(origin, '')));
  }

  /** Resolves as soon as no request is open, or after the time. Returns whether none is. */
  async untilIdle(milliseconds: number): Promise<boolean> {
    if (this.open.size === 0) return true;
    await new Promise<void>((resolve) => {
      this.onIdle = resolve;
      setTimeout(resolve, milliseconds).unref();
    });
    return this.open.size === 0;
  }

  /**
   * The browser never ends a `fetch` whose body no one reads, as with a router's prefetch or an endless stream. The page
   * itself waits for a body that is read as a whole.
   */
  endAtAnswers(): void {
    this.page.on('response', (response) => {
      const request = response.request();
      if (request.resourceType() === 'fetch') setTimeout(() => this.finish(request), GRACE_FOR_BODY).unref();
    });
  }

  /** While it intercepts, Playwright reports a request only once that is paused, and a wait could end before then. */
  async hearEarly(session: CDPSession): Promise<void> {
    session.on('Network.requestWillBeSent', ({ requestId, request, loaderId, type = '' }) => {
      // A frame's document and a worker's script end in another session.
      const endsHere = loaderId !== '' && type !== 'Document';
      if (endsHere && isAwaited(request.url, type.toLowerCase())) this.open.set(requestId, request.url);
    });
    session.on('Network.loadingFinished', ({ requestId }) => this.finish(requestId));
    session.on('Network.loadingFailed', ({ requestId }) => this.finish(requestId));
    await session.send('Network.enable');
  }

  private finish(request: Request | string): void {
    if (this.open.delete(request)) this.finished++;
    if (this.open.size === 0) this.onIdle();
  }
}
