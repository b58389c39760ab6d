import { slotKey, type Slot } from '../../output/folder.ts';
import type { Explored } from '../../output/format.ts';
import type { Story } from '../../stories/story.ts';
import { EarlierStories } from './earlier-stories.ts';

/** In a Storybook that has no more, it takes little time to try every control in every story. */
const MAX_STORIES_EXPLORED_ALONE = 100;

/** What exploring did in each of a run's stories, whether in this run or in an earlier one. */
export class Explorations {
  private readonly bySlot = new Map<string, Explored | undefined>();

  constructor(
    private readonly stories: Story[],
    private readonly viewports: string[],
  ) {}

  /** Undefined unless the run's stories share the work of exploring. */
  static of(
    run: { stories: Story[]; included: Story[]; viewports: string[] },
    explores: boolean,
  ): Explorations | undefined {
    const isShared = explores && run.included.length > MAX_STORIES_EXPLORED_ALONE;
    return isShared ? new Explorations(run.stories, run.viewports) : undefined;
  }

  set(slot: Slot, explored: Explored | undefined): void {
    this.bySlot.set(slotKey(slot), explored);
  }

  /** By viewport. Only the `pending` slots are still to be settled. */
  earlierStoriesFor(pending: Slot[]): Map<string, EarlierStories> {
    const open = new Set(pending.map(slotKey));
    const earlierAt = (viewport: string): EarlierStories => {
      const earlierStories = new EarlierStories(this.stories);
      for (const { id: storyId } of this.stories) {
        const key = slotKey({ storyId, viewport });
        if (!open.has(key)) earlierStories.settle(storyId, this.bySlot.get(key));
      }
      return earlierStories;
    };
    return new Map(this.viewports.map((viewport) => [viewport, earlierAt(viewport)]));
  }

  /** The captures that skipped a path which they could not skip now, as the stories before them have changed or gone. */
  async outdated(): Promise<(Slot & Pick<Story, 'file' | 'tests'>)[]> {
    const outdated = [];
    for (const [viewport, earlierStories] of this.earlierStoriesFor([])) {
      for (const { id: storyId, file, tests } of this.stories) {
        const { hidden = [], skipped = {} } = this.bySlot.get(slotKey({ storyId, viewport })) ?? {};
        const maySkip = await earlierStories.of(storyId, hidden);
        if (!Object.entries(skipped).every(([path, isOpener]) => maySkip(path, isOpener)))
          outdated.push({ storyId, viewport, file, tests });
      }
    }
    return outdated;
  }
}
