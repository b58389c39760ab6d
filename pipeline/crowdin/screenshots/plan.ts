/** A pure function from the output folder, Crowdin's list and the record of uploads to what must be written. */
import type { Slot } from '../../output/folder.ts';
import type { StoryList } from '../../output/format.ts';
import { isFromTest, safeName } from '../../output/names.ts';
import { groupBy, sortedBy } from '../../shared/collections.ts';
import type { RemoteScreenshot } from '../client/api.ts';
import type { StringFinder } from '../matching/string-finder.ts';
import type { LedgerEntry } from './ledger.ts';
import type { Naming } from './names.ts';
import { hasPeoplesTags, isCurrent } from './ownership.ts';
import { trim } from './trim.ts';
import { updateOf, type Update } from './update.ts';
import type { Survey, Wanted } from './wanted.ts';

export interface Plan {
  creations: Wanted[];
  /** One for each screenshot that stays, even if there is nothing to write. */
  updates: Update[];
  deletions: RemoteScreenshot[];
  /** Second screenshots of a name that we keep, as two runs at once can leave. */
  duplicates: RemoteScreenshot[];
}

export interface Situation {
  survey: Survey;
  storyList: StoryList | undefined;
  /** Only ours. */
  remote: RemoteScreenshot[];
  ledger: ReadonlyMap<string, LedgerEntry>;
  naming: Naming;
  finder: StringFinder;
  limit?: number;
}

/** For each screenshot of the folder that Crowdin has, the one that stands for it there. */
export function counterpartsIn({ survey, remote, ledger }: Situation): { wanted: Wanted; remote: RemoteScreenshot }[] {
  const byName = groupBy(
    remote.toSorted((a, b) => a.id - b.id),
    ({ name }) => name,
  );
  return survey.screenshots.flatMap((wanted) => {
    const named = byName.get(wanted.name) ?? [];
    const existing = named.find(({ id }) => id === ledger.get(wanted.name)?.id) ?? named[0];
    return existing ? { wanted, remote: existing } : [];
  });
}

/** The screenshots that have something to tell, each with the tags that it is to have. */
export function screenshotsDue({ survey, storyList, remote, naming, limit }: Situation): Wanted[] {
  const mayDelete = deletionRule(survey.slots, storyList, naming);
  const surveyed = new Set(survey.screenshots.map(({ name }) => name));
  const untouched = remote.filter(({ name }) => !surveyed.has(name) && !mayDelete(name));
  return trim(
    survey.screenshots,
    untouched.flatMap(({ tags }) => tags),
    limit,
  );
}

/** @param samePictures The screenshots without a current record that were seen to have our picture. */
export function planUpload(situation: Situation, samePictures: ReadonlySet<number>): Plan {
  const { survey, storyList, remote, ledger, naming, finder } = situation;
  const due = new Map(screenshotsDue(situation).map((wanted) => [wanted.name, wanted]));
  const mayBeOneOf = (screenshots: Wanted[], stringId: number): boolean =>
    screenshots.some(({ unmatched }) => unmatched.some((message) => finder.mayHaveBeen(message, stringId)));

  const updates = counterpartsIn(situation)
    .map(({ wanted, remote: existing }) => {
      const entry = ledger.get(wanted.name);
      return updateOf(due.get(wanted.name) ?? { ...wanted, tags: [] }, existing, {
        entry,
        hasSamePicture: isCurrent(entry, existing)
          ? entry.picture === wanted.frame.picture
          : samePictures.has(existing.id),
        mayBeUnmatched: (stringId) => mayBeOneOf([wanted], stringId),
      });
    })
    .filter(isWorthKeeping);

  const staying = new Map(updates.map((update) => [update.remote.name, update.remote]));
  const mayDelete = deletionRule(survey.slots, storyList, naming);
  // A namespace can have its name from a catalog, so a screenshot's name can change just because that is not found.
  const bySlot = groupBy(survey.screenshots, slotLabel);
  const tagged = new Set([...due.values()].flatMap(({ tags }) => tags.map(({ stringId }) => stringId)));
  const hasNoSuccessor = ({ name, tags }: RemoteScreenshot): boolean => {
    const { story, viewport } = naming.parse(name) ?? {};
    const unsent = (bySlot.get(`${story} ${viewport}`) ?? []).filter((other) => !staying.has(other.name));
    return tags.some(({ stringId }) => !tagged.has(stringId) && mayBeOneOf(unsent, stringId));
  };

  return {
    creations: sortedBy(due.values(), ({ name }) => name).filter(({ name }) => !staying.has(name)),
    updates: sortedBy(updates, ({ wanted }) => wanted.name),
    deletions: sortedBy(remote, ({ name }) => name).filter(
      (one) => !staying.has(one.name) && mayDelete(one.name) && !hasNoSuccessor(one),
    ),
    duplicates: remote.filter((one) => (staying.get(one.name) ?? one) !== one && !hasPeoplesTags(one, undefined)),
  };
}

/** One that we have no tag for stays for the sake of people's tags, or if its strings were not found. */
function isWorthKeeping({ wanted, theirs, owed, kept }: Update): boolean {
  return wanted.possibleTags.length === 0 || [wanted.tags, theirs, owed, kept].some(({ length }) => length > 0);
}

const slotLabel = ({ storyId, viewport }: Slot): string => `${safeName(storyId)} ${safeName(viewport)}`;

/** Says of a screenshot that is not wanted whether we know enough to delete it. */
function deletionRule(captured: Slot[], list: StoryList | undefined, naming: Naming): (name: string) => boolean {
  const failed = new Set(list?.failures.map(({ storyId }) => safeName(storyId)));
  const good = new Set(captured.map(slotLabel));
  const withCapture = new Set(captured.map(({ storyId }) => safeName(storyId)));
  const stories = new Set(list?.stories.map(({ id }) => safeName(id)));
  const viewports = new Set(list?.viewports.map(safeName));

  return (name) => {
    const { story = '', viewport = '' } = naming.parse(name) ?? {};
    if (list?.shard || failed.has(story)) return false;
    if (good.has(`${story} ${viewport}`)) return true;
    if (!list || isFromTest(story)) return false;
    return !stories.has(story) || (!viewports.has(viewport) && withCapture.has(story));
  };
}
