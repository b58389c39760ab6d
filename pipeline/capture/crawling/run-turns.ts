import PQueue from 'p-queue';
import type { Frontier, Turn } from '../../app/frontier.ts';
import type { Worker } from '../scheduling/worker.ts';

/**
 * Visits the frontier's pages side by side, and counts their results one after another, in order. Only the few results
 * that wait for an earlier one are held, so memory does not grow with the app.
 */
export async function runTurns<Result>(
  frontier: Frontier,
  workers: Worker[],
  visit: (worker: Worker, turn: Turn) => Promise<Result>,
  count: (turn: Turn, result: Result) => Promise<void>,
): Promise<void> {
  // The last to be freed is taken first, so a browser is started only when the others are busy.
  const idle = [...workers];
  const visits = new PQueue({ concurrency: workers.length });
  const counted: Promise<void>[] = [];
  try {
    for await (const turn of frontier.turns((place) => counted[place])) {
      const visiting = visits.add(async () => {
        const worker = idle.pop() as Worker;
        return visit(worker, turn).finally(() => idle.push(worker));
      });
      const counting = Promise.all([visiting, counted.at(-1)]).then(([result]) => count(turn, result));
      counting.catch(() => undefined); // The frontier waits for it, and throws then.
      counted.push(counting);
    }
  } finally {
    visits.clear();
    await Promise.all(workers.map((worker) => worker.close()));
  }
}
