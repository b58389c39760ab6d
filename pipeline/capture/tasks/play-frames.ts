/** Frames for the strings that a `play` function shows on its way, and that are gone by its end. */
import { keyOf, type Capture, type Moment, type Stop } from '../../../decorators/protocol/index.ts';
import { headlineOf } from '../../shared/words.ts';
import {
  addIfNew,
  boxedKeysIn,
  nameAfterKey,
  newsIn,
  withoutHidden,
  type Photographed,
} from '../exploring/further-frames.ts';
import type { Result } from '../scheduling/task.ts';

/** Each plays the story again, and a text that gets no box would have it tried at every turn. */
const MAX_FRUITLESS = 6;

/** @param photograph Plays the story up to the stop. */
export async function addPlayFrames(
  story: Photographed,
  moments: Moment[],
  photograph: (stop: Stop) => Promise<Result<Capture>>,
): Promise<void> {
  let fruitless = 0;
  // A later moment may still show what an earlier one has brought up.
  for (const { text, keys } of moments.toReversed()) {
    if (new Set(keys).isSubsetOf(boxedKeysIn(story.value.frames))) continue;
    // Only what does not outlast the page's timers and requests is caught before they end.
    for (const freezes of [false, true]) {
      if (fruitless === MAX_FRUITLESS) return;
      const stop = { text, freezes };
      if (addFrames(story, keys, stop, await photograph(stop))) break;
      fruitless++;
    }
  }
}

/** Returns whether any of the keys has got a box. */
function addFrames(story: Photographed, keys: string[], stop: Stop, result: Result<Capture>): boolean {
  const capture = story.value;
  const { frames, mishaps } = capture;
  if (result.status === 'failed')
    mishaps.push({ kind: 'action', reason: `Playing it again for a frame failed: ${headlineOf(result.reason)}` });
  if (result.status !== 'done') return false;
  const { value, pictures } = result;
  const { length: before } = frames;
  for (const frame of value.frames) {
    const first = newsIn(frame, frames).find((message) => keys.includes(keyOf(message)));
    if (first) addIfNew(story, { ...withoutHidden(frame), name: nameAfterKey('play', first.key, frames) }, pictures);
  }
  // A page that is frozen never comes to rest.
  if (!stop.freezes) mishaps.push(...value.mishaps);
  capture.instances = { ...value.instances, ...capture.instances };
  capture.lookups.push(...value.lookups);
  capture.components.push(...value.components);
  const added = frames[before];
  if (added) (capture.stops ??= []).push([added.name, stop]);
  return added !== undefined;
}
