/** The task of `fit`: shows in other languages each frame that `shoot` takes. */
import { keyOf, type FitReport, type Illustration, type RequestOf } from '../../../decorators/protocol/index.ts';
import { memoized } from '../../shared/collections.ts';
import { headlineOf } from '../../shared/words.ts';
import type { StoryTest } from '../../stories/story.ts';
import type { Aim } from '../exploring/aim.ts';
import type { Precedents } from '../exploring/earlier-stories.ts';
import { explore } from '../exploring/explore.ts';
import { Explorer } from '../exploring/explorer.ts';
import type { Done, Result, Task } from '../scheduling/task.ts';
import type { Worker } from '../scheduling/worker.ts';
import { frameOfTest, photographWithTests, type Photograph } from './photograph.ts';

type Job = RequestOf<'fit'> & { tests?: StoryTest[] };
export interface Fitting extends FitReport {
  /** Which frames could not be tried, in words. */
  gaps?: string[];
  /** Present for a story that was explored, and for a page, whose capture tells where to go next. */
  capture?: Photograph;
}

/** @param earlierStories By viewport, if stories share the work of exploring. */
export function fitTask(
  translationsIn: Task<never, never>['translationsIn'],
  aim: Aim,
  earlierStories?: Map<string, Precedents>,
): Task<Job, Fitting> {
  const explorerOf = memoized((worker: Worker) => new Explorer(worker));
  return {
    pageSettings: { triesLanguages: true },
    translationsIn,
    batchOf: earlierStories && (({ storyId, viewport }) => earlierStories.get(viewport)?.batchOf(storyId) ?? 0),
    show,
    appearanceOf: ({ value: { trials } }) => ({
      data: trials.map(({ misfits }) => misfits.map(({ message, kind }) => [keyOf(message), kind])),
      pictures: [],
    }),
    async complete(worker, job, result) {
      const earlier = earlierStories?.get(job.viewport);
      if (result.status !== 'done') return earlier?.settle(job.storyId, undefined);
      for (const test of job.tests ?? [])
        addShowing(
          result,
          `Its test "${test.name}"`,
          frameOfTest.bind(null, test),
          await show(worker, { ...job, storyId: test.id }),
        );
      // Further frames go by what the story's pictures box, so the same frames take the same pictures first.
      const story = result.value.hasMore || job.url ? await photographWithTests(worker, job) : undefined;
      if (story?.status !== 'done') return earlier?.settle(job.storyId, undefined);
      for (const [name, stop] of story.value.stops ?? [])
        addShowing(result, `Its frame "${name}"`, () => name, await show(worker, { ...job, stop }));
      const explored = await explore(job, story, {
        explorer: explorerOf(story.realClockWorker ?? worker),
        aim,
        earlierStories: earlier,
        onFrame: (name, attempt) => attempt.fit && addFrames(result, () => name, attempt.fit, attempt.pictures),
      });
      result.value.capture = { ...story.value, explored };
      result.value.lookups.push(...story.value.lookups);
      result.value.components.push(...story.value.components);
      earlier?.settle(job.storyId, explored);
    },
  };
}

/** Each language may show the story again. */
const show = (worker: Worker, job: Job): Promise<Result<Fitting>> =>
  worker.run('fit', job, { timeouts: 1 + job.languages.length });

/** @param what Names it in a warning. */
function addShowing(
  story: Done<Fitting>,
  what: string,
  nameOf: (frame: string) => string,
  result: Result<Fitting>,
): void {
  if (result.status === 'failed')
    (story.value.gaps ??= []).push(`${what} failed, and was not checked: ${headlineOf(result.reason)}`);
  if (result.status !== 'done') return;
  const { value, pictures } = result;
  addFrames(story, nameOf, value, pictures);
  story.value.messages.push(...value.messages);
  story.value.lookups.push(...value.lookups);
  story.value.components.push(...value.components);
}

function addFrames(
  story: Done<Fitting>,
  nameOf: (frame: string) => string,
  { trials, instances }: Pick<FitReport, 'trials' | 'instances'>,
  pictures: Buffer[],
): void {
  const moved = (illustration: Illustration): Illustration => ({
    ...illustration,
    picture: story.pictures.push(pictures[illustration.picture] as Buffer) - 1,
  });
  // The other page may know instances that the story's own does not.
  story.value.instances = { ...instances, ...story.value.instances };
  for (const { frame, misfits, ...trial } of trials)
    story.value.trials.push({
      ...trial,
      frame: nameOf(frame),
      misfits: misfits.map((one) => ({ ...one, source: moved(one.source), translation: moved(one.translation) })),
    });
}
