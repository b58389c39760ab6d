import type { History } from '../../output/history.ts';
import { safeName } from '../../output/names.ts';
import { sortedBy, uniqueBy } from '../../shared/collections.ts';
import type { Plan } from './plan.ts';
import type { UploadState } from './state.ts';

/** What the gallery is to know of an upload: the frames that Crowdin now has as we do, and each message's string. */
export function outcomeOf(
  { local: { strings }, isSelected }: UploadState,
  { creations, updates }: Plan,
  earlier: History['upload'] | undefined,
): Pick<History['upload'], 'frames' | 'strings'> {
  const present = [...creations, ...updates.filter(({ kind }) => kind !== 'hold').map(({ wanted }) => wanted)];
  const frames = [
    ...(earlier?.frames.filter(({ storyId }) => !isSelected(safeName(storyId))) ?? []),
    ...present.map(({ storyId, viewport, frame: { name, picture } }) => ({ storyId, viewport, frame: name, picture })),
  ];
  return {
    frames: sortedBy(
      uniqueBy(frames, (one) => JSON.stringify(one)),
      (one) => JSON.stringify(one),
    ),
    strings,
  };
}
