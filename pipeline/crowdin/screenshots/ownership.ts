/** Tells our tags from those of people. A tag that we cannot show to be ours counts as a person's. */
import type { Box } from '../../output/format.ts';
import { uniqueBy } from '../../shared/collections.ts';
import type { RemoteScreenshot, RemoteTag, Tag } from '../client/api.ts';
import { boxesOf, boxLabel, hasBox, tagLabel, type BoxedTag } from './tags.ts';
import type { LogEntry } from './upload-log.ts';

/** What the story has now, in the pixels of Crowdin's picture. */
export interface StoryTags {
  /** The tags that it is to have. */
  due: Tag[];
  /** One for each of its messages, also those that are tagged on another screenshot instead. */
  possible: Tag[];
  /** The boxes of its messages that found no string. */
  unmatchedBoxes: Set<string>;
}

/** Our tags follow their picture within this many milliseconds, and no person is as quick. */
const TAGGING_TIME = 10_000;

/** Ours are those in the record, and those exactly on a box of the story: no person hits that to the pixel. */
export function ourTags({ tags }: RemoteScreenshot, entry: LogEntry | undefined, story: StoryTags): RemoteTag[] {
  const labels = new Set([...(entry?.ours ?? []), ...[...story.due, ...story.possible.filter(hasBox)].map(tagLabel)]);
  const known = tags.filter((tag) => labels.has(tagLabel(tag)));
  // Our box with another string means that the key was renamed, unless a person edited that very tag.
  const taken = boxesOf(known);
  const free = new Set([...boxesOf(story.possible), ...story.unmatchedBoxes].filter((box) => !taken.has(box)));
  const ofOtherKeys = tags.filter(
    ({ id, position }) => position && free.has(boxLabel(position)) && !entry?.tagIds?.includes(id),
  );
  return uniqueBy([...known, ...ofOtherKeys], tagLabel);
}

/**
 * Without a record, finds our tags for keys that the story has since lost. Ours are saved in one request within
 * seconds of the picture. A person's tag might be too, so a box must also be exactly as tall as one of the story's,
 * and a tag without a box must come first, as ours do.
 * @param pictureTime When a picture of the screenshot is known to have been uploaded.
 */
export function tagsOfUpload({ tags }: RemoteScreenshot, pictureTime: string, { possible }: StoryTags): RemoteTag[] {
  const inOrder = tags.toSorted((a, b) => a.id - b.id);
  const time = inOrder[0]?.createdAt ?? '';
  if (!(Math.abs(Date.parse(time) - Date.parse(pictureTime)) <= TAGGING_TIME)) return [];
  const heights = new Set(possible.map(({ position }) => position?.height));
  const together = inOrder.filter(({ createdAt }) => createdAt === time);
  const boxed = together.filter(({ position }) => position && heights.has(position.height));
  const firstBox = together.findIndex(hasBox);
  return boxed.length > 0 ? [...together.slice(0, firstBox), ...boxed] : [];
}

/**
 * Crowdin may move `updatedAt` when tags are saved. If any tag is newer than its screenshot's `updatedAt`, it does
 * not.
 */
export function pictureTimesIn(screenshots: RemoteScreenshot[]): (screenshot: RemoteScreenshot) => string {
  const isOfPicture = screenshots.some(({ tags, updatedAt }) =>
    tags.some(({ createdAt }) => Date.parse(createdAt) > Date.parse(updatedAt)),
  );
  return ({ createdAt, updatedAt }) => (isOfPicture ? updatedAt : createdAt);
}

/** For a screenshot that no capture calls for, so that only the record can tell. */
export function hasPeoplesWork({ tags }: RemoteScreenshot, entry: LogEntry): boolean {
  const recorded = new Set(tags.map(tagLabel).filter((label) => entry.ours.includes(label)));
  return tags.length > recorded.size || (entry.theirs ?? []).length > 0;
}

/** Whether another run has given one of our boxes another string, which may leave `updatedAt` as it was. */
export function wasRetagged({ tags }: RemoteScreenshot, entry: LogEntry): boolean {
  const present = new Set(tags.map(tagLabel));
  const vacated = new Set(entry.ours.filter((label) => !present.has(label)).map((label) => label.split('@')[1]));
  return tags
    .filter(hasBox)
    .some(
      (tag) =>
        vacated.has(boxLabel(tag.position)) && !entry.ours.includes(tagLabel(tag)) && !entry.tagIds?.includes(tag.id),
    );
}

/**
 * The due tags in whose place a person has put a box. If "Save" shows twice, we have one box for it and a person has
 * another, then they have moved or redrawn ours: the missing one that is nearest to theirs.
 */
export function correctedTags(due: Tag[], ours: Tag[], theirs: Tag[]): Set<Tag> {
  const present = new Set(ours.map(tagLabel));
  const drawn = theirs.filter(hasBox);
  const moved = [...Map.groupBy(due.filter(hasBox), ({ stringId }) => stringId)].flatMap(([stringId, boxes]) => {
    const ofString = (tags: BoxedTag[]): BoxedTag[] => tags.filter((tag) => tag.stringId === stringId);
    const corrections = ofString(drawn);
    const missing = Math.max(0, boxes.length - ofString(ours.filter(hasBox)).length);
    const gapOf = ({ position }: BoxedTag): number =>
      Math.min(...corrections.map((other) => distance(position, other.position)));
    return boxes
      .filter((tag) => !present.has(tagLabel(tag)))
      .sort((a, b) => gapOf(a) - gapOf(b))
      .slice(0, Math.min(missing, corrections.length));
  });
  const [ourBoxes, theirBoxes] = [boxesOf(ours), boxesOf(drawn)];
  const givenOtherString = due
    .filter(hasBox)
    .filter(({ position }) => theirBoxes.has(boxLabel(position)) && !ourBoxes.has(boxLabel(position)));
  return new Set([...moved, ...givenOtherString]);
}

const distance = (a: Box, b: Box): number => Math.hypot(a.x - b.x, a.y - b.y);
