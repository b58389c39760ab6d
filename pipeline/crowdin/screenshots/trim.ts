/** Leaves out the screenshots and tags that would tell a translator nothing new. */
import { uniqueBy } from '../../shared/collections.ts';
import type { Tag } from '../client/api.ts';
import { limitPerString } from './cover.ts';
import { homeTest } from './homes.ts';
import type { UploadState } from './state.ts';
import { hasBox, stringsOf, tagLabel } from './tags.ts';
import type { LocalScreenshot } from './local-state.ts';

/**
 * @param screenshots In order of preference.
 * @param elsewhere The tags of our screenshots in Crowdin that this run leaves as they are.
 */
export function trim(
  screenshots: LocalScreenshot[],
  elsewhere: Tag[],
  { limit, tagsWithoutPosition }: Pick<UploadState, 'limit' | 'tagsWithoutPosition'>,
): LocalScreenshot[] {
  const distinct = withoutRepeatedPictures(screenshots);
  const boxesIn = ({ tags }: LocalScreenshot): Tag[] => tags.filter(hasBox);
  const inSource = (screenshot: LocalScreenshot): Tag[] =>
    boxesIn(screenshot).filter(({ stringId }) => !screenshot.inOtherLanguage.includes(stringId));
  const boxedInSource = stringsOf([...distinct.flatMap(inSource), ...elsewhere.filter(hasBox)]);
  const placed = stringsOf([...distinct.flatMap(boxesIn), ...elsewhere]);
  const isHome = homeTest(distinct);
  const useful = distinct.map((screenshot) => ({
    ...screenshot,
    tags: screenshot.tags.filter(({ position, stringId }) =>
      position
        ? !screenshot.inOtherLanguage.includes(stringId) || !boxedInSource.has(stringId)
        : tagsWithoutPosition && !placed.has(stringId) && isHome(stringId, screenshot),
    ),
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

/** Of equally good screenshots, the first gets a tag without a position. */
function withHiddenStringsOnce(screenshots: LocalScreenshot[]): LocalScreenshot[] {
  const placed = new Set<number>();
  const showsNothing = ({ tags }: LocalScreenshot): number => Number(!tags.some(hasBox));
  return screenshots
    .toSorted((a, b) => showsNothing(a) - showsNothing(b))
    .map((screenshot) => {
      const tags = screenshot.tags.filter(({ position, stringId }) => position ?? !placed.has(stringId));
      for (const { stringId } of tags) placed.add(stringId);
      return { ...screenshot, tags };
    });
}
