/** Leaves out the screenshots and tags that would tell a translator nothing new. */
import { uniqueBy } from '../../shared/collections.ts';
import type { Tag } from '../client/api.ts';
import { limitPerString } from './cover.ts';
import { tagLabel } from './tags.ts';
import type { LocalScreenshot } from './local-state.ts';

/**
 * @param screenshots In order of preference.
 * @param elsewhere The tags of our screenshots in Crowdin that this run leaves as they are.
 */
export function trim(screenshots: LocalScreenshot[], elsewhere: Tag[], limit: number | undefined): LocalScreenshot[] {
  const distinct = withoutRepeatedPictures(screenshots);
  const placed = new Set(
    [...distinct.flatMap(({ tags }) => tags.filter(({ position }) => position)), ...elsewhere].map(
      ({ stringId }) => stringId,
    ),
  );
  const useful = distinct.map((screenshot) => ({
    ...screenshot,
    tags: screenshot.tags.filter(({ position, stringId }) => position ?? !placed.has(stringId)),
  }));
  const trimmed = limit ? limitPerString(useful, limit) : withHiddenStringsOnce(useful);
  return trimmed.filter(({ tags }) => tags.length > 0);
}

/** Where two viewports of a story give one picture with the same boxes, the first stands for both. */
function withoutRepeatedPictures(screenshots: LocalScreenshot[]): LocalScreenshot[] {
  const match = ({ storyId, frame, namespace, tags }: LocalScreenshot): string =>
    JSON.stringify([
      storyId,
      frame.name,
      frame.picture,
      namespace,
      tags.filter(({ position }) => position).map(tagLabel),
    ]);
  return [...Map.groupBy(screenshots, match).values()].flatMap((alike) => {
    const tags = uniqueBy(
      alike.flatMap((one) => one.tags),
      tagLabel,
    );
    return alike.slice(0, 1).map((first) => ({ ...first, tags, possibleTags: tags }));
  });
}

/** A string that no screenshot shows is tagged on one, if possible on one that is uploaded anyway. */
function withHiddenStringsOnce(screenshots: LocalScreenshot[]): LocalScreenshot[] {
  const placed = new Set<number>();
  const showsNothing = ({ tags }: LocalScreenshot): number => Number(!tags.some(({ position }) => position));
  return screenshots
    .toSorted((a, b) => showsNothing(a) - showsNothing(b))
    .map((screenshot) => {
      const tags = screenshot.tags.filter(({ position, stringId }) => position ?? !placed.has(stringId));
      for (const { stringId } of tags) placed.add(stringId);
      return { ...screenshot, tags };
    });
}
