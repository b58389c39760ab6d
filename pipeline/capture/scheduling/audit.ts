/**
 * A library that we have never seen may keep state where no probe looks. So a worker ends by showing some of its stories
 * again, in the opposite order: a story that showed what an earlier one had left now comes before that one.
 */
import { memoized, type StoryRequest } from '../../../decorators/protocol/index.ts';
import { hashOf, hashOfData } from '../../shared/hash.ts';
import { looksTheSame } from '../../shared/pictures.ts';
import type { Appearance, Result, Task } from './task.ts';
import type { Worker } from './worker.ts';

/** A run of up to this many jobs is checked whole. Of a larger one, every 25th job is. */
const SMALL_RUN = 40;
const STRIDE = 25;

/** Small enough to keep for each job of a run. */
const digestOf = ({ data, pictures }: Appearance): string => hashOfData([data, pictures.map(hashOf)]);

async function isSame(one: Appearance, other: Appearance | undefined): Promise<boolean> {
  if (hashOfData(one.data) !== hashOfData(other?.data) || one.pictures.length !== other?.pictures.length) return false;
  const matches = one.pictures.map((png, index) => looksTheSame(png, other.pictures[index] as Buffer));
  return (await Promise.all(matches)).every(Boolean);
}

export class Audit<Job extends StoryRequest, Value> {
  /** A job whose result a fresh page does not give. */
  misled: Job | undefined;
  /** Of each result that came from a reused page. */
  private readonly digests = new Map<Job, string>();
  private readonly suspectFiles = new Set<string>();
  private readonly isSmall: boolean;
  private readonly sampleOf = memoized<{ seen: number; jobs: [Job, Appearance][] }, Worker>(() => ({
    seen: 0,
    jobs: [],
  }));

  constructor(
    private readonly task: Task<Job, Value>,
    jobs: number,
  ) {
    this.isSmall = jobs <= SMALL_RUN;
  }

  note(worker: Worker, job: Job, result: Result<Value>): void {
    if (result.status !== 'done' || !result.isOnReusedPage) return;
    const appearance = this.task.appearanceOf(result);
    this.digests.set(job, digestOf(appearance));
    // A second look would not find a real server as it was, or would wait in vain again.
    if (worker.hasWritten(job) || result.timedOut) return;
    const sample = this.sampleOf(worker);
    // The latest job is always in the sample, as it has had the most before it.
    if (!this.isSmall && sample.seen++ % STRIDE !== 0) sample.jobs.pop();
    sample.jobs.push([job, appearance]);
  }

  /** Sets `misled` if a fresh page shows one of the worker's sampled jobs otherwise. */
  async checkSample(worker: Worker): Promise<void> {
    for (const [index, [job, first]] of this.sampleOf(worker).jobs.splice(0).reverse().entries()) {
      if (this.misled) return;
      const again = await this.show(worker, job, index === 0);
      if (await isSame(first, again)) continue;
      const fresh = index === 0 ? again : await this.show(worker, job, true);
      // A story that differs each time, as with a moving picture, says nothing of the others.
      if (!fresh || (await isSame(first, fresh)) || !(await isSame(fresh, await this.show(worker, job, true))))
        continue;
      this.misled ??= job;
      this.suspectFiles.add(job.file);
    }
  }

  /** The jobs to show once more, in the opposite order, to tell which files the hidden state affects. */
  get toCompare(): Job[] {
    return this.isSmall ? [] : [...this.digests.keys()];
  }

  async compare(worker: Worker, jobs: Iterable<Job>): Promise<void> {
    for (const job of jobs) {
      const again = await this.show(worker, job, false);
      if (!again || digestOf(again) !== this.digests.get(job)) this.suspectFiles.add(job.file);
    }
  }

  /** The jobs that need a fresh page. */
  get suspects(): Job[] {
    return [...this.digests.keys()].filter(({ file }) => this.isSmall || this.suspectFiles.has(file));
  }

  private async show(worker: Worker, job: Job, onFreshPage: boolean): Promise<Appearance | undefined> {
    if (onFreshPage) worker.discardPage('audit');
    const result = await this.task.show(worker, { ...job, isRepeat: true });
    return result.status === 'done' ? this.task.appearanceOf(result) : undefined;
  }
}
