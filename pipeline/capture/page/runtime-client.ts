/** Node's side of the runtime in one page: puts it there, and answers its calls. */
import type { CDPSession, Page } from 'playwright-core';
import type { Box, Controls, Host, PageMessage, PageSettings } from '../../../decorators/types.ts';
import type { Settings } from '../../config/schema.ts';
import { memoized } from '../../shared/collections.ts';
import { readBuiltFile } from '../../shared/own-package.ts';
import type { Abilities } from '../browser/launch.ts';
import { PlainScreenshotter, type Screenshotter } from './screenshotter.ts';
import { Emulation, type Device } from './emulation.ts';
import { Requests } from './requests.ts';
import { SteppedScreenshotter } from './stepped-screenshotter.ts';

export const runtimeScript = memoized(readBuiltFile).bind(null, 'runtime.js');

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

export class RuntimeClient implements Host {
  /** Set for each story by whoever pairs a camera page with its twin. */
  witness: Host['witness'] = () => Promise.resolve(null);

  readonly requests: Requests;

  private pictures: Buffer[] = [];
  /** A crashed page leaves its protocol calls unanswered, so each is also told of the crash. */
  private onCrash: (error: Error) => void = () => undefined;

  private constructor(
    readonly page: Page,
    private readonly session: CDPSession,
    private readonly screenshotter: Screenshotter,
  ) {
    this.requests = new Requests(page);
  }

  static async attach(
    page: Page,
    settings: PageSettings,
    device: Device,
    { frames, paintsWholePage, neverIntercepts }: Abilities = {},
  ): Promise<RuntimeClient> {
    const session = await page.context().newCDPSession(page);
    const emulation = new Emulation(page, session, device);
    const screenshotter = frames
      ? new SteppedScreenshotter(session, emulation, frames)
      : new PlainScreenshotter(session, emulation, paintsWholePage);
    const link = new RuntimeClient(page, session, screenshotter);
    page.on('crash', () => link.onCrash(new Error('The page crashed.')));
    if (!neverIntercepts) await link.requests.hearEarly(session);

    await page.addInitScript(`{ const __STORY_CONTEXT_SETTINGS__ = ${JSON.stringify(settings)};\n${runtimeScript()} }`);
    return link;
  }

  /** Calls the runtime. */
  call<Method extends keyof Controls>(
    method: Method,
    argument: Parameters<Controls[Method]>[0],
  ): ReturnType<Controls[Method]> {
    const opening = `start('${method}', ${asLiteral(argument)})`;
    return this.screenshotter.during(() => this.converse(opening)) as ReturnType<Controls[Method]>;
  }

  /** The pictures taken since the last call, which `Frame.picture` indexes. */
  takePictures(): Buffer[] {
    const { pictures } = this;
    this.pictures = [];
    return pictures;
  }

  pendingRequests(): ReturnType<Host['pendingRequests']> {
    return Promise.resolve({ urls: this.requests.pendingUrls, finished: this.requests.finished });
  }

  async photograph(region: Box, beyondViewport: boolean): Promise<number> {
    return this.pictures.push(await this.screenshotter.photograph(region, beyondViewport)) - 1;
  }

  setViewportHeight(height: number): Promise<void> {
    return this.screenshotter.setViewportHeight(height);
  }

  /** Answers the page's calls until it has a result. */
  private async converse(opening: string): Promise<unknown> {
    let message = await this.exchange(opening);
    while ('calls' in message) {
      const answers = message.calls.map(([name, ...args]) =>
        (this[name] as (...args: unknown[]) => Promise<unknown>)(...args),
      );
      message = await this.exchange(`answer(${asLiteral(await Promise.all(answers))})`);
    }
    if ('error' in message) throw new Error(message.error);
    return message.result;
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
}
