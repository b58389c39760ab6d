import {
  callsForMarkedPage,
  memoized,
  type RequestOf,
  type StoryRequest,
  type ValueOf,
} from '../../../decorators/protocol/index.ts';
import { slotKey } from '../../output/folder.ts';
import { debug } from '../../shared/debug.ts';
import { LazyBrowser } from '../browser/lazy-browser.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import type { BrowserPool } from '../browser/pool.ts';
import { RELOADED } from '../page/dev-server.ts';
import { MarkedPages } from '../page/marked-page.ts';
import { inRealTime } from '../page/options.ts';
import { ReusablePage, type ReusablePageOptions } from '../page/reusable-page.ts';
import type { LoadCause } from '../page/page-loads.ts';
import type { CallOptions, StoryPage } from '../page/story-page.ts';
import { Reads } from '../page/reads.ts';
import { Replay, type Write } from '../page/replay.ts';
import { repeatIfNew } from './repeats.ts';
import type { Result } from './task.ts';

export interface WorkerOptions extends ReusablePageOptions {
  viewport: string;
  browsers: Pick<BrowserPool, 'take'>;
}

/** What all workers of a run have learned. */
export class RunMemory {
  /** By story, the error that it has on a fresh page. The same error at another viewport needs no second try. */
  readonly ownFailures = new Map<string, string>();
  /** The stories that fail on the real clock too. */
  readonly failsOnRealClock = new Set<string>();
  readonly recurringEffects = new Set<string>();
  /** The addresses of other origins that stories have read. */
  readonly reads = new Set<string>();
  /** What a story has sent to real servers at a viewport, in all its tries. */
  readonly writesOf = memoized((): Write[] => []);
}

/** The tasks that show a story once, and so can be tried again. */
type Name = 'photograph' | 'fit' | 'glance';
type ResultOf<Task extends Name> = Result<NonNullable<ValueOf<Task>>>;

/** Why a result may not be the story's own, and what to do differently. */
interface Retry {
  cause: LoadCause;
  markedPageFirst?: boolean;
  withoutStepping?: boolean;
}

const MAX_TRIES = 3;
const FAILURES = new Set<LoadCause>(['failure', 'crash', 'timeout']);

/** Shows one story after another at one viewport, in a browser of its own. */
export class Worker {
  readonly options: WorkerOptions;
  /** False once drawing on demand has kept a page from loading. */
  canStep = true;
  private readonly plain: ReusablePage;
  private readonly marked: MarkedPages;
  private readonly browsers: LazyBrowser[] = [];
  private readonly browser: LazyBrowser;
  private readonly replay = new Replay();
  private onRealClock: Worker | undefined;

  constructor(
    private memory: RunMemory,
    options: WorkerOptions,
  ) {
    this.options = { ...options, page: { reads: new Reads(memory.reads), ...options.page, replay: this.replay } };
    this.plain = new ReusablePage(this.options);
    this.marked = new MarkedPages(this.options);
    this.browser = this.newBrowser();
  }

  /** Our fixed date and time zone must not fail a story that passes in a person's browser. */
  async run<Task extends Name>(task: Task, request: RequestOf<Task>, call: CallOptions = {}): Promise<ResultOf<Task>> {
    const { failsOnRealClock } = this.memory;
    const result = await this.runWithRetries(task, request, call);
    if (result.status !== 'failed' || !result.usesDates || failsOnRealClock.has(request.storyId)) return result;
    if (result.reason === request.knownFailure) return result;
    const page = inRealTime(this.options.page);
    if (!page) return result;

    const worker = (this.onRealClock ??= new Worker(
      { ...this.memory, ownFailures: new Map() },
      { ...this.options, page },
    ));
    const again = await worker.runWithRetries(task, request, call);
    if (again.status === 'done') return { ...again, realClockWorker: worker, earlierStories: [] };
    failsOnRealClock.add(request.storyId);
    return result;
  }

  /** Readies it for another run, in which the code or the catalogs have changed. Its browser stays. */
  async startOver(memory: RunMemory, { page: { translationsOf, unrecorded } }: WorkerOptions): Promise<this> {
    this.memory = memory;
    Object.assign(this.options.page, { translationsOf, unrecorded });
    delete this.options.page.preview?.languages;
    this.plain.discard('start');
    await this.marked.forget();
    await Promise.all([...this.browsers.splice(1), this.onRealClock].map(async (one) => one?.close()));
    this.onRealClock = undefined;
    return this;
  }

  discardPage(cause: LoadCause): void {
    this.plain.discard(cause);
  }

  hasWritten(request: StoryRequest): boolean {
    return this.memory.writesOf(slotKey(request)).length > 0;
  }

  /** It is started when it is first needed, and closed with the worker. */
  newBrowser(): LazyBrowser {
    const browser = new LazyBrowser(this.options.browsers);
    this.browsers.push(browser);
    return browser;
  }

  async close(): Promise<void> {
    await Promise.all([...this.browsers, this.onRealClock].map(async (one) => one?.close()));
  }

  /** Only a fresh page in a sound browser can show that a failure is the story's own. A failure gets one such try. */
  private async runWithRetries<Task extends Name>(
    task: Task,
    request: RequestOf<Task>,
    call: CallOptions,
  ): Promise<ResultOf<Task>> {
    const retries: Retry[] = [];
    for (;;) {
      const markedPageFirst = retries.some((retry) => retry.markedPageFirst);
      const mayStep = !retries.some((retry) => retry.withoutStepping);
      const { result, retry } = await this.attempt(task, { ...request, markedPageFirst }, call, mayStep);
      const isSecondFailure = retry && FAILURES.has(retry.cause) && retries.some(({ cause }) => FAILURES.has(cause));
      // A suspect browser goes, and so does the slower one that stood in for it.
      if (retry?.withoutStepping || !mayStep) await this.browser.close();
      if (!retry || isSecondFailure || retries.length + 1 === MAX_TRIES) return result;
      retries.push(retry);
      this.plain.discard(retry.cause);
    }
  }

  private async attempt<Task extends Name>(
    task: Task,
    request: RequestOf<Task>,
    call: CallOptions,
    mayStep: boolean,
  ): Promise<{ result: ResultOf<Task>; retry?: Retry }> {
    const { replay, memory } = this;
    if (!mayStep) debug('plain browser for %j', request.storyId);
    replay.pause();
    const { page, browser } = await this.open(request, mayStep);
    replay.begin(memory.writesOf(slotKey(request)));
    const earlierStories = [...page.storiesShown];
    const isOnReusedPage = earlierStories.length > 0;
    const readMarks: CallOptions['readMarks'] = (frame, of) =>
      replay.aside(() => this.marked.read(of, request, frame, browser));
    const languagesOfPreview = (): Promise<string[]> =>
      replay.aside(() => this.marked.languagesOfPreview(request, browser));
    const { outcome, pictures, timedOut } = await page.run(task, request, { ...call, readMarks, languagesOfPreview });

    const value = outcome.status === 'done' ? outcome.value : undefined;
    // An isolated story's result must owe nothing to the stories before it.
    const recurring = this.options.isolate ? new Set<string>() : memory.recurringEffects;
    const cachedKeys = new Set(value ? await repeatIfNew(page, request, value.effects, recurring) : []);

    const cause = page.reloadCause;
    if (cause === 'dev server') return { result: { status: 'failed', reason: RELOADED }, retry: { cause } };
    if (outcome.status === 'done')
      return {
        result: value
          ? { status: 'done', value, pictures, timedOut, cachedKeys, earlierStories, markup: value.markup }
          : { status: 'skipped' },
      };
    if (outcome.status === 'needs fresh page') {
      const result = { status: 'failed', reason: `Even a fresh page was disturbed (${outcome.cause}).` } as const;
      return { result, retry: { cause: outcome.cause, markedPageFirst: callsForMarkedPage(outcome.cause) } };
    }
    if (cause !== 'crash' && cause !== 'timeout') {
      if (!isOnReusedPage) memory.ownFailures.set(request.storyId, outcome.reason);
      const isOwn = [request.knownFailure, memory.ownFailures.get(request.storyId)].includes(outcome.reason);
      return {
        result: { ...outcome, mayBeChance: page.hasAskedOthers || timedOut !== undefined },
        retry: isOwn ? undefined : { cause: 'failure' },
      };
    }

    // After the picture, it is our marks that may have broken the page.
    const retry = { cause, markedPageFirst: pictures.length > 0, withoutStepping: this.browser.isSuspect };
    return {
      result: outcome,
      retry: isOnReusedPage || retry.markedPageFirst || retry.withoutStepping ? retry : undefined,
    };
  }

  /** A dev server reloads its pages when it finds new dependencies, so the first try may be cut short. */
  private async open(
    request: StoryRequest,
    mayStep: boolean,
    tries = 1,
  ): Promise<{ page: StoryPage; browser: StartedBrowser }> {
    const browser = await this.browser.current(mayStep && this.canStep);
    try {
      return { page: await this.plain.pageFor(request, browser), browser };
    } catch (error) {
      const browserIsSuspect = this.browser.isSuspect;
      const cause = firstLine(error);
      debug('the preview did not load: %j', cause);
      if (browserIsSuspect) {
        this.canStep = false;
        await this.browser.close();
      }
      const wasCutShort =
        browserIsSuspect || cause === RELOADED || /context was destroyed|navigat|crash|closed/i.test(cause);
      if (wasCutShort && tries < MAX_TRIES) return this.open(request, mayStep, tries + 1);
      throw this.options.page.source.loadError(this.options.viewport, cause);
    }
  }
}
