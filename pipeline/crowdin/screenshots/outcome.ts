import type { History } from '../../output/history.ts';
import { sortedBy, uniqueBy } from '../../shared/collections.ts';
import type { Survey, Wanted } from './wanted.ts';

/** What the gallery is to know of an upload. `present` are the screenshots that Crowdin now has as we do. */
export function outcomeOf({ strings }: Survey, present: Wanted[]): Pick<History['upload'], 'frames' | 'strings'> {
  const frames = present.map(({ storyId, viewport, frame: { name, picture } }) => ({
    storyId,
    viewport,
    frame: name,
    picture,
  }));
  return {
    frames: sortedBy(
      uniqueBy(frames, (one) => JSON.stringify(one)),
      (one) => JSON.stringify(one),
    ),
    strings,
  };
}
