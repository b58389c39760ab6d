/** Keeps a page on its app's origin and away from signing out, wherever a redirect would take it. */
import type { CDPSession } from 'playwright-core';
import type { Refusal } from '../../../decorators/protocol/index.ts';
import { Address } from '../../app/addresses.ts';
import { BLANK_PATH } from '../../app/app.ts';
import { isAnswered, isHtml, type Paused, type Reply } from './paused.ts';

const BLANK: Reply = {
  responseCode: 200,
  responseHeaders: [{ name: 'content-type', value: 'text/html' }],
  body: Buffer.from('<!doctype html><link rel="icon" href="data:,">').toString('base64'),
};

export class NavigationGuard {
  /** Why the latest visit has not ended at a page, if it has not. */
  refusal: Refusal | undefined;
  private destination: string | undefined;

  private constructor(
    private readonly session: CDPSession,
    private readonly origins: string[],
    private readonly window: string,
  ) {}

  static async attach(session: CDPSession, origins: string[]): Promise<NavigationGuard> {
    const guard = new NavigationGuard(session, origins, (await session.send('Page.getFrameTree')).frameTree.frame.id);
    // The request may have gone, or its browser.
    session.on('Fetch.requestPaused', (paused) => void guard.handle(paused).catch(() => undefined));
    await session.send('Fetch.enable', { patterns: [{ resourceType: 'Document' }] });
    return guard;
  }

  /** The user may name an address that no link would be followed to. */
  expect(url: string): void {
    this.refusal = undefined;
    this.destination = url.replace(/#.*/s, '');
  }

  private handle(paused: Paused): Promise<unknown> {
    const { requestId, request, frameId } = paused;
    if (new URL(request.url).pathname === BLANK_PATH)
      return this.session.send('Fetch.fulfillRequest', { requestId, ...BLANK });
    const isWindow = frameId === this.window;
    const refusal = isAnswered(paused) ? refusalOfAnswer(paused) : this.refusalOfAddress(request.url, isWindow);
    if (!refusal)
      return this.session.send('Fetch.continueRequest', {
        requestId,
        ...(isWindow && !isAnswered(paused) && { interceptResponse: true }),
      });
    if (isWindow) this.refusal = refusal;
    return this.session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' });
  }

  private refusalOfAddress(url: string, isWindow: boolean): Refusal | undefined {
    const address = new Address(new URL(url));
    const isForbidden = address.mayWrite || (isWindow && !this.origins.includes(address.url.origin));
    return isForbidden && url !== this.destination ? { leftFor: url } : undefined;
  }
}

function refusalOfAnswer(paused: Paused): Refusal | undefined {
  const { responseStatusCode: status } = paused;
  if (status === undefined) return { isDown: true };
  return status >= 400 || (status < 300 && !isHtml(paused)) ? { status } : undefined;
}
