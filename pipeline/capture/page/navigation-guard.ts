/** Keeps a page on its app's origin and away from signing out, wherever a redirect would take it. */
import type { CDPSession } from 'playwright-core';
import type { Refusal } from '../../../decorators/protocol/index.ts';
import { Address } from '../../app/addresses.ts';
import { BLANK_PATH } from '../../app/app.ts';

export class NavigationGuard {
  /** Why the latest visit has not ended at a page, if it has not. */
  refusal: Refusal | undefined;
  private destination: string | undefined;

  static async attach(session: CDPSession, origins: string[]): Promise<NavigationGuard> {
    const guard = new NavigationGuard();
    const { frameTree } = await session.send('Page.getFrameTree');
    session.on(
      'Fetch.requestPaused',
      ({ requestId, request, frameId, responseStatusCode: status, responseHeaders = [], responseErrorReason }) => {
        const address = new Address(new URL(request.url));
        const isWindow = frameId === frameTree.frame.id;
        const refuse = (refusal: Refusal): Promise<unknown> => {
          if (isWindow) guard.refusal = refusal;
          return session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' });
        };
        const decide = (): Promise<unknown> => {
          if (responseErrorReason) return refuse({ isDown: true });
          if (status !== undefined) {
            const isHtml = responseHeaders.some(
              ({ name, value }) => /^content-type$/i.test(name) && value.includes('html'),
            );
            const isRedirect = status >= 300 && status < 400;
            return isRedirect || (status < 300 && isHtml)
              ? session.send('Fetch.continueRequest', { requestId })
              : refuse({ status });
          }
          if (address.url.pathname === BLANK_PATH)
            return session.send('Fetch.fulfillRequest', {
              requestId,
              responseCode: 200,
              responseHeaders: [{ name: 'content-type', value: 'text/html' }],
              body: BLANK,
            });
          const isAsked = request.url === guard.destination;
          if (!isAsked && (address.mayWrite || (isWindow && !origins.includes(address.url.origin))))
            return refuse({ leftFor: request.url });
          return session.send('Fetch.continueRequest', { requestId, interceptResponse: isWindow });
        };
        decide().catch(() => undefined); // The request has gone, or its browser has.
      },
    );
    await session.send('Fetch.enable', { patterns: [{ resourceType: 'Document' }] });
    return guard;
  }

  expect(url: string): void {
    this.refusal = undefined;
    this.destination = url.replace(/#.*/s, '');
  }
}

const BLANK = Buffer.from('<!doctype html><link rel="icon" href="data:,">').toString('base64');
