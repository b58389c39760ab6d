/** Leaves out the screenshots and tags that would tell a translator nothing new. */
import { groupBy, unique, uniqueBy } from '../../shared/collections.ts';
import type { Tag } from '../client/api.ts';
import { tagLabel, type Wanted } from './wanted.ts';

/** Up to this many strings, a fuller picture gives more context. Beyond it, a string gets lost. */
const AMPLE_CONTEXT = 30;

/**
 * @param screenshots In order of preference.
 * @param elsewhere The tags of our screenshots in Crowdin that this run leaves as they are.
 */
export function trim(screenshots: Wanted[], elsewhere: Tag[], cap: number | undefined): Wanted[] {
  const distinct = withoutRepeatedPictures(screenshots);
  const tagged = withHiddenStringsOnce(distinct, elsewhere);
  return (cap ? capped(tagged, cap) : tagged).filter(({ tags, awaitsStrings }) => tags.length > 0 || awaitsStrings);
}

/** Where two viewports of a story give one picture with the same boxes, the first stands for both. */
function withoutRepeatedPictures(screenshots: Wanted[]): Wanted[] {
  const likeness = ({ storyId, frame, namespace, tags }: Wanted): string =>
    JSON.stringify([
      storyId,
      frame.name,
      frame.picture,
      namespace,
      tags.filter(({ position }) => position).map(tagLabel),
    ]);
  return [...groupBy(screenshots, likeness).values()].flatMap(([first, ...repeats]) =>
    first
      ? {
          ...first,
          tags: uniqueBy(
            [first, ...repeats].flatMap(({ tags }) => tags),
            tagLabel,
          ),
        }
      : [],
  );
}

/** A string that no screenshot shows is tagged on one, if possible on one that is uploaded anyway. */
function withHiddenStringsOnce(screenshots: Wanted[], elsewhere: Tag[]): Wanted[] {
  const boxed = screenshots.flatMap(({ tags }) => tags.filter(({ position }) => position));
  const placed = new Set([...boxed, ...elsewhere].map(({ stringId }) => stringId));
  const showsNothing = ({ tags }: Wanted): number => Number(!tags.some(({ position }) => position));
  return screenshots
    .toSorted((a, b) => showsNothing(a) - showsNothing(b))
    .map((screenshot) => {
      const tags = screenshot.tags.filter(({ position, stringId }) => position ?? !placed.has(stringId));
      for (const { stringId } of tags) placed.add(stringId);
      return { ...screenshot, tags };
    });
}

/** Keeps each string on the screenshots that show its words amid the most context, different stories first. */
function capped(screenshots: Wanted[], cap: number): Wanted[] {
  const uses = screenshots.flatMap((screenshot) => {
    const ids = unique(screenshot.tags.map(({ stringId }) => stringId));
    const context = Math.min(ids.length, AMPLE_CONTEXT);
    return ids.map((id) => ({
      id,
      screenshot,
      worth: context + (screenshot.indirect.includes(id) ? 0 : AMPLE_CONTEXT),
    }));
  });
  const kept = [...groupBy(uses, ({ id }) => id).values()].flatMap((ofString) => {
    const ranked = ofString.sort((a, b) => b.worth - a.worth);
    return unique([...uniqueBy(ranked, ({ screenshot }) => screenshot.storyId), ...ranked]).slice(0, cap);
  });
  const keptOn = groupBy(kept, ({ screenshot }) => screenshot);
  return screenshots.map((screenshot) => {
    const ids = new Set(keptOn.get(screenshot)?.map(({ id }) => id));
    return { ...screenshot, tags: screenshot.tags.filter(({ stringId }) => ids.has(stringId)) };
  });
}
