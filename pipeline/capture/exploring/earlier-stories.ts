/**
 * Lets a story skip the strings that earlier stories have found, and the controls that they have tried in vain.
 * Every list of an app may have the same
 * "Columns" menu, and opening it in each story would only repeat one frame.
 * "Earlier" means in the order of files, not in time, so neither timing nor the number of workers changes a frame.
 */
import type { Explored } from '../../output/format.ts';
import { sortedBy } from '../../shared/collections.ts';
import { ExplorationHistory, joined, type Past } from './history.ts';

/** One worker takes so many stories of a file in turn, and each goes by those before it. */
const MAX_BATCH = 16;
/** A batch ignores the 32 stories just before it, as other workers may still be exploring those. */
const LAG = 32;

/** What a story's exploring goes by. */
export interface Precedents {
  /** Stories with the same number are for one worker to take in turn. */
  batchOf(storyId: string): number;
  of(storyId: string): Promise<Past>;
  settle(storyId: string, explored: Explored | undefined): void;
}

interface Entry {
  place: number;
  file: string;
  /** The place at which its batch begins. */
  batch: number;
  /** Undefined if the story failed, or was not explored. */
  outcome: PromiseWithResolvers<Explored | undefined>;
}

/** Those of one viewport. Workers take its batches in the same order, so a wait for an earlier story always ends. */
export class EarlierStories implements Precedents {
  private readonly byId = new Map<string, Entry>();
  private readonly entries: Entry[];
  private readonly history = new ExplorationHistory();
  private entered = 0;

  constructor(stories: { id: string; file: string }[]) {
    for (const [file, own] of sortedBy(
      Map.groupBy(stories, ({ file }) => file),
      ([file]) => file,
    )) {
      for (const [index, { id }] of own.entries()) {
        const place = this.byId.size;
        this.byId.set(id, { place, file, batch: place - (index % MAX_BATCH), outcome: Promise.withResolvers() });
      }
    }
    this.entries = [...this.byId.values()];
  }

  batchOf(storyId: string): number {
    return this.entryOf(storyId).batch;
  }

  settle(storyId: string, explored: Explored | undefined): void {
    this.entryOf(storyId).outcome.resolve(explored);
  }

  /** Waits for the stories that this one goes by. */
  async of(storyId: string): Promise<Past> {
    const { place, batch } = this.entryOf(storyId);
    const last = batch - LAG;
    await this.enterUpTo(last);
    const siblings = new ExplorationHistory();
    for (const sibling of this.entries.slice(batch, place)) {
      const explored = await sibling.outcome.promise;
      if (explored) siblings.add(sibling.place, sibling.file, explored);
    }
    return joined(this.history.upTo(last), siblings.upTo(place, 1));
  }

  private async enterUpTo(last: number): Promise<void> {
    while (this.entered <= last) {
      const { place, file, outcome } = this.entries[this.entered] as Entry;
      const explored = await outcome.promise;
      // Another worker was waiting for the same story.
      if (place < this.entered) continue;
      this.entered++;
      if (explored) this.history.add(place, file, explored);
    }
  }

  private entryOf(storyId: string): Entry {
    return this.byId.get(storyId) as Entry;
  }
}
