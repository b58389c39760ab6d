/** A story's `.test()` functions can reach text that the story does not. Their pictures become further frames of it. */
import type { Frame, StoryRequest } from '../../../decorators/types.ts';
import { headlineOf } from '../../shared/words.ts';
import type { StoryTest } from '../../stories/story.ts';
import { boxedIn, keyOf } from '../results/keys.ts';
import type { CaptureResult } from './capture-story.ts';

const boxedKeysOf = (frame: Frame): string[] => boxedIn(frame).map(keyOf);

export async function captureWithTests(
  { tests = [], ...request }: StoryRequest & { tests?: StoryTest[] },
  capture: (request: StoryRequest) => Promise<CaptureResult>,
): Promise<CaptureResult> {
  const story = await capture(request);
  if (story.status !== 'captured') return story;
  const { frames, lookups, components, mishaps } = story.capture;

  for (const { id, name } of tests) {
    const test = await capture({ ...request, storyId: id });
    if (test.status === 'failed')
      mishaps.push({
        kind: 'test',
        reason: `Its test "${name}" failed, and has no new picture: ${headlineOf(test.reason)}`,
      });
    if (test.status !== 'captured') continue;
    for (const frame of test.capture.frames) {
      const shown = new Set(frames.flatMap(boxedKeysOf));
      const picture = test.pictures[frame.picture ?? -1];
      const label = ['test', id.slice(id.lastIndexOf(':') + 1), frame.name].filter(Boolean).join('-');
      if (picture && boxedKeysOf(frame).some((key) => !shown.has(key)))
        frames.push({ ...frame, name: label, picture: story.pictures.push(picture) - 1 });
    }
    mishaps.push(...test.capture.mishaps);
    lookups.push(...test.capture.lookups);
    components?.push(...(test.capture.components ?? []));
  }
  return story;
}
