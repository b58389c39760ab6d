/**
 * A capture may render its story several times, and a real server must get its writes only once. So the replies to a
 * story's writes are recorded, and a later render that sends the same is answered from the record.
 */
import type { Browser, CDPSession } from 'playwright-core';
import { isAnswered, isQuery, replyOf, type Paused, type Reply, type Sent } from './paused.ts';

/** Scripts, styles, fonts, images and media are always asked for with GET. `XHR` includes `fetch`. */
export const MAY_WRITE = ['Document', 'XHR', 'Ping', 'CSPViolationReport', 'Other'] as const;
const READING_METHOD = /^(?:GET|HEAD|OPTIONS)$/;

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

  /** What the server answered when the capture sent this, or the like of it. */
  async replyTo({ method, url, postData: body }: Sent): Promise<Reply | undefined> {
    const alike = this.writes.filter(({ target }) => target === targetOf(method, url));
    return (alike.find((write) => write.body === body) ?? alike[0])?.reply;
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
      const handling = isAnswered(event) ? this.record(session, event) : this.send(session, event);
      handling.catch(() => undefined); // The request has gone, or its browser has.
    });
    await session.send('Fetch.enable', { patterns: MAY_WRITE.map((resourceType) => ({ resourceType })) });
  }

  private async send(session: CDPSession, { requestId, request }: Paused): Promise<unknown> {
    const { method, url, postData: body } = request;
    const { render, writes } = this;
    if (!render || READING_METHOD.test(method) || isQuery(request))
      return session.send('Fetch.continueRequest', { requestId });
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

  private async record(session: CDPSession, paused: Paused): Promise<void> {
    const { requestId, responseStatusCode } = paused;
    const reply = responseStatusCode ? await replyOf(session, paused) : undefined;
    this.awaited.get(requestId)?.(reply);
    this.awaited.delete(requestId);
    await session.send('Fetch.continueRequest', { requestId });
  }
}
