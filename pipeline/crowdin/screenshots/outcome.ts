/** What the gallery is to know of an upload: how Crowdin now has each frame, and each message's string. */
import type { OutputFolder } from '../../output/folder.ts';
import { frameKey, hashOfBoxes, readLast, type History } from '../../output/history.ts';
import { safeName } from '../../output/names.ts';
import { sortedBy } from '../../shared/collections.ts';
import type { Batch } from './batch.ts';
import { pictureLabel, type LocalScreenshot } from './local-state.ts';
import type { Plan } from './plan.ts';
import type { UploadState } from './state.ts';

type Frame = History['upload']['frames'][number];
type Standing = Pick<Frame, 'state' | 'reason'>;

/** A frame with several namespaces has a screenshot for each, and the first of these that any is in stands for it. */
const WORST_FIRST: Frame['state'][] = ['outdated', 'different', 'absent', undefined];

/** @param due All that was to be done, also what a safeguard held back. */
export function outcomeOf(
  state: UploadState,
  due: Plan,
  batch: Batch,
  folder: OutputFolder,
): Omit<History['upload'], 'formatVersion' | 'date'> {
  const { local, isSelected } = state;
  const standingOf = standingsAfter(state, due, batch);
  const selected = local.screenshots.filter(({ storyId }) => isSelected(safeName(storyId)));
  const frames = [...Map.groupBy(selected, pictureLabel).values()].flatMap((own): Frame[] => {
    const standings = own.flatMap((screenshot) => standingOf(screenshot) ?? []);
    const [worst] = standings.sort((a, b) => WORST_FIRST.indexOf(a.state) - WORST_FIRST.indexOf(b.state));
    const [{ storyId, viewport, frame }] = own as [LocalScreenshot];
    const capture = worst && folder.readCapture({ storyId, viewport }, frame);
    return capture
      ? [{ storyId, viewport, frame: frame.name, picture: frame.picture, boxes: hashOfBoxes(capture), ...worst }]
      : [];
  });
  const isUntouched = (story: string): boolean => !isSelected(story) || local.damagedStories.has(story);
  const others = readLast(folder, 'upload')?.frames.filter(({ storyId }) => isUntouched(safeName(storyId))) ?? [];
  return { frames: sortedBy([...others, ...frames], frameKey), failures: batch.failed, strings: local.strings };
}

/** Undefined for a screenshot that Crowdin neither has nor was to get. */
function standingsAfter(
  { remote, log }: UploadState,
  due: Plan,
  batch: Batch,
): (one: LocalScreenshot) => Standing | undefined {
  const updates = new Map(due.updates.map((update) => [update.wanted.name, update]));
  const creations = new Set(due.creations.map(({ name }) => name));
  const listed = new Set(remote.map(({ name }) => name));
  const failures = new Map(batch.failed.map(({ name, reason }) => [name, `The upload failed: ${reason}`]));
  const leftAlone = new Map(
    [...due.leftAlone, ...batch.leftAlone].map(({ name, reason }) => [name, `Left alone: ${reason}`]),
  );

  return ({ name }) => {
    const update = updates.get(name);
    const isDue = update !== undefined || creations.has(name);
    if (update?.kind === 'none' || (isDue && batch.succeeded.has(name))) return {};
    const reason = failures.get(name) ?? leftAlone.get(name);
    if (update && !leftAlone.has(name)) return { state: 'outdated', reason };
    // A new screenshot's picture may have arrived, and not its tags.
    const isThere = (listed.has(name) && !batch.succeeded.has(name)) || (isDue && log.entries.get(name)?.writingSince);
    if (isThere) return { state: 'different', reason };
    return isDue || reason ? { state: 'absent', reason } : undefined;
  };
}
