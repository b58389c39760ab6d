import { slotKey, type Slot } from '../../output/folder.ts';
import type { Explored } from '../../output/format.ts';
import type { Story } from '../../stories/story.ts';
import { Precedents } from './precedents.ts';

/** What exploring did in each of a run's stories, whether in this run or in an earlier one. */
export class Explorations {
  private readonly bySlot = new Map<string, Explored | undefined>();

  constructor(
    private readonly stories: Story[],
    private readonly viewports: string[],
  ) {}

  set(slot: Slot, explored: Explored | undefined): void {
    this.bySlot.set(slotKey(slot), explored);
  }

  /** By viewport. Only the `pending` slots are still to be settled. */
  precedentsWithout(pending: Slot[]): Map<string, Precedents> {
    const open = new Set(pending.map(slotKey));
    const precedentsAt = (viewport: string): Precedents => {
      const precedents = new Precedents(this.stories);
      for (const { id: storyId } of this.stories) {
        const key = slotKey({ storyId, viewport });
        if (!open.has(key)) precedents.settle(storyId, this.bySlot.get(key));
      }
      return precedents;
    };
    return new Map(this.viewports.map((viewport) => [viewport, precedentsAt(viewport)]));
  }

  /** The captures that skipped a path which they could not skip now, as the stories before them have changed or gone. */
  async outdated(): Promise<(Slot & Pick<Story, 'file' | 'tests'>)[]> {
    const outdated = [];
    for (const [viewport, precedents] of this.precedentsWithout([])) {
      for (const { id: storyId, file, tests } of this.stories) {
        const { hidden = [], skipped = {} } = this.bySlot.get(slotKey({ storyId, viewport })) ?? {};
        const maySkip = await precedents.of(storyId, hidden);
        if (!Object.entries(skipped).every(([path, isOpener]) => maySkip(path, isOpener)))
          outdated.push({ storyId, viewport, file, tests });
      }
    }
    return outdated;
  }
}
