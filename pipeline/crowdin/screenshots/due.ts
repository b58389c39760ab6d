/** Which screenshots the output folder calls for, and which it knows to be gone. */
import type { Slot } from '../../output/folder.ts';
import { isFromTest, safeName } from '../../output/names.ts';
import type { UploadState } from './state.ts';
import { trim } from './trim.ts';
import type { LocalScreenshot } from './local-state.ts';

/** A story and a viewport, as a screenshot's name spells them. */
export const slotLabel = ({ storyId, viewport }: Slot): string => `${safeName(storyId)} ${safeName(viewport)}`;

/** The screenshots that have something to tell, each with the tags that it is to have. */
export function screenshotsDue(state: UploadState): LocalScreenshot[] {
  const { local, remote } = state;
  const isGone = goneTest(state);
  const given = new Set(local.screenshots.map(({ name }) => name));
  const untouched = remote.filter(({ name }) => !given.has(name) && !isGone(name));
  return trim(
    local.screenshots,
    untouched.flatMap(({ tags }) => tags),
    state,
  );
}

/** Says of a name that no capture has whether the folder knows enough to tell that no story gives it. */
export function goneTest({ local, storyList: list, naming }: UploadState): (name: string) => boolean {
  const unsure = new Set([
    ...local.damagedStories,
    ...[...(list?.failures ?? []), ...local.slots.filter(({ isComplete }) => !isComplete)].map(({ storyId }) =>
      safeName(storyId),
    ),
  ]);
  const captured = new Set(local.slots.map(slotLabel));
  const withCapture = new Set(local.slots.map(({ storyId }) => safeName(storyId)));
  const stories = new Set(list?.stories.map(({ id }) => safeName(id)));
  const viewports = new Set(list?.viewports.map(safeName));

  return (name) => {
    const { story = '', viewport = '' } = naming.parse(name) ?? {};
    if (list?.shard || unsure.has(story)) return false;
    if (captured.has(`${story} ${viewport}`) || isFromTest(story)) return true;
    return list !== undefined && (!stories.has(story) || (!viewports.has(viewport) && withCapture.has(story)));
  };
}
