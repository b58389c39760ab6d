import type { BrowserContext } from 'playwright-core';
import type { Controls, PageSettings, ReloadCause, StoryResult } from '../../../decorators/types.ts';
import { CAPTURE_COOKIE } from '../../shared/addon-signals.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import { closeOtherWindows, confineBrowser, confineContext, withoutSockets } from './confine.ts';
import { Deadline } from './deadline.ts';
import { onDevServerReload, RELOADED } from './dev-server.ts';
import type { PreviewOptions } from './options.ts';
import { RuntimeClient } from './runtime-client.ts';

type StoryMethod = 'captureStory' | 'repeatStory' | 'readStory' | 'explore' | 'endExploring';
type OutcomeOf<Method extends StoryMethod> = Awaited<ReturnType<Controls[Method]>>['outcome'];

/** What only Node can see of a page. After the last two, not even a reload will do. */
export type PageTrouble = 'open request' | 'dev server' | 'crash' | 'timeout';

const PREVIEW = 'iframe.html?viewMode=story';
const NO_APP = 'index.json';
/** A dev server compiles the whole preview on the first visit. */
const MIN_LOAD_TIMEOUT = 60_000;
/** A preview that has thrown and is still not there after this long will not come. */
const GRACE_AFTER_ERROR = 5000;
/** Waiting this long for a story's last requests is cheaper than a reload. */
const GRACE_FOR_REQUESTS = 300;

/** Storybook's preview, open in a browser context of its own. */
export class PreviewPage {
  /** Why the page cannot show another story as it is. */
  reloadCause: ReloadCause | PageTrouble | undefined;
  storiesShown = 0;
  /** What the preview stores as it loads belongs to all stories. */
  private isOpen = false;
  private deadline: Deadline | undefined;

  private constructor(
    private readonly context: BrowserContext,
    readonly runtime: RuntimeClient,
    private readonly options: PreviewOptions,
  ) {
    onDevServerReload(runtime.page, () => {
      this.reloadCause = 'dev server';
      this.deadline?.abort(new Error(RELOADED));
    });
  }

  /** The page is empty until `load`. */
  static async create(
    { browser, ...abilities }: StartedBrowser,
    role: PageSettings['role'],
    options: PreviewOptions,
  ): Promise<PreviewPage> {
    const { onlyHost, isConfined, translationsOf, replay, reads } = options;
    const limits = isConfined && { acceptDownloads: false, ...(abilities.neverIntercepts && (await withoutSockets())) };
    const context = await browser.newContext({ ...options.context, ...limits });
    if (onlyHost)
      await context.route(
        (url) => url.hostname !== onlyHost,
        (route) => route.abort(),
      );
    const page = await context.newPage();
    page.on('requestfailed', (request) => options.onRequestFailed?.(request.url()));
    if (isConfined) {
      closeOtherWindows(context);
      if (abilities.neverIntercepts)
        await confineBrowser(browser, options, [options.url + PREVIEW, options.url + NO_APP]);
      else await confineContext(context, page, options);
    } else {
      context.on('request', (request) => request.url().startsWith(options.url) || reads?.add(request.url()));
      // In a browser that others may be using, only this page is ours to watch.
      if (abilities.neverIntercepts) await replay?.attachOnce(browser);
      else await replay?.attach(await context.newCDPSession(page));
    }
    const settings = { ...options.page, role, isConfined, triesLanguages: translationsOf && true };
    const runtime = await RuntimeClient.attach(page, settings, options.context, abilities);
    if (replay) runtime.rendersAgain = () => Promise.resolve(replay.repeat());
    if (reads) runtime.setActing = (isActing) => Promise.resolve(void (reads.isAfterAction = isActing));
    if (translationsOf) runtime.translationsOf = translationsOf;
    const created = new PreviewPage(context, runtime, options);
    await runtime.onStorageWrite(
      new URL(options.url).origin,
      () => void (created.isOpen && (created.reloadCause ??= 'storage')),
    );
    return created;
  }

  isIn({ browser }: StartedBrowser): boolean {
    return this.context.browser() === browser;
  }

  /** Whether `load` can make it as good as new. Only a new context gets the viewport's stored state back. */
  get canReload(): boolean {
    return this.reloadCause !== 'crash' && this.reloadCause !== 'timeout' && !this.options.context.storageState;
  }

  /**
   * Loads the preview with nothing stored, and returns its warnings.
   * A reload takes half as long as a new context, since the browser keeps the compiled code.
   */
  async load(): Promise<string[]> {
    const { url, globals } = this.options;
    const { page } = this.runtime;
    const timeout = Math.max(this.options.timeout, MIN_LOAD_TIMEOUT);
    const deadline = (this.deadline = new Deadline(timeout, () => `it was not ready within ${timeout / 1000} s`));
    const giveUpSoon = (error: Error): void => void setTimeout(() => deadline.abort(error), GRACE_AFTER_ERROR).unref();

    const load = async (): Promise<string[]> => {
      this.isOpen = false;
      if (page.url() !== 'about:blank') await this.clear();
      this.reloadCause = undefined;
      this.storiesShown = 0;
      await this.context.addCookies([{ name: CAPTURE_COOKIE, value: '1', url, httpOnly: true }]);
      page.once('pageerror', giveUpSoon);
      await page.goto(url + PREVIEW, { waitUntil: 'domcontentloaded', timeout });
      return this.runtime.call('open', globals).finally(() => (this.isOpen = true));
    };
    return deadline.race(load()).finally(() => page.off('pageerror', giveUpSoon));
  }

  /** Never rejects: whatever goes wrong is the story's failure. */
  async run<Method extends StoryMethod>(
    method: Method,
    request: Parameters<Controls[Method]>[0],
  ): Promise<StoryResult<OutcomeOf<Method>>> {
    const endsStory = method !== 'explore';
    if (endsStory) this.storiesShown++;
    // Each language may show the story again.
    const usual = this.options.timeout * (1 + (request.languages?.length ?? 0));
    // The proof may wait once more.
    const timeout = usual + (request.isPatient ? 2 * this.options.page.patientTimeout : 0);
    const deadline = (this.deadline = new Deadline(timeout, () => this.timeoutReason(timeout)));
    try {
      if (this.reloadCause === 'dev server') deadline.abort(new Error(RELOADED));
      const result = await deadline.race<StoryResult<OutcomeOf<Method>>>(this.runtime.call(method, request));
      this.reloadCause ??= result.reloadCause;
      // A request that is still open could answer into the next story.
      if (endsStory && !this.reloadCause && !(await this.runtime.requests.untilIdle(GRACE_FOR_REQUESTS)))
        this.reloadCause ??= 'open request';
      return result;
    } catch (error) {
      this.reloadCause ??= deadline.hasPassed ? 'timeout' : 'crash';
      return { outcome: { status: 'failed', reason: explain(firstLine(error)) } };
    }
  }

  /** The story's timeout does not count the time that `work` takes. */
  offTheClock<T>(work: Promise<T>): Promise<T> {
    return this.deadline?.pauseFor(work) ?? work;
  }

  async close(): Promise<void> {
    await this.context.close().catch(() => undefined); // Its browser has already gone.
  }

  /** The app must be gone first, or it could store something as it unloads. A file of its origin keeps the process. */
  private async clear(): Promise<void> {
    const { page } = this.runtime;
    await this.runtime.whileDrawing(() => page.goto(this.options.url + NO_APP));
    await Promise.all([this.runtime.clearStorage(), this.context.clearCookies()]);
    await this.runtime.resizeViewport(null);
  }

  private timeoutReason(timeout: number): string {
    const { pendingUrls } = this.runtime.requests;
    const pending =
      pendingUrls.length > 0 ? `the request for ${pendingUrls.join(', ')}` : 'its loaders, render or play function';
    return `The story timed out after ${timeout / 1000} s (the timeout setting), waiting for ${pending}.`;
  }
}

function explain(cause: string): string {
  if (/context was destroyed|navigat/i.test(cause)) return 'The story navigated away from the preview.';
  if (/crash/i.test(cause)) return 'The story crashed the page.';
  return /has been closed/.test(cause) ? 'The page or the browser closed during the story.' : cause;
}
