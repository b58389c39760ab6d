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
  const { frames, mishaps, instances } = story.value;
  const lacking = (keys: string[]): number => new Set(keys).difference(boxedKeysIn(frames)).size;
  let fruitless = 0;
  // A later moment may still show what an earlier one has brought up.
  for (const { text, keys } of moments.toReversed()) {
    const before = lacking(keys);
    // Only what does not outlast the page's timers and requests is caught before they end.
    for (const freezes of [false, true]) {
      if (before === 0 || lacking(keys) < before || fruitless >= MAX_FRUITLESS) break;
      const result = await photograph({ text, freezes });
      if (result.status === 'failed')
        mishaps.push({ kind: 'action', reason: `Playing it again for a frame failed: ${headlineOf(result.reason)}` });
      if (result.status !== 'done') break;
      const { value, pictures } = result;
      for (const frame of value.frames) {
        const first = newsIn(frame, frames).find((message) => keys.includes(keyOf(message)));
        if (first)
          addIfNew(story, { ...withoutHidden(frame), name: nameAfterKey('play', first.key, frames) }, pictures);
      }
      if (lacking(keys) === before) fruitless++;
      if (!freezes) mishaps.push(...value.mishaps);
      Object.assign(instances, { ...value.instances, ...instances });
      story.value.lookups.push(...value.lookups);
      story.value.components.push(...value.components);
    }
  }
}
