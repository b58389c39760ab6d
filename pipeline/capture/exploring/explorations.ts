import { slotKey, type Slot } from '../../output/folder.ts';
import type { Explored } from '../../output/format.ts';
import type { Story } from '../../stories/story.ts';
import type { Aim } from './aim.ts';
import { EarlierStories } from './earlier-stories.ts';
import { NO_PAST, skipsAfter } from './history.ts';

/** In a Storybook that has no more, it takes little time to explore each story by itself. */
const MAX_STORIES_EXPLORED_ALONE = 100;

/** What exploring did in each of a run's stories, whether in this run or in an earlier one. */
export class Explorations {
  private readonly bySlot = new Map<string, { explored?: Explored; components?: string[] }>();

  constructor(private readonly run: { stories: Story[]; included: Story[]; viewports: string[] }) {}

  /** @param components Those that rendered. */
  set(slot: Slot, explored: Explored | undefined, components: string[] | undefined): void {
    this.bySlot.set(slotKey(slot), { explored, components });
  }

  /** By viewport, if the stories share the work. Only the `pending` slots are still to be settled. */
  earlierStoriesFor(pending: Slot[]): Map<string, EarlierStories> | undefined {
    const { stories, included, viewports } = this.run;
    if (included.length <= MAX_STORIES_EXPLORED_ALONE) return undefined;
    const open = new Set(pending.map(slotKey));
    const earlierAt = (viewport: string): EarlierStories => {
      const earlierStories = new EarlierStories(stories);
      for (const { id: storyId } of stories) {
        const key = slotKey({ storyId, viewport });
        if (!open.has(key)) earlierStories.settle(storyId, this.bySlot.get(key)?.explored);
      }
      return earlierStories;
    };
    return new Map(viewports.map((viewport) => [viewport, earlierAt(viewport)]));
  }

  /**
   * The captures that left out a path or a string which they could not leave out now: the stories before them have
   * changed or gone, or there is a new string within their reach.
   */
  async outdated(aim: Aim): Promise<(Slot & Pick<Story, 'file' | 'tests'>)[]> {
    const earlierStories = this.earlierStoriesFor([]);
    const outdated = [];
    for (const viewport of this.run.viewports) {
      // The first story that wants a string will most likely find it, so the others wait for the next round.
      const claimed = new Set<string>();
      for (const { id: storyId, file, tests } of this.run.stories) {
        const { explored, components = [] } = this.bySlot.get(slotKey({ storyId, viewport })) ?? {};
        if (!explored) continue;
        const { hidden, skipped, left = [], found = [], missed } = explored;
        const past = (await earlierStories?.get(viewport)?.of(storyId)) ?? NO_PAST;
        const maySkip = skipsAfter(past, hidden);
        const lacking = [
          ...new Set(left).difference(new Set(past.boxedKeys)),
          ...(missed ? new Set(aim.wantedIn({ file, components, found }, past)).difference(new Set(missed)) : []),
        ].filter((one) => !claimed.has(one));
        if (lacking.length === 0 && Object.entries(skipped).every(([path, isOpener]) => maySkip(path, isOpener)))
          continue;
        outdated.push({ storyId, viewport, file, tests });
        if (earlierStories) for (const one of lacking) claimed.add(one);
      }
    }
    return outdated;
  }
}
