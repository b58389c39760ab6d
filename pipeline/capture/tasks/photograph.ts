/** The task of `shoot`: a story's own pictures, then further frames from `play`, from its tests and from exploring. */
import {
  boxedIn,
  keyOf,
  memoized,
  PLAY_THREW,
  type Capture,
  type Frame,
  type StoryRequest,
} from '../../../decorators/protocol/index.ts';
import type { Explored } from '../../output/format.ts';
import { headlineOf } from '../../shared/words.ts';
import type { StoryTest } from '../../stories/story.ts';
import type { Aim } from '../exploring/aim.ts';
import { explore } from '../exploring/explore.ts';
import { Explorer } from '../exploring/explorer.ts';
import { addIfNew, type Photographed } from '../exploring/further-frames.ts';
import type { Precedents } from '../exploring/earlier-stories.ts';
import type { Appearance, Done, Failure, Result, Task } from '../scheduling/task.ts';
import type { Worker } from '../scheduling/worker.ts';
import { addPlayFrames } from './play-frames.ts';

type Job = StoryRequest & { tests?: StoryTest[] };
export type Photograph = Capture & { explored?: Explored };

/** @param earlierStories By viewport, if stories share the work of exploring. */
export function photographTask(aim: Aim, earlierStories?: Map<string, Precedents>): Task<Job, Photograph> {
  const explorerOf = memoized((worker: Worker) => new Explorer(worker));
  return {
    batchOf: earlierStories && (({ storyId, viewport }) => earlierStories.get(viewport)?.batchOf(storyId) ?? 0),
    show(worker, job) {
      worker.options.page.reads?.beginStory();
      return photograph(worker, job);
    },
    appearanceOf,
    async complete(worker, job, result) {
      const earlier = earlierStories?.get(job.viewport);
      if (result.status === 'failed') result.salvage = await salvage(worker, job, result);
      if (result.status !== 'done') return earlier?.settle(job.storyId, undefined);
      const { value, realClockWorker = worker } = result;
      await addScripted(worker, job, result);
      value.explored = await explore(job, result, {
        explorer: explorerOf(realClockWorker),
        aim,
        earlierStories: earlier,
      });
      earlier?.settle(job.storyId, value.explored);
    },
  };
}

export async function photographWithTests(worker: Worker, job: Job): Promise<Result<Capture>> {
  worker.options.page.reads?.beginStory();
  const result = await photograph(worker, job);
  if (result.status === 'done') await addScripted(worker, job, result);
  return result;
}

async function photograph(worker: Worker, request: StoryRequest): Promise<Result<Capture>> {
  const result = await worker.run('photograph', request);
  if (result.status !== 'done') return result;
  const { value, timedOut, cachedKeys } = result;
  if (timedOut) value.mishaps.push({ kind: 'wait', reason: timedOut });
  // A string that is made once and kept counts only where it shows.
  for (const frame of value.frames)
    frame.messages = frame.messages.filter((message) => message.status !== 'hidden' || !cachedKeys.has(keyOf(message)));
  return result;
}

function appearanceOf({ value: { frames }, pictures }: Photographed): Appearance {
  const boxesIn = (frame: Frame): string[] =>
    boxedIn(frame).map((message) => JSON.stringify([keyOf(message), message.text, message.boxes]));
  return {
    data: frames.map((frame) => [frame.name, boxesIn(frame).sort(), frame.strayText]),
    pictures: frames.flatMap(({ picture, messages }) => (messages.length > 0 && pictures[picture ?? -1]) || []),
  };
}

/** What a play function had shown before it threw. */
async function salvage(worker: Worker, job: Job, { moments = [], reason }: Failure): Promise<Photographed | undefined> {
  // A story that breaks by itself does so at another step in each run.
  if (!reason.startsWith(PLAY_THREW)) return undefined;
  const value = { frames: [], instances: {}, warnings: [], mishaps: [], lookups: [], components: [] };
  const story = { value, pictures: [] };
  await addPlayFrames(story, moments, (stop) => photograph(worker, { ...job, stop }));
  return value.frames.length > 0 ? story : undefined;
}

/** A story's `play` and each `.test()` can reach text that its picture does not show. */
async function addScripted(worker: Worker, job: Job, story: Done<Capture>): Promise<void> {
  const { value, realClockWorker = worker } = story;
  await addPlayFrames(story, value.moments ?? [], (stop) => photograph(realClockWorker, { ...job, stop }));
  for (const test of job.tests ?? []) addTest(story, test, await photograph(worker, { ...job, storyId: test.id }));
}

export const frameOfTest = ({ id }: StoryTest, frame: string): string =>
  ['test', id.slice(id.lastIndexOf(':') + 1), frame].filter(Boolean).join('-');

function addTest(story: Photographed, storyTest: StoryTest, test: Result<Capture>): void {
  const { mishaps, lookups, components } = story.value;
  if (test.status === 'failed')
    mishaps.push({
      kind: 'test',
      reason: `Its test "${storyTest.name}" failed, and has no new picture: ${headlineOf(test.reason)}`,
    });
  if (test.status !== 'done') return;
  for (const frame of test.value.frames)
    addIfNew(story, { ...frame, name: frameOfTest(storyTest, frame.name) }, test.pictures);
  mishaps.push(...test.value.mishaps);
  lookups.push(...test.value.lookups);
  components.push(...test.value.components);
}
