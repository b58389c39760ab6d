/** Which screenshots the output folder calls for, and which it knows to be gone. */
import type { Slot } from '../../output/folder.ts';
import { isFromTest, safeName } from '../../output/names.ts';
import type { UploadState } from './state.ts';
import { trim } from './trim.ts';
import type { Wanted } from './wanted.ts';

/** A story and a viewport, as a screenshot's name spells them. */
export const slotLabel = ({ storyId, viewport }: Slot): string => `${safeName(storyId)} ${safeName(viewport)}`;

/** The screenshots that have something to tell, each with the tags that it is to have. */
export function screenshotsDue(state: UploadState): Wanted[] {
  const { survey, remote, limit } = state;
  const isGone = goneTest(state);
  const surveyed = new Set(survey.screenshots.map(({ name }) => name));
  const untouched = remote.filter(({ name }) => !surveyed.has(name) && !isGone(name));
  return trim(
    survey.screenshots,
    untouched.flatMap(({ tags }) => tags),
    limit,
  );
}

/** Says of a name that no capture has whether the folder knows enough to tell that no story gives it. */
export function goneTest({ survey, storyList: list, naming }: UploadState): (name: string) => boolean {
  const unsure = new Set([
    ...survey.damagedStories,
    ...[...(list?.failures ?? []), ...survey.slots.filter(({ isComplete }) => !isComplete)].map(({ storyId }) =>
      safeName(storyId),
    ),
  ]);
  const captured = new Set(survey.slots.map(slotLabel));
  const withCapture = new Set(survey.slots.map(({ storyId }) => safeName(storyId)));
  const stories = new Set(list?.stories.map(({ id }) => safeName(id)));
  const viewports = new Set(list?.viewports.map(safeName));

  return (name) => {
    const { story = '', viewport = '' } = naming.parse(name) ?? {};
    if (list?.shard || unsure.has(story)) return false;
    if (captured.has(`${story} ${viewport}`) || isFromTest(story)) return true;
    return list !== undefined && (!stories.has(story) || (!viewports.has(viewport) && withCapture.has(story)));
  };
}
