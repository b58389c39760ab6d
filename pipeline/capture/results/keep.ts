/** Writes a new capture to the output folder, without letting one that went wrong replace a good one. */
import { keyOf } from '../../../decorators/protocol/index.ts';
import type { OutputFolder, StoredFrame } from '../../output/folder.ts';
import type { CaptureFile, CaptureRecord, Inputs, Mishap, Sameness } from '../../output/format.ts';
import { isOwnFrame, isPage } from '../../output/names.ts';
import { hashOf } from '../../shared/hash.ts';
import type { Draft, DraftFrame } from './store.ts';

export interface Kept {
  frames: StoredFrame[];
  /** What went wrong, and has the story captured again in the next run. */
  mishaps: Mishap[];
  /** The earlier capture stays in the place of the new one. */
  isEarlier: boolean;
}

const NOTHING_SAME: Sameness = { file: false, code: false, story: false, inputs: false };

export function keepCapture(folder: OutputFolder, draft: Draft, samenessOf?: (then: Inputs) => Sameness): Kept {
  const { record, frames } = draft;
  const { earlier, earlierFrames } = readEarlier(folder, draft);
  const same = (earlier?.inputs && samenessOf?.(earlier.inputs)) ?? NOTHING_SAME;
  const good = earlier?.isProvisional ? undefined : earlier;
  const boxed = new Set(draft.messages.filter(({ boxes }) => boxes.length > 0).map(keyOf));
  const showsMore = (frame: DraftFrame): boolean => boxedKeysOf(frame).some((key) => !boxed.has(key));

  const isOutage = good !== undefined && earlierFrames.some(showsMore) && blamesServer(draft, good, same);
  const usual = draft.mishaps.filter((mishap) => isUsual(mishap, earlier) && !(mishap.kind === 'wait' && isOutage));
  const mishaps = draft.mishaps.filter((mishap) => !usual.includes(mishap));
  const notes = { mishaps: orNone(mishaps), usualMishaps: orNone(usual) };
  const timedOut = mishaps.some(({ kind }) => kind === 'wait');

  // A second look that only confirms the first must not cause an upload.
  const isConfirmed = earlier?.isProvisional && same.inputs && usual.some(({ kind }) => kind === 'wait');
  if (earlier && (timedOut ? good : isConfirmed)) {
    folder.writeRecord({
      ...earlier,
      ...notes,
      ...(timedOut && { usualMishaps: earlier.usualMishaps }),
      isProvisional: undefined,
    });
    return { frames: earlier.frames, mishaps, isEarlier: true };
  }

  // A dev server does not say what has changed, but the very same frames do.
  if (good?.inputs && !record.inputs && !record.explored && draft.mishaps.length === 0 && confirms(draft, good))
    return { frames: good.frames, mishaps, isEarlier: true };

  const missing = earlierFrames.filter(({ name }) => !frames.some((frame) => frame.name === name));
  const whole = { ...record, ...notes, isProvisional: timedOut || undefined };
  if (earlier?.inputs && record.inputs && same.story && leavesOutExploring(draft, earlier)) {
    // The explored frames depend on more components and strings than this capture has seen.
    const { tool, browser, settings, staticFiles } = record.inputs;
    const inputs = { ...earlier.inputs, tool, browser, settings, staticFiles, explore: undefined };
    const stored = folder.write(
      { ...whole, inputs, explored: earlier.explored },
      [...frames, ...missing],
      draft.strayPicture,
    );
    return { frames: stored, mishaps, isEarlier: false };
  }
  // Nothing says whether a page has changed, so only exploring can tell that one of its frames is no longer due.
  if (isPage(record.storyId) && earlier?.explored && !record.explored) {
    const explored = missing.filter(({ name }) => !isOwnFrame(name));
    const stored = folder.write({ ...whole, explored: earlier.explored }, [...frames, ...explored], draft.strayPicture);
    return { frames: stored, mishaps, isEarlier: false };
  }
  // A test or an action that failed has not shown whether its frame is still due.
  const unproven = draft.mishaps.some(({ kind }) => kind !== 'wait') ? missing.filter(showsMore) : [];
  return { frames: folder.write(whole, [...frames, ...unproven], draft.strayPicture), mishaps, isEarlier: false };
}

/** For the frames of a story that has failed. They join its earlier capture, or else make an incomplete one. */
export function addToCapture(folder: OutputFolder, draft: Draft, reason: string): StoredFrame[] {
  const { earlier, earlierFrames } = readEarlier(folder, draft);
  const frames = new Map([...earlierFrames, ...draft.frames].map((frame) => [frame.name, frame]));
  const record = { ...draft.record, ...earlier, strayText: undefined, strayPicture: undefined };
  return folder.write({ ...record, mishaps: [{ kind: 'test', reason }] }, [...frames.values()]);
}

/** Undefined if there is no capture whose files are all sound. */
function readEarlier(
  folder: OutputFolder,
  { record }: Draft,
): { earlier?: CaptureRecord; earlierFrames: DraftFrame[] } {
  const earlier = folder.readRecord(record);
  if (!earlier || earlier.skipped) return { earlierFrames: [] };
  const earlierFrames = earlier.frames.flatMap((frame) => {
    const files = folder.readFrame(earlier, frame);
    return files ? { name: frame.name, files } : [];
  });
  return earlierFrames.length === earlier.frames.length ? { earlier, earlierFrames } : { earlierFrames: [] };
}

/**
 * A mishap that happens in two runs in a row is how the story behaves, as with a request that is meant to hang. A
 * failed test never counts as that.
 */
function isUsual({ kind, reason }: Mishap, earlier: CaptureRecord | undefined): boolean {
  const { mishaps = [], usualMishaps = [] } = earlier ?? {};
  // After a timeout the next try waits longer, so whatever is pending then is not merely slow.
  if (kind === 'wait' && mishaps.some((other) => other.kind === 'wait')) return true;
  return kind !== 'test' && [...mishaps, ...usualMishaps].some((other) => other.reason === reason);
}

/** Whether a timeout means that a server is down. It does not if an edit has turned the story into a loading state. */
function blamesServer({ record }: Draft, good: CaptureRecord, same: Sameness): boolean {
  const awaitsRequest = ({ stillLoading }: Draft['record']): boolean => Boolean(stillLoading?.pendingRequests.length);
  return same.code || (same.file && awaitsRequest(record) && !awaitsRequest(good));
}

/** The earlier capture was explored and this one was not, and no setting has made the story look otherwise. */
function leavesOutExploring({ record, frames }: Draft, earlier: CaptureRecord): boolean {
  if (record.explored || !earlier.explored) return false;
  const hasSamePicture = frames[0] && hashOf(frames[0].files.picture) === earlier.frames[0]?.picture;
  return hasSamePicture || record.inputs?.settings === earlier.inputs?.settings;
}

/** Whether the earlier capture has just these frames, and beside them only what exploring added. */
function confirms({ frames }: Draft, earlier: CaptureRecord): boolean {
  const isStored = ({ name, files }: DraftFrame): boolean =>
    earlier.frames.some(
      (one) => one.name === name && one.picture === hashOf(files.picture) && one.capture === hashOf(files.capture),
    );
  const isWhole = earlier.explored !== undefined || frames.length === earlier.frames.length;
  return frames.length > 0 && isWhole && !earlier.mishaps && frames.every(isStored);
}

function boxedKeysOf({ files }: DraftFrame): string[] {
  const { messages } = JSON.parse(files.capture.toString()) as CaptureFile;
  return messages.filter(({ boxes }) => boxes.length > 0).map(keyOf);
}

const orNone = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);
