/** A pure function from the output folder, Crowdin's list and the record of uploads to what must be written. */
import { scaleBox, type Size } from '../../shared/pictures.ts';
import type { Slot } from '../../output/folder.ts';
import type { StoryList } from '../../output/format.ts';
import { isFromTest, safeName } from '../../output/names.ts';
import { groupBy, sortedBy, unique, uniqueBy } from '../../shared/collections.ts';
import type { RemoteScreenshot, Tag } from '../client/api.ts';
import type { LedgerEntry } from './ledger.ts';
import type { Naming } from './names.ts';
import { trim } from './trim.ts';
import { tagLabel, type Survey, type Wanted } from './wanted.ts';

export type Write =
  | { kind: 'create'; wanted: Wanted }
  /** `theirs` are the tags that people added, as they are to be kept. */
  | { kind: 'replace' | 'retag'; wanted: Wanted; remote: RemoteScreenshot; theirs: Tag[] };

export interface Plan {
  writes: Write[];
  unchanged: string[];
  deletions: RemoteScreenshot[];
  /** Second screenshots of a name that we keep, as two runs at once can leave. */
  duplicates: RemoteScreenshot[];
  /** The deletions are so many that a mistake is the likelier cause. */
  isMassDeletion: boolean;
}

export interface Situation {
  survey: Survey;
  storyList: StoryList | undefined;
  /** Only ours. */
  remote: RemoteScreenshot[];
  ledger: ReadonlyMap<string, LedgerEntry>;
  naming: Naming;
  cap?: number;
}

const MASS_DELETION = { count: 25, share: 1 / 5 };

export function planUpload({ survey, storyList, remote, ledger, naming, cap }: Situation): Plan {
  const mayDelete = deletionRule(survey.slots, storyList, naming);
  const surveyed = new Set(survey.screenshots.map(({ name }) => name));
  const untouched = remote.filter(({ name }) => !surveyed.has(name) && !mayDelete(name));
  const wanted = sortedBy(
    trim(
      survey.screenshots,
      untouched.flatMap(({ tags }) => tags),
      cap,
    ),
    ({ name }) => name,
  );

  const plan: Plan = { writes: [], unchanged: [], deletions: [], duplicates: [], isMassDeletion: false };
  const remoteByName = groupBy(
    remote.toSorted((a, b) => a.id - b.id),
    ({ name }) => name,
  );
  for (const screenshot of wanted) {
    const entry = ledger.get(screenshot.name);
    const named = remoteByName.get(screenshot.name) ?? [];
    const existing = named.find(({ id }) => id === entry?.id) ?? named[0];
    remoteByName.delete(screenshot.name);
    plan.duplicates.push(...named.filter((other) => other !== existing));

    // A picture without tags reaches no translator, so it waits for its strings.
    if (!existing && screenshot.tags.length === 0) continue;
    const write = existing
      ? updateOf(screenshot, existing, entry?.id === existing.id ? entry : undefined)
      : { kind: 'create' as const, wanted: screenshot };
    if (write) plan.writes.push(write);
    else plan.unchanged.push(screenshot.name);
  }

  plan.deletions = sortedBy([...remoteByName.values()].flat(), ({ name }) => name).filter(({ name }) =>
    mayDelete(name),
  );
  plan.isMassDeletion = plan.deletions.length > Math.max(MASS_DELETION.count, remote.length * MASS_DELETION.share);
  return plan;
}

/** Our tags in the pixels of the picture as Crowdin stored it, which may be smaller. */
export function tagsAt(size: Size, { tags, size: own }: Wanted): Tag[] {
  return uniqueBy(
    tags.map(({ stringId, position }) =>
      position ? { stringId, position: scaleBox(position, own, size) } : { stringId },
    ),
    tagLabel,
  );
}

function updateOf(wanted: Wanted, remote: RemoteScreenshot, entry: LedgerEntry | undefined): Write | undefined {
  // Without a record a person's tag cannot be told from a stale one of ours, and a wrong tag is the worse loss.
  if (!entry) return { kind: 'replace', wanted, remote, theirs: [] };
  const present = new Set(remote.tags.map(tagLabel));
  const ours = tagsAt(remote.size, wanted);
  const mayBeOurs = new Set([...entry.ours, ...ours.map(tagLabel)]);
  const theirs = remote.tags.filter((tag) => !mayBeOurs.has(tagLabel(tag)));

  // A box of ours that has moved means that another machine uploaded another picture.
  const missing = new Set(entry.ours.filter((label) => !present.has(label)).map((label) => parseInt(label)));
  const movedElsewhere = theirs.some(({ stringId, position }) => position && missing.has(stringId));
  if (entry.picture !== wanted.frame.picture || movedElsewhere) {
    const ourStrings = new Set([...ours.map(({ stringId }) => stringId), ...missing]);
    const strings = unique([
      ...theirs.map(({ stringId }) => stringId).filter((id) => !ourStrings.has(id)),
      ...(entry.theirs ?? []),
    ]);
    return { kind: 'replace', wanted, remote, theirs: strings.map((stringId) => ({ stringId })) };
  }
  const isCurrent =
    remote.tags.length === ours.length + theirs.length && ours.every((tag) => present.has(tagLabel(tag)));
  return isCurrent ? undefined : { kind: 'retag', wanted, remote, theirs };
}

/** Says of a screenshot that is not wanted whether we know enough to delete it. */
function deletionRule(captured: Slot[], list: StoryList | undefined, naming: Naming): (name: string) => boolean {
  const labelOf = ({ storyId, viewport }: Slot): string => `${safeName(storyId)} ${safeName(viewport)}`;
  const failed = new Set(list?.failures.map(({ storyId }) => safeName(storyId)));
  const good = new Set(captured.map(labelOf));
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
