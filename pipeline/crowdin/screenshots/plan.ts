/** From the output folder, Crowdin's list and the record of uploads to what must be written. It writes nothing. */
import { sortedBy } from '../../shared/collections.ts';
import type { RemoteScreenshot } from '../client/api.ts';
import { goneTest, slotLabel } from './due.ts';
import type { PictureMatch } from './picture-match.ts';
import { mayBeUnmatched } from './same-name.ts';
import { hasPeoplesWork, pictureTimesIn } from './ownership.ts';
import { choosePair, type Candidates } from './pairing.ts';
import type { UploadState } from './state.ts';
import { stringsOf } from './tags.ts';
import { updateOf, type Pair, type Update } from './update.ts';
import type { LocalScreenshot } from './local-state.ts';

/** A screenshot that differs from the folder, and why it stays as it is. */
export interface LeftAlone {
  name: string;
  reason: string;
}

export interface Plan {
  creations: LocalScreenshot[];
  /** One for each screenshot that is to match the folder, even if there is nothing to write. */
  updates: Update[];
  deletions: RemoteScreenshot[];
  leftAlone: LeftAlone[];
}

const PROVISIONAL = "its story had not finished loading in this folder's capture";
const NOT_RECORDED = "no story gives it, but it is not in this folder's record of uploads. --prune deletes it";
const PEOPLES_WORK = "no story gives it, but it has a person's tag. --prune deletes it";

/** @param prunes Whether to delete all that no story gives, also what we cannot show to be ours. */
export function planUpload(
  state: UploadState,
  candidates: Candidates[],
  matches: Map<Pair, PictureMatch>,
  prunes: boolean,
): Plan {
  const plan: Plan = { creations: [], updates: [], deletions: [], leftAlone: [] };
  const staying: Pair[] = [];
  const pictureTimeOf = pictureTimesIn(state.remote);
  const unless = (reason: string | undefined, name: string, act: () => unknown): unknown =>
    reason ? plan.leftAlone.push({ name, reason }) : act();

  for (const one of sortedBy(candidates, ({ wanted }) => wanted.name)) {
    const { wanted } = one;
    const pair = choosePair(one, matches);
    if (pair) {
      const update = updateOf(pair, {
        match: matches.get(pair),
        pictureTime: pictureTimeOf(pair.remote),
        mayBeUnmatched: (stringId) => mayBeUnmatched(state, [wanted], stringId),
      });
      if (!isWorthKeeping(update)) continue;
      staying.push(pair);
      unless(objectionToUpdate(state, update), pair.remote.name, () => plan.updates.push(update));
    } else if (wanted.tags.length > 0)
      unless(objectionToCreation(state, one), wanted.name, () => plan.creations.push(wanted));
  }

  for (const remote of obsoleteScreenshots(state, candidates, staying))
    unless(prunes ? undefined : objectionToDeletion(state, remote), remote.name, () => plan.deletions.push(remote));
  return plan;
}

/** One that we have no tag for stays for the sake of people's tags, or if its strings were not found. */
function isWorthKeeping({ wanted, theirs, claimed, kept }: Update): boolean {
  return wanted.possibleTags.length === 0 || [wanted.tags, theirs, claimed, kept].some(({ length }) => length > 0);
}

function objectionToUpdate({ permissions }: UploadState, { kind, wanted, remote }: Update): string | undefined {
  // A screenshot with no tag is of no use to anyone, so any run may finish it.
  if (kind === 'none' || kind === 'hold' || remote.tags.length === 0) return undefined;
  return wanted.isProvisional ? PROVISIONAL : permissions.objectionToChanging(remote, wanted.revision);
}

/** Adding loses nothing, but an old folder must not bring back what is gone, or put its picture beside a newer one. */
function objectionToCreation(
  { permissions, log, remote }: UploadState,
  { wanted, inDoubt }: Candidates,
): string | undefined {
  const { name, revision } = wanted;
  const entry = log.entries.get(name);
  if (inDoubt.length > 0 && wanted.isProvisional) return PROVISIONAL;
  return (
    inDoubt.map((other) => permissions.objectionToChanging(other, revision)).find(Boolean) ??
    (entry && permissions.objectionToRestoring(entry, revision, remote))
  );
}

function objectionToDeletion(
  { permissions, log, naming, local }: UploadState,
  remote: RemoteScreenshot,
): string | undefined {
  const entry = log.entryOf(remote);
  if (!entry) return NOT_RECORDED;
  if (hasPeoplesWork(remote, entry)) return PEOPLES_WORK;
  const { story, viewport } = naming.parse(remote.name) ?? {};
  const slot = local.slots.find((one) => slotLabel(one) === `${story} ${viewport}`);
  return permissions.objectionToChanging(remote, slot?.revision ?? local.revision);
}

/** Those of the selected stories that no capture calls for. */
function obsoleteScreenshots(state: UploadState, candidates: Candidates[], staying: Pair[]): RemoteScreenshot[] {
  const { remote, naming, isSelected } = state;
  const isGone = goneTest(state);
  const stays = new Set(staying.map((pair) => pair.remote));
  const paired = new Set(staying.map(({ wanted }) => wanted));
  const wanted = candidates.map((one) => one.wanted);
  const unsentBySlot = Map.groupBy(
    wanted.filter((one) => !paired.has(one)),
    slotLabel,
  );
  const tagged = stringsOf(wanted.flatMap(({ tags }) => tags));

  return sortedBy(remote, ({ name }) => name).filter((one) => {
    const { story = '', viewport } = naming.parse(one.name) ?? {};
    if (stays.has(one) || !isSelected(story) || !isGone(one.name)) return false;
    // A namespace can have its name from a catalog, so a screenshot's name can change just because that is not found.
    const unsent = unsentBySlot.get(`${story} ${viewport}`) ?? [];
    return !one.tags.some(({ stringId }) => !tagged.has(stringId) && mayBeUnmatched(state, unsent, stringId));
  });
}
