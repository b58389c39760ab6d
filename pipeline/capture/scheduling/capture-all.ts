/** Takes a run's captures, and takes them again if reusing pages turns out to have changed one. */
import type { StoryRequest } from '../../../decorators/types.ts';
import { memoized } from '../../shared/collections.ts';
import type { Precedents } from '../exploring/precedents.ts';
import type { PreviewOptions } from '../page/options.ts';
import { Audit, digestOf, lookOf, SMALL_RUN } from './audit.ts';
import type { CaptureResult } from './capture-story.ts';
import { adviceOn, type PageLoad } from './page-loads.ts';
import { spread, type Spreading } from './queues.ts';
import { Repeats } from './repeats.ts';
import { captureWithTests } from './story-tests.ts';
import { Worker, type WorkerOptions } from './worker.ts';

interface Options extends Spreading, Pick<WorkerOptions, 'browsers' | 'warn'> {
  previewAt(viewport: string): PreviewOptions;
}

/** Returns lines of advice if fresh pages were much of the cost. A result that comes again replaces the first. */
export async function captureAll<Request extends StoryRequest>(
  requests: Request[],
  options: Options,
  onResult: (request: Request, result: CaptureResult) => Promise<void>,
): Promise<string[]> {
  const run = new CaptureRun(options, onResult, requests.length <= SMALL_RUN);
  await run.capture(requests, options);
  if (run.misled === undefined) return adviceOn(run.loads, run.workerSeconds);

  const suspects = await run.suspects();
  await run.capture(suspects, { ...options, isolate: true, precedents: undefined });
  return [
    `${run.misled} showed state that an earlier story had left in a library, so ${suspects.length} captures were taken again on fresh pages. ` +
      'Resetting that state in beforeEach would save the time.',
  ];
}

class CaptureRun<Request extends StoryRequest> {
  readonly loads: PageLoad[] = [];
  workerSeconds = 0;
  /** A story that the audit has found to depend on the one before it. */
  misled: string | undefined;
  /** What each capture on a reused page showed. */
  private readonly digests = new Map<Request, string>();
  private readonly shared: Pick<
    WorkerOptions,
    'ownFailures' | 'failsInRealTime' | 'repeats' | 'writesOf' | 'readsOfRun'
  > = {
    readsOfRun: new Set(),
    ownFailures: new Map(),
    failsInRealTime: new Set(),
    repeats: new Repeats(),
    writesOf: memoized(() => []),
  };

  constructor(
    private readonly options: Options,
    private readonly onResult: (request: Request, result: CaptureResult) => Promise<void>,
    private readonly isSmall: boolean,
  ) {}

  capture(requests: Request[], spreading: Spreading): Promise<void> {
    return spread(requests, spreading, async (viewport, own) => {
      const started = performance.now();
      const worker = this.workerAt(viewport, spreading.isolate);
      const audit = new Audit(this.isSmall);
      for (const request of own)
        await this.onResult(
          request,
          await this.captureWholly(request, worker, audit, spreading.precedents?.get(viewport)),
        );
      this.misled ??= await audit.run(worker);
      await worker.close();
      this.workerSeconds += (performance.now() - started) / 1000;
    });
  }

  /** In a large run, only the files with a story that looks otherwise when all are shown in the opposite order. */
  async suspects(): Promise<Request[]> {
    const reused = [...this.digests.keys()];
    if (this.isSmall) return reused;
    const files = new Set(reused.filter(({ storyId }) => storyId === this.misled).map(({ file }) => file));
    await spread(reused, { ...this.options, isReversed: true, precedents: undefined }, async (viewport, own) => {
      const worker = this.workerAt(viewport, false);
      for (const request of own) {
        const result = await worker.recheck(request, { isFresh: false });
        if (result.status !== 'captured' || digestOf(lookOf(result)) !== this.digests.get(request))
          files.add(request.file);
      }
      await worker.close();
    });
    return reused.filter(({ file }) => files.has(file));
  }

  private async captureWholly(
    request: Request,
    worker: Worker,
    audit: Audit,
    precedents?: Precedents,
  ): Promise<CaptureResult> {
    worker.reads.beginStory();
    const own = await captureWithTests(request, async (one) => {
      const result = await worker.capture(one);
      if (one.storyId !== request.storyId || result.status !== 'captured' || !result.isOnReusedPage) return result;
      const look = lookOf(result);
      this.digests.set(request, digestOf(look));
      // A second look would not find a real server as it was, or would wait in vain again.
      if (!worker.hasWritten(one) && result.capture.mishaps.length === 0) audit.note(one, look);
      return result;
    });
    const result = await worker.explore(request, own, precedents);
    precedents?.settle(request.storyId, result.status === 'captured' ? result.explored : undefined);
    return result;
  }

  private workerAt(viewport: string, isolate: boolean): Worker {
    const preview = this.options.previewAt(viewport);
    return new Worker({
      ...this.options,
      ...this.shared,
      isolate,
      viewport,
      preview,
      onLoad: (load) => this.loads.push(load),
    });
  }
}
