/** Tells our tags from those that people added: by the record of uploads, or else by the tags themselves. */
import { groupBy, sortedBy } from '../../shared/collections.ts';
import type { RemoteScreenshot, RemoteTag, Tag } from '../client/api.ts';
import type { LedgerEntry } from './ledger.ts';
import { boxLabel, tagLabel } from './tags.ts';

/** What the story has now, in the pixels of Crowdin's picture. */
export interface Present {
  /** The tags that it is to have. */
  due: Tag[];
  /** One for each of its messages, also those that are tagged on another screenshot instead. */
  possible: Tag[];
  /** The labels of its messages' boxes, whether or not they found a string. */
  boxes: Set<string>;
}

/** Our tags follow their picture within this many milliseconds, retries included. */
const TAGGING_TIME = 120_000;

/** False if it is of another screenshot, or if another machine has since put other tags in the place of ours. */
export function isCurrent(entry: LedgerEntry | undefined, { id, tags }: RemoteScreenshot): entry is LedgerEntry {
  if (entry?.id !== id) return false;
  const present = new Set(tags.map(tagLabel));
  const gone = new Set(entry.ours.filter((label) => !present.has(label)).flatMap((label) => label.split('@')));
  return !unrecorded(tags, entry).some(
    ({ stringId, position }) => position && (gone.has(String(stringId)) || gone.has(boxLabel(position))),
  );
}

export function peoplesTags(remote: RemoteScreenshot, entry: LedgerEntry | undefined, present: Present): RemoteTag[] {
  const due = new Set(present.due.map(tagLabel));
  const unknown = unrecorded(remote.tags, entry).filter((tag) => !due.has(tagLabel(tag)));
  if (isCurrent(entry, remote)) return unknown;
  const ours = new Set(ourBatches(remote, present).flatMap((batch) => oursIn(batch, present)));
  return unknown.filter((tag) => !ours.has(tag));
}

/** For a screenshot that no capture calls for, so that only the record and the times can tell. */
export function hasPeoplesTags(remote: RemoteScreenshot, entry: LedgerEntry | undefined): boolean {
  return isCurrent(entry, remote) ? unrecorded(remote.tags, entry).length > 0 : batchesOf(remote.tags).length > 1;
}

function unrecorded(tags: RemoteTag[], entry: LedgerEntry | undefined): RemoteTag[] {
  const recorded = new Set(entry?.ours);
  return tags.filter((tag) => !recorded.has(tagLabel(tag)));
}

/** We write many tags in one request, and so at one time. Earliest first, and each in the order of writing. */
function batchesOf(tags: RemoteTag[]): RemoteTag[][] {
  const inOrder = tags.toSorted((a, b) => a.id - b.id);
  return sortedBy(
    groupBy(inOrder, ({ createdAt }) => createdAt),
    ([time]) => time,
  ).map(([, batch]) => batch);
}

/** No person hits one of our boxes to the pixel. Failing that, ours has the story's strings, or came with the picture. */
function ourBatches({ tags, times }: RemoteScreenshot, { due, possible, boxes }: Present): RemoteTag[][] {
  const batches = batchesOf(tags);
  const dueLabels = new Set(due.map(tagLabel));
  const sure = batches.filter((batch) =>
    batch.some((tag) => (tag.position ? boxes.has(boxLabel(tag.position)) : dueLabels.has(tagLabel(tag)))),
  );
  const strings = new Set(possible.map(({ stringId }) => stringId));
  const cameWithPicture = ({ createdAt }: RemoteTag): boolean =>
    times.some((time) => Math.abs(Date.parse(createdAt) - Date.parse(time)) <= TAGGING_TIME);
  const likely =
    batches.find((batch) => batch.some(({ stringId }) => strings.has(stringId))) ??
    (sure.length === 0 && batches[0]?.some(cameWithPicture) ? batches[0] : undefined);
  return batches.filter((batch) => batch === likely || sure.includes(batch));
}

/** A batch of ours may end with people's tags that we carried over to a new picture. Those have no position. */
function oursIn(batch: RemoteTag[], { possible }: Present): RemoteTag[] {
  const lastBox = batch.findLastIndex(({ position }) => position);
  if (lastBox >= 0) return batch.slice(0, lastBox + 1);
  return batch.filter(({ stringId }) => possible.some((tag) => tag.stringId === stringId));
}
