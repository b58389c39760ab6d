/**
 * A capture may render its story several times, and a real server must get its writes only once. So the replies to a
 * story's writes are recorded, and a later render that sends the same is answered from the record.
 */
import type { Browser, CDPSession } from 'playwright-core';

/** Scripts, styles, fonts, images and media are always asked for with GET. `XHR` includes `fetch`. */
export const MAY_WRITE = ['Document', 'XHR', 'Ping', 'CSPViolationReport', 'Other'] as const;
const READING_METHOD = /^(?:GET|HEAD|OPTIONS)$/;
/** The body is recorded decoded. */
const OF_TRANSFER = /^(?:content-encoding|content-length|transfer-encoding)$/i;

interface Reply {
  responseCode: number;
  responseHeaders: { name: string; value: string }[];
  body: string;
}

/** A write that reached its server. It has no reply if it failed, or if that is a stream. */
export interface Write {
  target: string;
  body: string | undefined;
  reply: Promise<Reply | undefined>;
}

/** One render's way through a capture's writes. */
interface Render {
  used: Set<Write>;
  /** It only repeats what has been photographed, so a write that the record lacks is stopped. */
  isRepeat: boolean;
}

/** An id that is made anew for each render does not make it another target. */
const targetOf = (method: string, url: string): string =>
  `${method} ${url.replace(/\?.*/, '').replace(/(?<=\/)[^/:]*\d[^/:]*(?=\/|$)/g, '*')}`;

/** Stands between one worker's pages and the network. */
export class Replay {
  private writes: Write[] = [];
  private browser: Browser | undefined;
  private render: Render | undefined;
  private readonly awaited = new Map<string, (reply?: Reply) => void>();

  /** @param writes Those of the capture so far. This adds to them. */
  begin(writes: Write[]): void {
    this.writes = writes;
    this.render = { used: new Set(), isRepeat: false };
  }

  repeat(): void {
    this.render = { used: new Set(), isRepeat: true };
  }

  /** A page that loads is visited anew. */
  pause(): void {
    this.render = undefined;
  }

  /** For a render in another page, which may come before the plain page has got as far. */
  async aside<Result>(work: () => Promise<Result>): Promise<Result> {
    const { render } = this;
    this.begin(this.writes);
    return work().finally(() => (this.render = render));
  }

  /** Watching the whole browser also covers workers, and what a service worker passes on. */
  async attachOnce(browser: Browser): Promise<void> {
    if (this.browser === browser) return;
    this.browser = browser;
    await this.attach(await browser.newBrowserCDPSession());
  }

  async attach(session: CDPSession): Promise<void> {
    session.on('Fetch.requestPaused', (event) => {
      const { requestId, request, responseStatusCode: responseCode, responseHeaders = [], responseErrorReason } = event;
      const isReply = responseCode !== undefined || responseErrorReason !== undefined;
      const handling = isReply
        ? this.record(session, requestId, responseCode, responseHeaders)
        : this.send(session, requestId, request);
      handling.catch(() => undefined); // The request has gone, or its browser has.
    });
    await session.send('Fetch.enable', { patterns: MAY_WRITE.map((resourceType) => ({ resourceType })) });
  }

  private async send(
    session: CDPSession,
    requestId: string,
    { method, url, postData: body }: { method: string; url: string; postData?: string },
  ): Promise<unknown> {
    const { render, writes } = this;
    if (!render || READING_METHOD.test(method)) return session.send('Fetch.continueRequest', { requestId });
    const target = targetOf(method, url);
    const unused = writes.filter((write) => write.target === target && !render.used.has(write));
    const earlier = unused.find((write) => write.body === body) ?? unused[0];
    if (!earlier && !render.isRepeat) {
      const write = {
        target,
        body,
        reply: new Promise<Reply | undefined>((done) => this.awaited.set(requestId, done)),
      };
      writes.push(write);
      render.used.add(write);
      return session.send('Fetch.continueRequest', { requestId, interceptResponse: true });
    }
    if (earlier) render.used.add(earlier);
    const reply = await earlier?.reply;
    return reply
      ? session.send('Fetch.fulfillRequest', { requestId, ...reply })
      : session.send('Fetch.failRequest', { requestId, errorReason: 'Failed' });
  }

  private async record(
    session: CDPSession,
    requestId: string,
    responseCode: number | undefined,
    headers: Reply['responseHeaders'],
  ): Promise<void> {
    const isStream = headers.some(({ name, value }) => /^content-type$/i.test(name) && /stream|ndjson/.test(value));
    const content =
      responseCode && !isStream
        ? await session.send('Fetch.getResponseBody', { requestId }).catch(() => undefined)
        : undefined;
    const body = Buffer.from(content?.body ?? '', content?.base64Encoded ? 'base64' : 'utf8').toString('base64');
    const responseHeaders = headers.filter(({ name }) => !OF_TRANSFER.test(name));
    this.awaited.get(requestId)?.(responseCode ? { responseCode, responseHeaders, body } : undefined);
    this.awaited.delete(requestId);
    await session.send('Fetch.continueRequest', { requestId });
  }
}
