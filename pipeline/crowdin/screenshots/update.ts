/** What must change on one screenshot that Crowdin has already. */
import { unique, uniqueBy } from '../../shared/collections.ts';
import { scaleBox } from '../../shared/pictures.ts';
import type { RemoteScreenshot, RemoteTag, Tag } from '../client/api.ts';
import type { LedgerEntry } from './ledger.ts';
import { peoplesTags } from './ownership.ts';
import { boxLabel, scaleTags, tagLabel } from './tags.ts';
import type { Wanted } from './wanted.ts';

export interface Update {
  /** `hold` leaves the old picture, since no string of the new one was found and the old boxes are all we have. */
  kind: 'replace' | 'retag' | 'none' | 'hold';
  wanted: Wanted;
  remote: RemoteScreenshot;
  /** Its tags as they stand: those that we put there, and those that people added. */
  ours: RemoteTag[];
  theirs: RemoteTag[];
  /** The strings of people's tags that an interrupted run took off. */
  owed: number[];
  /** Our tags that may be those of messages which found no string this time. */
  kept: Tag[];
  /** How many strings of ours it has, and how many fewer the story now gives. */
  strings: { before: number; lost: number };
}

export interface Knowledge {
  entry: LedgerEntry | undefined;
  hasSamePicture: boolean;
  /** Whether the string may be that of a message of the screenshot which found none. */
  mayBeUnmatched: (stringId: number) => boolean;
}

const stringsOf = (tags: Tag[]): Set<number> => new Set(tags.map(({ stringId }) => stringId));

export function updateOf(wanted: Wanted, remote: RemoteScreenshot, knowledge: Knowledge): Update {
  const { entry, hasSamePicture } = knowledge;
  const due = scaleTags(wanted.tags, wanted.size, remote.size);
  const possible = scaleTags(wanted.possibleTags, wanted.size, remote.size);
  const found = stringsOf(possible);
  const boxes = {
    found: new Set(possible.flatMap(({ position }) => (position ? boxLabel(position) : []))),
    unmatched: new Set(
      wanted.unmatched.flatMap((message) =>
        message.boxes.map((box) => boxLabel(scaleBox(box, wanted.size, remote.size))),
      ),
    ),
  };
  const theirs = peoplesTags(remote, entry, { due, possible, boxes: new Set([...boxes.found, ...boxes.unmatched]) });
  const ours = remote.tags.filter((tag) => !theirs.includes(tag));
  const kept = keptOf(
    ours.filter(({ stringId }) => !found.has(stringId)),
    boxes,
    knowledge,
  );

  const present = stringsOf(theirs);
  const owed = unique(entry?.id === remote.id ? (entry.theirs ?? []) : []).filter((id) => !present.has(id));
  const before = stringsOf(ours).size;
  const lost = Math.max(0, before - stringsOf([...possible, ...kept]).size);
  const update = { wanted, remote, ours, theirs, owed, kept, strings: { before, lost } };
  if (!hasSamePicture) return { ...update, kind: kept.length > 0 && possible.length === 0 ? 'hold' : 'replace' };

  const labels = (tags: Tag[]): string => tags.map(tagLabel).sort().join(' ');
  return { ...update, kind: labels(ours) === labels([...due, ...kept]) ? 'none' : 'retag' };
}

/** Not finding a string is no reason to remove its tag. But a box stays only where it is still right. */
function keptOf(
  tags: Tag[],
  boxes: Record<'found' | 'unmatched', Set<string>>,
  { hasSamePicture, mayBeUnmatched }: Knowledge,
): Tag[] {
  const kept = tags.flatMap(({ stringId, position }): Tag | [] => {
    if (!mayBeUnmatched(stringId)) return [];
    if (!position || !hasSamePicture) return { stringId };
    if (boxes.unmatched.has(boxLabel(position))) return { stringId, position };
    return boxes.found.has(boxLabel(position)) ? [] : { stringId };
  });
  return uniqueBy(kept, tagLabel);
}
