/** Node's side of the runtime in one page: puts it there, and answers its calls. */
import type { CDPSession, Page, Request } from 'playwright-core';
import type { Box, Controls, Host, PageMessage, PageSettings } from '../../decorators/types.ts';
import type { Settings } from '../config/schema.ts';
import { memoized } from '../shared/collections.ts';
import { readBuiltFile } from '../shared/own-package.ts';

export const runtimeScript = memoized(readBuiltFile).bind(null, 'runtime.js');

/** These stay open by design. */
const STREAMS = new Set(['eventsource', 'websocket', 'media', 'ping']);

export function pageSettingsOf(
  settings: Settings,
  linguiSignatures: Record<string, string[]>,
): Omit<PageSettings, 'role'> {
  return {
    startTime: settings.clock === false ? null : Date.parse(settings.clock),
    seed: settings.seed === false ? null : settings.seed,
    crop: settings.crop,
    margin: settings.margin,
    maxPageHeight: settings.maxPageHeight,
    // Less than the story's own limit, so that the failure can name the selector.
    waitLimit: settings.timeout / 2,
    ignoreSelectors: settings.report.ignoreSelectors,
    linguiSignatures,
  };
}

/** JSON parses several times faster than the same data as code. */
const asLiteral = (data: unknown): string => `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;

export interface Device {
  deviceScaleFactor?: number;
  isMobile?: boolean;
}

export class PageLink implements Host {
  /** Set for each story by whoever pairs a camera page with its twin. */
  witness: Host['witness'] = () => Promise.resolve(null);

  private pictures: Buffer[] = [];
  private readonly requests = new Set<Request>();
  private finishedRequests = 0;
  private mirroredSize = '';
  /** A crashed page leaves its protocol calls unanswered, so each is also told of the crash. */
  private onCrash: (error: Error) => void = () => undefined;

  private constructor(
    readonly page: Page,
    private readonly session: CDPSession,
    private readonly device: Device,
  ) {}

  static async attach(page: Page, settings: PageSettings, device: Device): Promise<PageLink> {
    const link = new PageLink(page, await page.context().newCDPSession(page), device);
    page.on('crash', () => link.onCrash(new Error('The page crashed.')));
    const finish = (request: Request): void => void (link.requests.delete(request) && link.finishedRequests++);
    page.on('request', (request) => {
      if (request.isNavigationRequest() && !request.serviceWorker() && request.frame() === page.mainFrame())
        link.requests.clear();
      if (!STREAMS.has(request.resourceType())) link.requests.add(request);
    });
    page.on('requestfinished', finish);
    page.on('requestfailed', finish);

    await page.addInitScript(`{ const __STORY_CONTEXT_SETTINGS__ = ${JSON.stringify(settings)};\n${runtimeScript()} }`);
    return link;
  }

  /** Calls the runtime, and serves its calls until it has a result. */
  async call<Method extends keyof Controls>(
    method: Method,
    argument: Parameters<Controls[Method]>[0],
  ): Promise<Awaited<ReturnType<Controls[Method]>>> {
    let message = await this.exchange(`start('${method}', ${asLiteral(argument)})`);
    while ('calls' in message) {
      const answers = message.calls.map(([name, ...args]) =>
        (this[name] as (...args: unknown[]) => Promise<unknown>)(...args),
      );
      message = await this.exchange(`answer(${asLiteral(await Promise.all(answers))})`);
    }
    if ('error' in message) throw new Error(message.error);
    return message.result as Awaited<ReturnType<Controls[Method]>>;
  }

  /** The pictures taken since the last call, which `Frame.picture` indexes. */
  takePictures(): Buffer[] {
    const { pictures } = this;
    this.pictures = [];
    return pictures;
  }

  get pendingUrls(): string[] {
    const origin = new URL(this.page.url()).origin;
    return [...this.requests].map((request) => request.url().replace(origin, ''));
  }

  pendingRequests(): ReturnType<Host['pendingRequests']> {
    return Promise.resolve({ urls: this.pendingUrls, finished: this.finishedRequests });
  }

  async photograph(region: Box, captureBeyondViewport: boolean): Promise<number> {
    await this.mirrorEmulation();
    const { data } = await this.session.send('Page.captureScreenshot', {
      clip: { ...region, scale: 1 },
      captureBeyondViewport,
      optimizeForSpeed: true,
    });
    return this.pictures.push(Buffer.from(data, 'base64')) - 1;
  }

  async setViewportHeight(height: number): Promise<void> {
    await this.page.setViewportSize({ width: this.page.viewportSize()?.width ?? 0, height });
  }

  private async exchange(call: string): Promise<PageMessage> {
    const expression = `__STORY_CONTEXT_LINE__.${call}`;
    const { result, exceptionDetails } = await Promise.race([
      this.session.send('Runtime.evaluate', { expression, awaitPromise: true }),
      new Promise<never>((_resolve, reject) => (this.onCrash = reject)),
    ]);
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return JSON.parse(result.value as string) as PageMessage;
  }

  /** After a picture Chromium restores the emulation of the session that took it, so ours must equal Playwright's. */
  private async mirrorEmulation(): Promise<void> {
    const size = this.page.viewportSize();
    if (!size || JSON.stringify(size) === this.mirroredSize) return;
    this.mirroredSize = JSON.stringify(size);
    const screen = await this.page.evaluate<{ screenWidth: number; screenHeight: number }>(
      '({ screenWidth: screen.width, screenHeight: screen.height })',
    );
    const { deviceScaleFactor = 1, isMobile: mobile = false } = this.device;
    await this.session.send('Emulation.setDeviceMetricsOverride', { ...size, ...screen, deviceScaleFactor, mobile });
  }
}
