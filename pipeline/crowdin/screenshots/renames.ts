/** Finds the new name of a screenshot whose story was renamed, so that people's tags can follow. */
import type { RemoteScreenshot } from '../client/api.ts';
import { hasPeoplesWork } from './ownership.ts';
import { stringsOf } from './tags.ts';
import type { Pair } from './update.ts';
import type { LogEntry, UploadLog } from './upload-log.ts';
import type { LocalScreenshot } from './local-state.ts';

/** The share of their strings that the old screenshot and the new must have in common. */
const MIN_OVERLAP = 1 / 2;

/**
 * @param orphans The screenshots whose name no story gives any more.
 * @param unsent The folder's screenshots that are not in the record.
 */
export function findRenames(orphans: RemoteScreenshot[], unsent: LocalScreenshot[], log: UploadLog): Pair[] {
  const options = orphans.flatMap((remote) => {
    const entry = log.entryOf(remote);
    if (!entry || !hasPeoplesWork(remote, entry)) return [];
    return unsent
      .map((wanted) => ({ pair: { wanted, remote, entry }, score: scoreOf(wanted, entry) }))
      .filter(({ score }) => score > 0);
  });
  // Each must be the other's best, with no tie: a tag that stays behind is better than one on another story.
  const rivals = (a: Pair, b: Pair): boolean => a !== b && (a.wanted === b.wanted || a.remote === b.remote);
  return options
    .filter(({ pair, score }) => !options.some((other) => rivals(pair, other.pair) && other.score >= score))
    .map(({ pair }) => pair);
}

/** A new title keeps the story's own name, as from `button--save` to `atoms-button--save`. A new name keeps the picture. */
function scoreOf(wanted: LocalScreenshot, entry: LogEntry): number {
  const withoutTitle = (name: string): string => name.replace(/^.*?--/, '');
  const hasSamePicture = entry.picture === wanted.frame.picture;
  const hasSameName = wanted.tags.length > 0 && withoutTitle(entry.name) === withoutTitle(wanted.name);
  if (!hasSamePicture && !hasSameName) return 0;
  const [before, now] = [new Set(entry.ours.map((label) => parseInt(label))), stringsOf(wanted.possibleTags)];
  // A limit, or a person's correction, may have left the old one with only some of our tags.
  const overlap =
    before.size === 0 ? Number(hasSamePicture) : [...before].filter((id) => now.has(id)).length / before.size;
  return overlap < MIN_OVERLAP ? 0 : 4 * Number(hasSamePicture) + 2 * Number(hasSameName) + overlap;
}
