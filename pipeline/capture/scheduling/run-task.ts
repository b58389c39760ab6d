/** Runs a task for each job, and runs it again where reusing pages turns out to have changed a result. */
import PQueue from 'p-queue';
import type { StoryRequest } from '../../../decorators/protocol/index.ts';
import type { PageOptions } from '../page/options.ts';
import { adviceOn, type PageLoad } from '../page/page-loads.ts';
import { Audit } from './audit.ts';
import { distribute } from './queues.ts';
import type { Result, Task } from './task.ts';
import { RunMemory, Worker, type WorkerOptions } from './worker.ts';

/** By viewport, a worker whose browser and page are open. */
export type IdleWorkers = Map<string, Worker>;

interface Options extends Pick<WorkerOptions, 'browsers' | 'warn' | 'isolate'> {
  workers: number;
  idleWorkers?: IdleWorkers;
  pageOptionsAt(viewport: string): PageOptions;
}

/** Returns lines of advice if fresh pages were much of the cost. A result that comes again replaces the first. */
export async function runTask<Job extends StoryRequest, Value>(
  task: Task<Job, Value>,
  jobs: Job[],
  options: Options,
  onResult: (job: Job, result: Result<Value>) => Promise<void>,
): Promise<string[]> {
  const loads: PageLoad[] = [];
  const memory = new RunMemory();
  const audit = new Audit(task, jobs.length);
  let workerSeconds = 0;

  const withWorker = async (
    viewport: string,
    isolate: boolean,
    work: (worker: Worker) => Promise<void>,
  ): Promise<void> => {
    const started = performance.now();
    const workerOptions = {
      ...options,
      viewport,
      isolate,
      page: options.pageOptionsAt(viewport),
      onLoad: (load: PageLoad) => loads.push(load),
    };
    const idle = isolate ? undefined : options.idleWorkers;
    const waiting = idle?.get(viewport);
    idle?.delete(viewport);
    const worker = (await waiting?.startOver(memory, workerOptions)) ?? new Worker(memory, workerOptions);
    try {
      await work(worker);
    } finally {
      if (idle?.has(viewport) === false) idle.set(viewport, worker);
      else await worker.close();
    }
    workerSeconds += (performance.now() - started) / 1000;
  };

  const run = (some: Job[], isolate: boolean): Promise<void> =>
    distribute(some, { workers: options.workers, isolate, batchOf: task.batchOf }, (viewport, own) =>
      withWorker(viewport, isolate, async (worker) => {
        for (const job of own) {
          const started = performance.now();
          const result = await task.show(worker, job);
          if (result.status === 'failed') result.seconds = (performance.now() - started) / 1000;
          audit.note(worker, job, result);
          await task.complete?.(worker, job, result);
          await onResult(job, result);
        }
        await audit.check(worker);
      }),
    );

  await run(jobs, options.isolate);
  const [misled] = audit.misled;
  if (!misled) return adviceOn(loads, workerSeconds);
  await new PQueue({ concurrency: options.workers }).addAll(
    audit.unsettled.map(
      ({ viewport, looks }) =>
        () =>
          withWorker(viewport, false, (worker) => audit.checkAll(worker, looks)),
    ),
  );
  const { suspects } = audit;
  await run(suspects, true);
  return [
    `${misled.storyId} showed state that an earlier story had left in a library, so ${suspects.length} captures were taken again on fresh pages. ` +
      'Resetting that state in beforeEach would save the time.',
  ];
}
