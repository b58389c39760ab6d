/** Spreads the captures over workers. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { StoryRequest } from '../../../decorators/types.ts';
import { groupBy, sortedBy } from '../../shared/collections.ts';
import type { Precedents } from '../exploring/precedents.ts';
import type { PreviewOptions } from '../page/options.ts';
import type { CaptureResult } from './capture-story.ts';
import { adviceOn, type PageLoad } from './page-loads.ts';
import { Repeats } from './repeats.ts';
import { captureWithTests } from './story-tests.ts';
import { Worker, type WorkerOptions } from './worker.ts';

interface Options extends Pick<WorkerOptions, 'browsers' | 'isolate' | 'warn'> {
  workers: number;
  previewAt(viewport: string): PreviewOptions;
  /** By viewport, if stories share the work of exploring. */
  precedents?: Map<string, Precedents>;
}

/** Opening a page costs about as much as this many captures, so fewer are left to whoever has one open. */
const WORTH_A_PAGE = 12;
/** Storing blocks, so a request gets this many milliseconds to be on its way first. */
const HEAD_START = 2;

/** One viewport's captures, in the order of their files, so that a page imports each file once. */
interface Queue<Request> {
  viewport: string;
  requests: Request[];
  workers: number;
}

async function captureWholly(request: StoryRequest, worker: Worker, precedents?: Precedents): Promise<CaptureResult> {
  const own = await captureWithTests(request, (one) => worker.capture(one));
  const result = await worker.explore(request, own, precedents);
  precedents?.settle(request.storyId, result.status === 'captured' ? result.explored : undefined);
  return result;
}

/** Takes each request off the queue only when it is due. Stories that go by earlier ones come in order, and in batches. */
function* takeFrom<Request extends StoryRequest>(
  requests: Request[],
  fromEnd: boolean,
  precedents: Precedents | undefined,
): Generator<Request> {
  while (requests.length > 0) {
    if (precedents) {
      const batches = requests.map(({ storyId }) => precedents.batchOf(storyId));
      yield* requests.splice(0, batches.lastIndexOf(batches[0] as number) + 1);
    } else yield* requests.splice(fromEnd ? -1 : 0, 1);
  }
}

/** Returns lines of advice if fresh pages were much of the cost. */
export async function captureAll<Request extends StoryRequest>(
  requests: Request[],
  options: Options,
  onResult: (request: Request, result: CaptureResult) => Promise<void>,
): Promise<string[]> {
  const byViewport = groupBy(
    sortedBy(requests, ({ file }) => file),
    ({ viewport }) => viewport,
  );
  const queues: Queue<Request>[] = [...byViewport].map(([viewport, own]) => ({ viewport, requests: own, workers: 0 }));
  const backlog = (queue: Queue<Request>): number => queue.requests.length / (queue.workers + 1);
  const nextQueue = (): Queue<Request> | undefined =>
    queues
      .filter(
        (queue) =>
          queue.requests.length > 0 && (queue.workers === 0 || options.isolate || backlog(queue) >= WORTH_A_PAGE),
      )
      .sort((a, b) => backlog(b) - backlog(a))[0];

  const loads: PageLoad[] = [];
  const shared = { ownFailures: new Map<string, string>(), repeats: new Repeats() };
  let workerSeconds = 0;
  const work = async (): Promise<void> => {
    const started = performance.now();
    for (let queue = nextQueue(); queue; queue = nextQueue()) {
      const { viewport } = queue;
      const preview = options.previewAt(viewport);
      const worker = new Worker({ ...options, ...shared, viewport, preview, onLoad: (load) => loads.push(load) });
      const precedents = options.precedents?.get(viewport);
      // Two workers start from opposite ends: in one queue they share hardly any file, and in two no second try.
      const fromEnd = (queues.indexOf(queue) + queue.workers++) % 2 === 1;
      let storeLast = (): Promise<void> => Promise.resolve();
      for (const request of takeFrom(queue.requests, fromEnd, precedents)) {
        // The last result is stored while the page works on this one.
        const [result] = await Promise.all([
          captureWholly(request, worker, precedents),
          sleep(HEAD_START).then(storeLast),
        ]);
        storeLast = () => onResult(request, result);
      }
      await Promise.all([storeLast(), worker.close()]);
    }
    workerSeconds += (performance.now() - started) / 1000;
  };
  await Promise.all(Array.from({ length: options.workers }, work));
  return adviceOn(loads, workerSeconds);
}
