/** Node's side of the runtime in one page: puts it there, and answers its calls. */
import { isDeepStrictEqual } from 'node:util';
import type { CDPSession, Page } from 'playwright-core';
import type {
  Box,
  Calls,
  Click,
  Comparison,
  Host,
  PageMessage,
  PageSettings,
  Point,
} from '../../../decorators/protocol/index.ts';
import { memoized } from '../../shared/collections.ts';
import { readBuiltFile } from '../../shared/own-package.ts';
import type { Size } from '../../shared/pictures.ts';
import type { Abilities } from '../browser/launch.ts';
import { changeIn, decode, type Bitmap } from './changed-pixels.ts';
import { Emulation, type Device } from './emulation.ts';
import { isServed, Requests } from './requests.ts';
import { PlainScreenshotter, type Screenshotter } from './screenshotter.ts';
import { SteppedScreenshotter } from './stepped-screenshotter.ts';

export const runtimeScript = memoized(readBuiltFile);

/** JSON parses several times faster than the same data as code. */
const asLiteral = (data: unknown): string => `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;

type OfTask =
  | 'languagesOfPreview'
  | 'lookalikesOf'
  | 'readCatalogPage'
  | 'readMarkedPage'
  | 'rendersAgain'
  | 'setActing'
  | 'translationsOf';

/** Answers to the page's calls that depend on the task. A call that has none is ignored. */
export type Handlers = {
  [Name in OfTask]?: (...args: Parameters<Host[Name]>) => ReturnType<Host[Name]> | Awaited<ReturnType<Host[Name]>>;
};

export class RuntimeClient implements Omit<Host, OfTask> {
  readonly requests: Requests;

  private readonly firstViewport: Size | null;
  private readonly pictures: { png: Buffer; region: Box; bitmap?: Promise<Bitmap> }[] = [];
  /** A crashed page leaves its protocol calls unanswered, so each is also told of the crash. */
  private onCrash: (error: Error) => void = () => undefined;

  private constructor(
    readonly page: Page,
    private readonly session: CDPSession,
    private readonly screenshotter: Screenshotter,
  ) {
    this.requests = new Requests(page);
    this.firstViewport = page.viewportSize();
  }

  static async attach(
    page: Page,
    script: 'runtime.js' | 'app-runtime.js' | 'e2e-runtime.js',
    settings: PageSettings,
    device: Device,
    { frames, paintsWholePage, neverIntercepts }: Abilities = {},
  ): Promise<RuntimeClient> {
    const session = await page.context().newCDPSession(page);
    const emulation = new Emulation(page, session, device);
    const screenshotter = frames
      ? new SteppedScreenshotter(session, emulation, frames)
      : new PlainScreenshotter(session, emulation, paintsWholePage);
    const client = new RuntimeClient(page, session, screenshotter);
    page.on('crash', () => client.onCrash(new Error('The page crashed.')));
    if (!neverIntercepts) await client.requests.hearEarly(session);

    await page.addInitScript(
      `{ const __STORY_CONTEXT_SETTINGS__ = ${JSON.stringify(settings)};\n${runtimeScript(script)} }`,
    );
    return client;
  }

  /** Calls the runtime. */
  call<Method extends keyof Calls>(
    method: Method,
    argument: Parameters<Calls[Method]>[0],
    handlers: Handlers = {},
  ): ReturnType<Calls[Method]> {
    const opening = `start('${method}', ${asLiteral(argument)})`;
    return this.whileDrawing(() => this.converse(opening, handlers)) as ReturnType<Calls[Method]>;
  }

  whileDrawing<T>(work: () => Promise<T>): Promise<T> {
    return this.screenshotter.during(work);
  }

  /** Clears all that the page's origin has stored, and unregisters its service workers. */
  async clearStorage(): Promise<void> {
    const { origin } = new URL(this.page.url());
    await Promise.all([
      this.session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' }),
      this.session.send('Runtime.evaluate', { expression: "sessionStorage.clear(); name = ''" }),
      this.session.send('Page.resetNavigationHistory'),
    ]);
  }

  /** The pictures taken since the last call, which `Frame.picture` indexes. */
  takePictures(): Buffer[] {
    return this.pictures.splice(0).map(({ png }) => png);
  }

  pendingRequests(): ReturnType<Host['pendingRequests']> {
    return Promise.resolve({ urls: this.requests.pendingUrls, finished: this.requests.finished });
  }

  isServed(path: string): Promise<boolean> {
    return isServed(new URL(this.page.url()).origin + path);
  }

  giveFrame(): Promise<void> {
    return this.screenshotter.giveFrame();
  }

  async photograph(region: Box, beyondViewport: boolean): Promise<number> {
    // Layers that a new region brings back into view can be missing from its first drawing.
    const last = this.pictures.at(-1);
    if (last && !isDeepStrictEqual(last.region, region)) await this.screenshotter.photograph(region, beyondViewport);
    return this.pictures.push({ png: await this.screenshotter.photograph(region, beyondViewport), region }) - 1;
  }

  async findChanges({ since, beyondViewport, areas }: Comparison): ReturnType<Host['findChanges']> {
    const earlier = this.pictures[since];
    if (!earlier) throw new Error('There is no picture to compare with.');
    const { region } = earlier;
    const [before, after] = await Promise.all([
      (earlier.bitmap ??= decode(earlier.png, region)),
      this.screenshotter.photograph(region, beyondViewport).then((png) => decode(png, region)),
    ]);
    return areas.map((area) => changeIn(area, before, after));
  }

  async resizeViewport(size: Parameters<Host['resizeViewport']>[0]): Promise<void> {
    const current = this.page.viewportSize();
    const wanted = current && { ...current, ...(size ?? this.firstViewport) };
    if (wanted && !isDeepStrictEqual(wanted, current)) await this.screenshotter.resizeViewport(wanted);
  }

  async point({ x, y }: Point, click?: Click): Promise<void> {
    await this.screenshotter.showViewport();
    // The page hears of a move with its next frame.
    await this.screenshotter.hurry(click ? this.page.mouse.click(x, y, click) : this.page.mouse.move(x, y));
  }

  press(key: string): Promise<void> {
    return this.page.keyboard.press(key);
  }

  type(text: string): Promise<void> {
    return this.page.keyboard.insertText(text);
  }

  /** Answers the page's calls until it has a result. */
  private async converse(opening: string, handlers: Handlers): Promise<unknown> {
    let message = await this.exchange(opening);
    while ('calls' in message) {
      const answers = message.calls.map(([name, ...args]) => {
        const handler = (Reflect.get(handlers, name) ?? Reflect.get(this, name)) as
          ((...args: unknown[]) => unknown) | undefined;
        return Promise.resolve(handler?.apply(this, args));
      });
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
