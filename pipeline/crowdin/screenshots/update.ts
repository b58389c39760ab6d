/** What must change on one screenshot that Crowdin has already. */
import { unique, uniqueBy } from '../../shared/collections.ts';
import { scaleBox } from '../../shared/pictures.ts';
import type { RemoteScreenshot, RemoteTag, Tag } from '../client/api.ts';
import type { PictureMatch } from './picture-match.ts';
import { correctedTags, ourTags, tagsOfUpload, wasRetagged, type StoryTags } from './ownership.ts';
import { boxesOf, boxLabel, hasBox, isStoredSize, scaleTags, stringsOf, tagLabel } from './tags.ts';
import { isAsWeLeftIt, type LogEntry } from './upload-log.ts';
import type { LocalScreenshot } from './local-state.ts';

/** A screenshot of the folder, and one in Crowdin that may stand for it. */
export interface Pair {
  wanted: LocalScreenshot;
  remote: RemoteScreenshot;
  entry: LogEntry | undefined;
}

export interface Update extends Pair {
  /** `hold` leaves the old picture, since no string of the new one was found and the old boxes are all we have. */
  kind: 'replace' | 'retag' | 'none' | 'hold';
  /** The tags that we have put there. */
  ours: RemoteTag[];
  /** The wanted tags, less those that a person has corrected. */
  due: Tag[];
  /** Our tags that may be those of messages which found no string this time. */
  kept: Tag[];
  /** People's tags, with their boxes where the picture has not changed under them. */
  theirs: Tag[];
  /** The strings that must stay tagged for people's sake, even if we come to have no tag for them. */
  claimed: number[];
  /** How many strings of ours it has, and how many fewer the story now gives. */
  strings: { before: number; lost: number };
}

export interface UpdateContext {
  match: PictureMatch | undefined;
  /** When a picture of Crowdin's screenshot is known to have been uploaded. */
  pictureTime: string;
  /** Whether a string may be that of a message of the screenshot which found none. */
  mayBeUnmatched: (stringId: number) => boolean;
}

export function updateOf(pair: Pair, { match, pictureTime, mayBeUnmatched }: UpdateContext): Update {
  const { wanted, remote, entry } = pair;
  const story = storyTagsOf(pair);
  const isSame = hasSamePicture(pair, match) ?? false;
  const isPresumedInPlace = presumedInPlace(pair);
  const keepsBox = (tag: RemoteTag): boolean =>
    hasBox(tag) && (isSame || Boolean(match?.unchangedTags.has(tag.id)) || (!match?.isExact && isPresumedInPlace(tag)));

  // A box that a person has moved is still among those of the upload.
  const outdated = isTrusted(pair)
    ? []
    : tagsOfUpload(remote, pictureTime, story).filter((tag) => !keepsBox(tag) && !entry?.tagIds?.includes(tag.id));
  const ours = unique([...ourTags(remote, entry, story), ...outdated]);
  const others = remote.tags.filter((tag) => !ours.includes(tag));
  const theirs = others.map((tag): Tag => ({
    stringId: tag.stringId,
    position: keepsBox(tag) ? tag.position : undefined,
  }));
  const corrected = new Set([...correctedTags(story.due, ours, theirs)].map(tagLabel));
  const isCorrected = (tag: Tag): boolean =>
    scaleTags([tag], wanted.size, remote.size).some((scaled) => corrected.has(tagLabel(scaled)));
  const due = wanted.tags.filter((tag) => !isCorrected(tag));

  const found = stringsOf(story.possible);
  const unfound = ours.filter(({ stringId }) => !found.has(stringId) && mayBeUnmatched(stringId));
  const kept = uniqueBy(
    unfound.flatMap((tag) => keptOf(tag, story, isSame)),
    tagLabel,
  );
  const claimed = claimedStrings(pair, story, ours, others);
  const before = stringsOf(ours).size;
  const lost = Math.max(0, before - stringsOf([...story.possible, ...kept]).size);
  const update = { ...pair, ours, due, kept, theirs, claimed, strings: { before, lost } };

  const isBlind = found.size === 0 && remote.tags.some(({ stringId }) => mayBeUnmatched(stringId));
  if (!isSame) return { ...update, kind: isBlind ? 'hold' : 'replace' };
  const after = [...scaleTags(due, wanted.size, remote.size), ...kept];
  const labels = (tags: Tag[]): string => tags.map(tagLabel).sort().join(' ');
  const tagged = stringsOf([...after, ...theirs]);
  const isDone = labels(ours) === labels(after) && claimed.every((id) => tagged.has(id)) && remote.name === wanted.name;
  return { ...update, kind: isDone ? 'none' : 'retag' };
}

/** Whether the record still says all there is to know of the picture. */
export const isTrusted = ({ entry, remote }: Pair): boolean =>
  entry !== undefined && isAsWeLeftIt(entry, remote) === true;

/** Undefined if that is not known. */
function hasSamePicture({ wanted, remote, entry }: Pair, match?: PictureMatch): boolean | undefined {
  if (match?.isExact) return match.looksSame;
  if (!entry?.picture) return undefined;
  // An entry with no time is believed once a download has failed to tell.
  const isBelieved = isAsWeLeftIt(entry, remote) ?? (match?.looksSame !== false && !wasRetagged(remote, entry));
  return isBelieved ? entry.picture === wanted.frame.picture : undefined;
}

/** Whether only a look at the old picture can tell if a person's box still fits. */
export function hasBoxInQuestion(pair: Pair): boolean {
  const ours = ourTags(pair.remote, pair.entry, storyTagsOf(pair));
  const isPresumedInPlace = presumedInPlace(pair);
  const isInQuestion = (tag: RemoteTag): boolean => hasBox(tag) && !ours.includes(tag) && !isPresumedInPlace(tag);
  return !hasSamePicture(pair) && pair.remote.tags.some(isInQuestion);
}

/**
 * Without an exact copy, a screenshot with our size and all our boxes is assumed to have our layout, so a person's box
 * keeps its place. A further box that was saved together with ours does not: it may be ours, for a row that is gone.
 */
function presumedInPlace(pair: Pair): (tag: RemoteTag) => boolean {
  const { wanted, remote, entry } = pair;
  const due = boxesOf(storyTagsOf(pair).due);
  const matching = remote.tags.filter(({ position }) => position && due.has(boxLabel(position)));
  const hasOurLayout = due.size > 0 && boxesOf(matching).size === due.size && isStoredSize(wanted.size, remote.size);
  const isKnownToDiffer = entry !== undefined && entry.picture !== wanted.frame.picture;
  return (tag) => hasOurLayout && !isKnownToDiffer && !matching.some(({ createdAt }) => createdAt === tag.createdAt);
}

function storyTagsOf({ wanted, remote }: Pair): StoryTags {
  const unmatched = wanted.unmatched.flatMap(({ boxes }) => boxes);
  return {
    due: scaleTags(wanted.tags, wanted.size, remote.size),
    possible: scaleTags(wanted.possibleTags, wanted.size, remote.size),
    unmatchedBoxes: new Set(unmatched.map((box) => boxLabel(scaleBox(box, wanted.size, remote.size)))),
  };
}

/** Not finding a string is no reason to remove its tag. But a box stays only where it is still right. */
function keptOf({ stringId, position }: Tag, story: StoryTags, hasSamePicture: boolean): Tag[] {
  if (!position || !hasSamePicture) return [{ stringId }];
  if (story.unmatchedBoxes.has(boxLabel(position))) return [{ stringId, position }];
  return boxesOf(story.possible).has(boxLabel(position)) ? [] : [{ stringId }];
}

/**
 * The strings that people have tagged. A box that only corrects ours is left out: it should go when the story loses
 * the string.
 */
function claimedStrings({ entry }: Pair, story: StoryTags, ours: RemoteTag[], others: RemoteTag[]): number[] {
  const corrected = stringsOf([...correctedTags(story.due, ours, others)]);
  // A person tagged it without a box, just as we are now about to.
  const anticipated = ours.filter((tag) => entry && !hasBox(tag) && !entry.ours.includes(tagLabel(tag)));
  const added = [...stringsOf([...others, ...anticipated])].filter((id) => !corrected.has(id));
  return unique([...(entry?.theirs ?? []), ...added]);
}
