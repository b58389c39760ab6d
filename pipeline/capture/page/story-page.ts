import type { BrowserContext } from 'playwright-core';
import type {
  Calls,
  Host,
  MarkedText,
  ReloadCause,
  RequestOf,
  TaskName,
  TaskResult,
  ValueOf,
} from '../../../decorators/protocol/index.ts';
import { CAPTURE_COOKIE } from '../../shared/addon-signals.ts';
import { debug } from '../../shared/debug.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import { Deadline } from './deadline.ts';
import { RELOADED, watchDevServer } from './dev-server.ts';
import type { PageOptions } from './options.ts';
import { RuntimeClient, type Handlers } from './runtime-client.ts';

/** What has the marks in a marked page. */
export type Marked = 'messages' | 'catalogs';

export interface CallOptions {
  languagesOfPreview?: Host['languagesOfPreview'];
  /** Has a marked page show the story. A wait that times out there costs boxes, and so counts as this page's own. */
  readMarks?: (frame: string, of: Marked) => Promise<{ text: MarkedText | null; timedOut?: string }>;
  /** How many times as long as a story's `timeout` the task may take. */
  timeouts?: number;
}

/** What only Node can see of a page. After the last two, not even a reload will do. */
export type PageTrouble = 'open request' | 'dev server' | 'crash' | 'timeout';

/** A dev server compiles the whole preview on the first visit. */
const MIN_LOAD_TIMEOUT = 60_000;
/** A preview that has thrown and is still not there after this long will not come. */
const GRACE_AFTER_ERROR = 5000;
/** Waiting this long for a story's last requests is cheaper than a reload. */
const GRACE_FOR_REQUESTS = 300;

/** A page that shows stories, in a browser context of its own. */
export class StoryPage {
  /** Why the page cannot show another story as it is. */
  reloadCause: ReloadCause | PageTrouble | undefined;
  /** The ids of the stories since it was loaded. */
  storiesShown: string[] = [];
  /** The latest story has asked another server than Storybook's for something. */
  hasAskedOthers = false;
  private deadline: Deadline | undefined;
  private onLoadError: ((error: Error) => void) | undefined;

  /** The page is empty until `load`. */
  constructor(
    private readonly context: BrowserContext,
    readonly runtime: RuntimeClient,
    protected readonly options: PageOptions,
  ) {
    runtime.page.on('request', (request) => {
      this.hasAskedOthers ||= request.url().startsWith('http') && !request.url().startsWith(options.source.url);
    });
    watchDevServer(runtime.page, {
      reload: () => {
        this.reloadCause = 'dev server';
        this.deadline?.abort(new Error(RELOADED));
      },
      // A page whose own code is missing raises no error, and would be waited for in vain.
      error: (cause) => this.onLoadError?.(new Error(cause)),
    });
  }

  isIn({ browser }: StartedBrowser): boolean {
    return this.context.browser() === browser;
  }

  /** Whether `load` can make it as good as new. Only a new context gets the viewport's stored state back. */
  get canReload(): boolean {
    const { context, source } = this.options;
    const hasState = context.storageState ?? source.app?.session.storageState;
    return this.reloadCause !== 'crash' && this.reloadCause !== 'timeout' && !hasState;
  }

  /**
   * Loads the preview with nothing stored, and returns its warnings.
   * A reload takes half as long as a new context, since the browser keeps the compiled code.
   */
  async load(): Promise<string[]> {
    const { page } = this.runtime;
    const timeout = Math.max(this.options.timeout, MIN_LOAD_TIMEOUT);
    const deadline = (this.deadline = new Deadline(timeout, () => `it was not ready within ${timeout / 1000} s`));
    const giveUpSoon = (error: Error): void => void setTimeout(() => deadline.abort(error), GRACE_AFTER_ERROR).unref();

    const load = async (): Promise<string[]> => {
      if (page.url() !== 'about:blank') await this.clear();
      this.reloadCause = undefined;
      this.storiesShown = [];
      page.once('pageerror', (this.onLoadError = giveUpSoon));
      return this.open(timeout);
    };
    return deadline.race(load()).finally(() => page.off('pageerror', giveUpSoon));
  }

  /** Never rejects: whatever goes wrong is the story's failure. */
  async run<Name extends TaskName>(
    name: Name,
    request: RequestOf<Name>,
    { readMarks, languagesOfPreview, timeouts = 1 }: CallOptions = {},
  ): Promise<TaskResult<ValueOf<Name>> & { pictures: Buffer[] }> {
    const { runtime, options } = this;
    const endsStory = name !== 'explore';
    this.hasAskedOthers = false;
    if (endsStory) this.storiesShown.push(request.storyId);
    // The proof may wait once more.
    const timeout = timeouts * options.timeout + (request.isPatient ? 2 * options.settings.patientTimeout : 0);
    const deadline = (this.deadline = new Deadline(timeout, () => this.timeoutReason(timeout)));
    let timedOut: string | undefined;
    const read = async (frame: string, of: Marked): Promise<MarkedText | null> => {
      const reading = readMarks && (await deadline.pauseFor(readMarks(frame, of)));
      timedOut ??= reading?.timedOut;
      return reading?.text ?? null;
    };
    const handlers: Handlers = {
      translationsOf: options.translationsOf,
      languagesOfPreview: () => (languagesOfPreview ? deadline.pauseFor(languagesOfPreview()) : []),
      rendersAgain: () => options.replay?.repeat(),
      setActing: (isActing) => options.reads?.setActing(isActing),
      readMarkedPage: (frame) => read(frame, 'messages'),
      readCatalogPage: (frame) => read(frame, 'catalogs'),
      lookalikesOf: (...args) => options.unrecorded?.lookalikesOf(...args) ?? { keys: [], catalogs: [] },
    };

    try {
      if (this.reloadCause === 'dev server') deadline.abort(new Error(RELOADED));
      const result = (await deadline.race(this.converse({ name, request }, handlers))) as TaskResult<ValueOf<Name>>;
      debug('%s %j', name, { storyId: request.storyId, laps: result.laps });
      this.reloadCause ??= result.reloadCause;
      // A request that is still open could answer into the next story.
      if (endsStory && !this.reloadCause && !(await runtime.requests.untilIdle(GRACE_FOR_REQUESTS)))
        this.reloadCause ??= 'open request';
      return { ...result, timedOut: result.timedOut ?? timedOut, pictures: runtime.takePictures() };
    } catch (error) {
      this.reloadCause ??= deadline.hasPassed ? 'timeout' : 'crash';
      return { outcome: { status: 'failed', reason: explain(firstLine(error)) }, pictures: runtime.takePictures() };
    }
  }

  async close(): Promise<void> {
    await this.context.close().catch(() => undefined); // Its browser has already gone.
  }

  /** Opens what can show any story. Returns its warnings. */
  protected async open(timeout: number): Promise<string[]> {
    const { source, globals } = this.options;
    await this.context.addCookies([{ name: CAPTURE_COOKIE, value: '1', url: source.url, httpOnly: true }]);
    await this.runtime.page.goto(source.entryUrl, { waitUntil: 'domcontentloaded', timeout });
    const warnings = await this.runtime.call('open', globals);
    this.runtime.takePictures(); // The one that warmed the page up.
    return warnings;
  }

  protected converse(task: Parameters<Calls['run']>[0], handlers: Handlers): ReturnType<Calls['run']> {
    return this.runtime.call('run', task, handlers);
  }

  protected get blankUrl(): string {
    return this.options.source.blankUrl;
  }

  /** The app must be gone first, or it could store something as it unloads. A file of its origin keeps the process. */
  private async clear(): Promise<void> {
    const { page } = this.runtime;
    await this.runtime.whileDrawing(() => page.goto(this.blankUrl));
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
