import type { Box } from '../../output/format.ts';
import { uniqueBy } from '../../shared/collections.ts';
import { scaleBox, type Size } from '../../shared/pictures.ts';
import type { Tag } from '../client/api.ts';

export type BoxedTag = Required<Tag>;

export const hasBox = <One extends Tag>(tag: One): tag is One & BoxedTag => tag.position !== undefined;

export const boxLabel = ({ x, y, width, height }: Box): string => `${x},${y},${width},${height}`;

/** As the record of uploads stores a tag. */
export const tagLabel = ({ stringId, position }: Tag): string =>
  position ? `${stringId}@${boxLabel(position)}` : `${stringId}`;

export const boxesOf = (tags: Tag[]): Set<string> =>
  new Set(tags.filter(hasBox).map(({ position }) => boxLabel(position)));

export const stringsOf = (tags: Tag[]): Set<number> => new Set(tags.map(({ stringId }) => stringId));

export const withoutBoxes = (strings: Iterable<number>): Tag[] => [...strings].map((stringId) => ({ stringId }));

/** From the pixels of our picture to those of Crowdin's, which may be stored smaller. */
export function scaleTags(tags: Tag[], from: Size, to: Size): Tag[] {
  return uniqueBy(
    tags.map(({ stringId, position }) =>
      position ? { stringId, position: scaleBox(position, from, to) } : { stringId },
    ),
    tagLabel,
  );
}

/** Those without a box go first. Only so can a run with no record tell them from people's, which go last. */
export const inWritingOrder = (tags: Tag[]): Tag[] =>
  uniqueBy(tags, tagLabel).sort((a, b) => Number(hasBox(a)) - Number(hasBox(b)));

/** Whether Crowdin would store a picture of this size with that one: the same, or smaller in proportion. */
export function isStoredSize(ours: Size, stored: Size): boolean {
  if (stored.width >= ours.width || stored.height >= ours.height)
    return stored.width === ours.width && stored.height === ours.height;
  return Math.abs((ours.height * stored.width) / ours.width - stored.height) <= 1;
}

/** The size of our picture, in the pixels that the boxes on Crowdin's are given in. */
export const sizeAmongBoxes = (ours: Size, stored: Size): Size => (isStoredSize(ours, stored) ? stored : ours);
