/**
 * A library that we have never seen may keep state where no probe looks. So each story that had a reused page must
 * also look the same after other stories. Another viewport has often shown that, since its worker goes the other way.
 * If not, the worker ends by showing the story again, in the opposite order.
 */
import { memoized, type StoryRequest } from '../../../decorators/protocol/index.ts';
import { hashOf, hashOfData } from '../../shared/hash.ts';
import { looksTheSame } from '../../shared/pictures.ts';
import type { Appearance, Done, Result, Task } from './task.ts';
import type { Worker } from './worker.ts';

/** In a run of up to this many jobs, all pictures are compared. In a larger one, every 25th is, and the markup of the rest. */
const SMALL_RUN = 40;
const STRIDE = 25;
/** A browser may smooth a glyph otherwise once it has cached it, which is no story's doing. */
const OTHER_SMOOTHING = [{ sigma: 2, difference: 16 }];

/** What is remembered of a result. */
interface Look<Job> extends Pick<Done<unknown>, 'earlierStories' | 'markup'> {
  job: Job;
  digest: string;
  /** Present if its pictures are to be compared. */
  appearance?: Appearance;
}

const digestOf = ({ data, pictures }: Appearance): string => hashOfData([data, pictures.map(hashOf)]);

async function isSame(one: Appearance, other: Appearance | undefined): Promise<boolean> {
  if (hashOfData(one.data) !== hashOfData(other?.data) || one.pictures.length !== other?.pictures.length) return false;
  const matches = one.pictures.map((png, index) => looksTheSame(png, other.pictures[index] as Buffer, OTHER_SMOOTHING));
  return (await Promise.all(matches)).every(Boolean);
}

const agrees = async ({ appearance, digest }: Look<unknown>, other: Appearance): Promise<boolean> =>
  appearance ? isSame(appearance, other) : digestOf(other) === digest;

const hasMarkupOf = ({ markup }: Look<unknown>, other: Look<unknown> | Result<unknown>): boolean =>
  'markup' in other && String(other.markup) === String(markup);

export class Audit<Job extends StoryRequest, Value> {
  /** The jobs whose result a fresh page does not give. */
  readonly misled: Job[] = [];
  private readonly looks: Look<Job>[] = [];
  private readonly looksAt = memoized((): Look<Job>[] => []);
  private readonly byWorker = new Map<Worker, Look<Job>[]>();
  private readonly isSmall: boolean;

  constructor(
    private readonly task: Task<Job, Value>,
    jobs: number,
  ) {
    this.isSmall = jobs <= SMALL_RUN;
  }

  note(worker: Worker, job: Job, result: Result<Value>): void {
    if (result.status !== 'done') return;
    const { earlierStories, markup, timedOut } = result;
    const appearance = this.task.appearanceOf(result);
    const look: Look<Job> = { job, earlierStories, markup, digest: digestOf(appearance) };
    this.looks.push(look);
    this.looksAt(job.storyId).push(look);
    // A second look would not find a real server as it was, or would wait in vain again.
    if (earlierStories.length === 0 || worker.hasWritten(job) || timedOut) return;
    const own = this.byWorker.get(worker) ?? [];
    if (this.isSmall || own.length % STRIDE === 0) look.appearance = appearance;
    own.push(look);
    this.byWorker.set(worker, own);
  }

  /** Call it when the worker has no more jobs. */
  async check(worker: Worker): Promise<void> {
    worker.discardPage('audit');
    for (const look of this.byWorker.get(worker)?.toReversed() ?? []) {
      if (this.misled.length > 0) return;
      if (look.appearance || !this.hasWitness(look)) await this.lookAgain(worker, look);
    }
  }

  /** Once a job is known to be misled, two viewports may agree only because both are. These must be looked at too. */
  get unsettled(): { viewport: string; looks: Look<Job>[] }[] {
    return this.isSmall
      ? []
      : [...this.byWorker].map(([{ options }, looks]) => ({ viewport: options.viewport, looks }));
  }

  /** Goes back through each page's stories on a page of its own, so that the one which first wrote comes last. */
  async checkAll(worker: Worker, looks: Look<Job>[]): Promise<void> {
    for (const [index, look] of [...looks.entries()].reverse()) {
      await this.lookAgain(worker, look);
      if ((looks[index - 1]?.earlierStories.length ?? 0) >= look.earlierStories.length) worker.discardPage('audit');
    }
  }

  /** The jobs that need a fresh page. */
  get suspects(): Job[] {
    const files = new Set(this.misled.map(({ file }) => file));
    return this.looks
      .filter(({ job, earlierStories }) => earlierStories.length > 0 && (this.isSmall || files.has(job.file)))
      .map(({ job }) => job);
  }

  /** Whether the story had the same markup on a page that had shown none of the same stories. */
  private hasWitness(look: Look<Job>): boolean {
    const earlier = new Set(look.earlierStories);
    return this.looksAt(look.job.storyId).some(
      (other) => hasMarkupOf(look, other) && !other.earlierStories.some((id) => earlier.has(id)),
    );
  }

  private async lookAgain(worker: Worker, look: Look<Job>): Promise<void> {
    if (await this.agreesOnThisPage(worker, look)) return;
    const { job } = look;
    const fresh = await this.showAfresh(worker, job);
    // A story that differs each time, as with a moving picture, says nothing of the others.
    if (fresh && !(await agrees(look, fresh)) && (await isSame(fresh, await this.showAfresh(worker, job))))
      this.misled.push(job);
    // The story may write what it reads, and would then hide the next one that does.
    worker.discardPage('audit');
  }

  private async agreesOnThisPage(worker: Worker, look: Look<Job>): Promise<boolean> {
    const request = { ...look.job, isRepeat: true };
    if (!look.appearance && hasMarkupOf(look, await worker.run('glance', request))) return true;
    const again = await this.task.show(worker, request);
    // If only the glance differed, it may have written what the story reads. Otherwise the markup just varies.
    if (again.status !== 'done' || (!look.appearance && hasMarkupOf(look, again))) return false;
    return agrees(look, this.task.appearanceOf(again));
  }

  private async showAfresh(worker: Worker, job: Job): Promise<Appearance | undefined> {
    worker.discardPage('audit');
    const result = await this.task.show(worker, { ...job, isRepeat: true });
    return result.status === 'done' ? this.task.appearanceOf(result) : undefined;
  }
}
