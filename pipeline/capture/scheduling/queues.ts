/** Distributes a run's jobs over its workers. */
import type { StoryRequest } from '../../../decorators/protocol/index.ts';
import { sortedBy } from '../../shared/collections.ts';

/** Opening a page costs about as much as this many captures, so fewer are left to whoever has one open. */
const WORTH_A_PAGE = 12;

/** One viewport's captures, in the order of their files, so that a page imports each file once. */
interface Queue<Request> {
  viewport: string;
  requests: Request[];
  workers: number;
}

export interface Order<Request> {
  workers: number;
  isolate: boolean;
  batchOf?: (request: Request) => number;
}

/** Takes each request off the queue only when it is due. */
function* takeFrom<Request>(
  requests: Request[],
  fromEnd: boolean,
  batchOf: Order<Request>['batchOf'],
): Generator<Request> {
  while (requests.length > 0) {
    const batches = batchOf && requests.map(batchOf);
    yield* batches
      ? requests.splice(0, batches.lastIndexOf(batches[0] as number) + 1)
      : requests.splice(fromEnd ? -1 : 0, 1);
  }
}

/** @param work One worker's stint at one viewport. */
export async function distribute<Request extends StoryRequest>(
  requests: Request[],
  { workers, isolate, batchOf }: Order<Request>,
  work: (viewport: string, requests: Iterable<Request>) => Promise<void>,
): Promise<void> {
  const byViewport = Map.groupBy(
    sortedBy(requests, ({ file }) => file),
    ({ viewport }) => viewport,
  );
  const queues: Queue<Request>[] = [...byViewport].map(([viewport, own]) => ({ viewport, requests: own, workers: 0 }));
  const backlog = (queue: Queue<Request>): number => queue.requests.length / (queue.workers + 1);
  const nextQueue = (): Queue<Request> | undefined =>
    queues
      .filter(
        (queue) => queue.requests.length > 0 && (queue.workers === 0 || isolate || backlog(queue) >= WORTH_A_PAGE),
      )
      .sort((a, b) => backlog(b) - backlog(a))[0];

  const workThrough = async (): Promise<void> => {
    for (let queue = nextQueue(); queue; queue = nextQueue()) {
      // Two workers start from opposite ends: in one queue they share hardly any file, and in two they audit each other.
      const fromEnd = (queues.indexOf(queue) + queue.workers++) % 2 === 1;
      await work(queue.viewport, takeFrom(queue.requests, fromEnd, batchOf));
    }
  };
  await Promise.all(Array.from({ length: workers }, workThrough));
}
