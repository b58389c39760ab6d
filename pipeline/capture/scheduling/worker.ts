import type { StoryRequest } from '../../../decorators/types.ts';
import { slotKey } from '../../output/folder.ts';
import { debug } from '../../shared/debug.ts';
import { UserError } from '../../shared/errors.ts';
import { BrowserKeeper } from '../browser/browser-keeper.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import type { BrowserPool } from '../browser/pool.ts';
import { explore } from '../exploring/explore.ts';
import { Explorer } from '../exploring/explorer.ts';
import type { Precedents } from '../exploring/precedents.ts';
import { RELOADED } from '../page/dev-server.ts';
import { inRealTime } from '../page/options.ts';
import type { PreviewPage } from '../page/preview-page.ts';
import { Reads } from '../page/reads.ts';
import { Replay, type Write } from '../page/replay.ts';
import { captureStory, type CaptureResult } from './capture-story.ts';
import { MarkedPage } from './marked-page.ts';
import { PageKeeper, type PageKeeperOptions } from './page-keeper.ts';
import type { LoadCause, PageLoad } from './page-loads.ts';
import { Repeats } from './repeats.ts';

export interface WorkerOptions extends PageKeeperOptions {
  viewport: string;
  browsers: Pick<BrowserPool, 'take'>;
  /** By story, the error that it has on a fresh page. The same error at another viewport needs no second try. */
  ownFailures: Map<string, string>;
  /** The stories that fail on the real clock too. */
  failsInRealTime: Set<string>;
  repeats: Repeats;
  /** What a story has sent to real servers at a viewport, in all its tries. */
  writesOf: (slot: string) => Write[];
  readsOfRun: Set<string>;
}

/** Why a result may not be the story's own, and what to do differently. */
interface Retry {
  cause: LoadCause;
  markedPageFirst?: boolean;
  withoutStepping?: boolean;
}

const MAX_TRIES = 3;
const FAILURES = new Set<LoadCause>(['failure', 'crash', 'timeout']);

/** Takes one capture after another at one viewport, in a browser of its own. */
export class Worker {
  readonly reads: Reads;
  private readonly plain: PageKeeper;
  private readonly marked: MarkedPage;
  private readonly explorer: Explorer;
  private readonly browser: BrowserKeeper;
  private readonly replay = new Replay();
  private browserCanStep = true;
  private isAuditing = false;
  private onRealClock: Worker | undefined;

  constructor(private readonly options: WorkerOptions) {
    const onLoad = (load: PageLoad): void => {
      debug(this.isAuditing ? 'audit load %j' : 'page load %j', load);
      if (!this.isAuditing) options.onLoad(load);
    };
    this.reads = options.preview.reads ?? new Reads(options.readsOfRun);
    const own = { ...options, preview: { ...options.preview, replay: this.replay, reads: this.reads }, onLoad };
    this.plain = new PageKeeper('plain', own);
    this.marked = new MarkedPage(own);
    this.browser = new BrowserKeeper(options.browsers);
    this.explorer = new Explorer(own, new BrowserKeeper(options.browsers), () => this.browserCanStep);
  }

  /** Our fixed date and time zone must not fail a story that passes in a person's browser. */
  async capture(request: StoryRequest): Promise<CaptureResult> {
    const { failsInRealTime } = this.options;
    const result = await this.captureWithRetries(request);
    if (result.status !== 'failed' || !result.usesDates || failsInRealTime.has(request.storyId)) return result;
    const preview = inRealTime({ ...this.options.preview, reads: this.reads });
    if (!preview) return result;

    this.onRealClock ??= new Worker({ ...this.options, preview, ownFailures: new Map() });
    const again = await this.onRealClock.captureWithRetries(request);
    if (again.status === 'captured') return { ...again, isInRealTime: true, isOnReusedPage: false };
    failsInRealTime.add(request.storyId);
    return result;
  }

  /** Takes a capture once more, for the audit. */
  recheck(request: StoryRequest, { isFresh }: { isFresh: boolean }): Promise<CaptureResult> {
    this.isAuditing = true;
    if (isFresh) this.plain.discard('isolate');
    return this.captureWithRetries({ ...request, isRepeat: true });
  }

  hasWritten(request: StoryRequest): boolean {
    return this.options.writesOf(slotKey(request)).length > 0;
  }

  /** Only a fresh page in a sound browser can show that a failure is the story's own. A failure gets one such try. */
  private async captureWithRetries(request: StoryRequest): Promise<CaptureResult> {
    const retries: Retry[] = [];
    for (;;) {
      const { result, retry } = await this.attempt(request, retries);
      const isSecondFailure = retry && FAILURES.has(retry.cause) && retries.some(({ cause }) => FAILURES.has(cause));
      const isLast = !retry || isSecondFailure || retries.length + 1 === MAX_TRIES;
      // A suspect browser goes, and so does the slower one that stood in for it.
      if ([retry, ...retries].some((one) => one?.withoutStepping)) await this.browser.close();
      if (isLast) return result;
      retries.push(retry);
      this.plain.discard(retry.cause);
    }
  }

  /** Adds frames to a story that is to be explored. */
  async explore(request: StoryRequest, result: CaptureResult, precedents?: Precedents): Promise<CaptureResult> {
    if (result.status !== 'captured' || !result.capture.opening) return result;
    const { explorer } = (result.isInRealTime && this.onRealClock) || this;
    const visit = explorer.visit(request);
    const explored = await explore(request.storyId, result, result.capture.opening, visit, precedents);
    await visit.end();
    return { ...result, explored };
  }

  async close(): Promise<void> {
    await Promise.all([this.browser.close(), this.explorer.close(), this.onRealClock?.close()]);
  }

  private async attempt(request: StoryRequest, earlier: Retry[]): Promise<{ result: CaptureResult; retry?: Retry }> {
    const markedPageFirst = earlier.some((retry) => retry.markedPageFirst);
    const withoutStepping = earlier.some((retry) => retry.withoutStepping);
    if (withoutStepping) debug('plain browser for %j', request.storyId);
    const { replay } = this;
    replay.pause();
    const { page, browser } = await this.open(request, !withoutStepping);
    replay.begin(this.options.writesOf(slotKey(request)));
    const wasUsed = page.storiesShown > 0;
    const { result, wasPhotographed } = await captureStory(
      page,
      { ...request, markedPageFirst },
      (frame) => replay.aside(() => this.marked.read(request, frame, browser)),
      // An isolated story's result must owe nothing to the stories before it.
      this.options.isolate ? new Repeats() : this.options.repeats,
    );

    const { reloadCause } = page;
    if (reloadCause === 'dev server')
      return { result: { status: 'failed', reason: RELOADED }, retry: { cause: reloadCause } };
    if (result.status === 'disturbed') {
      const { cause } = result;
      const reason = `Even a fresh page was disturbed (${cause}).`;
      return { result: { status: 'failed', reason }, retry: { cause, markedPageFirst: cause === 'unmeasured text' } };
    }
    if (result.status === 'captured') return { result: { ...result, isOnReusedPage: wasUsed } };
    if (result.status !== 'failed') return { result };
    if (reloadCause !== 'crash' && reloadCause !== 'timeout') {
      const { ownFailures } = this.options;
      if (!wasUsed) ownFailures.set(request.storyId, result.reason);
      return { result, retry: ownFailures.get(request.storyId) === result.reason ? undefined : { cause: 'failure' } };
    }

    // After the picture, it is our marks that may have broken the page.
    const retry = { cause: reloadCause, markedPageFirst: wasPhotographed, withoutStepping: this.browser.isSuspect };
    return { result, retry: wasUsed || wasPhotographed || retry.withoutStepping ? retry : undefined };
  }

  /** A dev server reloads its pages when it finds new dependencies, so the first try may be cut short. */
  private async open(
    request: StoryRequest,
    mayStep: boolean,
    tries = 1,
  ): Promise<{ page: PreviewPage; browser: StartedBrowser }> {
    const browser = await this.browser.current(mayStep && this.browserCanStep);
    try {
      return { page: await this.plain.pageFor(request, browser), browser };
    } catch (error) {
      const browserIsSuspect = this.browser.isSuspect;
      const cause = firstLine(error);
      debug('the preview did not load: %j', cause);
      if (browserIsSuspect) {
        this.browserCanStep = false;
        await this.browser.close();
      }
      const wasCutShort =
        browserIsSuspect || cause === RELOADED || /context was destroyed|navigat|crash|closed/i.test(cause);
      if (wasCutShort && tries < MAX_TRIES) return this.open(request, mayStep, tries + 1);
      throw new UserError(
        `Storybook's preview did not load at the viewport "${this.options.viewport}": ${cause}`,
        "Open the Storybook's iframe.html in a browser and fix the error in its console.",
      );
    }
  }
}
