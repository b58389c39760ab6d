import type { Box } from '../../output/format.ts';
import { uniqueBy } from '../../shared/collections.ts';
import { scaleBox, type Size } from '../../shared/pictures.ts';
import type { Tag } from '../client/api.ts';

export const boxLabel = ({ x, y, width, height }: Box): string => `${x},${y},${width},${height}`;

/** As the record of uploads stores a tag. */
export const tagLabel = ({ stringId, position }: Tag): string =>
  position ? `${stringId}@${boxLabel(position)}` : `${stringId}`;

/** From the pixels of our picture to those of Crowdin's, which may be stored smaller. */
export function scaleTags(tags: Tag[], from: Size, to: Size): Tag[] {
  return uniqueBy(
    tags.map(({ stringId, position }) =>
      position ? { stringId, position: scaleBox(position, from, to) } : { stringId },
    ),
    tagLabel,
  );
}

/** Those without a position go first. Only so can a run with no record tell them from people's, which go last. */
export const inWritingOrder = (tags: Tag[]): Tag[] =>
  uniqueBy(tags, tagLabel).sort((a, b) => Number(Boolean(a.position)) - Number(Boolean(b.position)));
