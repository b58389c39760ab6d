/** Spreads captures over workers. */
import type { StoryRequest } from '../../../decorators/types.ts';
import { sortedBy } from '../../shared/collections.ts';
import type { Precedents } from '../exploring/precedents.ts';

/** Opening a page costs about as much as this many captures, so fewer are left to whoever has one open. */
const WORTH_A_PAGE = 12;

/** One viewport's captures, in the order of their files, so that a page imports each file once. */
interface Queue<Request> {
  viewport: string;
  requests: Request[];
  workers: number;
}

export interface Spreading {
  workers: number;
  isolate: boolean;
  /** Each worker starts from the other end than it usually does. */
  isReversed?: boolean;
  /** By viewport, if stories share the work of exploring. */
  precedents?: Map<string, Precedents>;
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

/** @param work One worker's stint at one viewport. */
export async function spread<Request extends StoryRequest>(
  requests: Request[],
  { workers, isolate, isReversed = false, precedents }: Spreading,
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
      // Two workers start from opposite ends: in one queue they share hardly any file, and in two no second try.
      const fromEnd = (queues.indexOf(queue) + queue.workers++ + Number(isReversed)) % 2 === 1;
      await work(queue.viewport, takeFrom(queue.requests, fromEnd, precedents?.get(queue.viewport)));
    }
  };
  await Promise.all(Array.from({ length: workers }, workThrough));
}
