/** Spreads the captures over workers. */
import type { StoryRequest } from '../../../decorators/types.ts';
import { groupBy, sortedBy } from '../../shared/collections.ts';
import { Worker, type FinalTake, type WorkerOptions } from './worker.ts';

/** Opening a studio costs about as much as this many captures, so fewer are left to whoever has one open. */
const WORTH_A_STUDIO = 12;

/** One viewport's captures, in the order of their files, so that a page imports each file once. */
interface Lane<Request> {
  requests: Request[];
  workers: number;
}

export async function captureAll<Request extends StoryRequest>(
  requests: Request[],
  options: WorkerOptions & { workers: number },
  onTake: (request: Request, take: FinalTake) => Promise<void>,
): Promise<void> {
  const byViewport = groupBy(
    sortedBy(requests, ({ file }) => file),
    ({ viewport }) => viewport,
  );
  const lanes: Lane<Request>[] = [...byViewport.values()].map((own) => ({ requests: own, workers: 0 }));
  const backlog = (lane: Lane<Request>): number => lane.requests.length / (lane.workers + 1);
  const nextLane = (): Lane<Request> | undefined =>
    lanes
      .filter(
        (lane) =>
          lane.requests.length > 0 && (lane.workers === 0 || options.isolate || backlog(lane) >= WORTH_A_STUDIO),
      )
      .sort((a, b) => backlog(b) - backlog(a))[0];

  const work = async (): Promise<void> => {
    const worker = new Worker(options);
    for (let lane = nextLane(); lane; lane = nextLane()) {
      // Two workers in one lane start from its two ends, and so share hardly any file.
      const fromEnd = lane.workers++ % 2 === 1;
      let storing = Promise.resolve();
      for (let request; (request = fromEnd ? lane.requests.pop() : lane.requests.shift());) {
        // The last take is stored while the page works on this one.
        const [take] = await Promise.all([worker.shoot(request), storing]);
        storing = onTake(request, take);
      }
      await Promise.all([storing, worker.closeStudio()]);
    }
    await worker.closeBrowser();
  };
  await Promise.all(Array.from({ length: options.workers }, work));
}
