/**
 * What a story can learn from those before it. Every list of an app may have the same menu. Trying it in each would
 * take several times as long as the stories' own pictures, for frames that tell a translator nothing more.
 *
 * A story goes by its place in the order of files, and never by which others happen to be done. So neither timing nor
 * the number of workers changes a frame.
 */
import type { Explored } from '../../output/format.ts';
import { sortedBy } from '../../shared/collections.ts';

/** A path is exhausted once it has shown no further string in so many story files in a row. */
const MAX_FRUITLESS_FILES = 4;
/** A story does not go by so many before it, as other workers may be at them. */
const LAG = 24;

/** Whether a story can do without trying a path. */
export type MaySkip = (path: string, isOpener: boolean) => boolean;

interface Entry {
  file: string;
  /** Undefined if the story failed, or was not explored. */
  outcome: PromiseWithResolvers<Explored | undefined>;
}

/** Those of one viewport. Workers take its stories in the same order, so a wait for an earlier one always ends. */
export class Precedents {
  private readonly entries: Entry[];
  private readonly places: Map<string, number>;
  private counted = 0;
  private readonly boxed = new Set<string>();
  /** By string, the place of the first story that resolved it. */
  private readonly firstPlaces = new Map<string, number>();
  /** By path, each try in order, with the files that had tried it in vain since its last gain. */
  private readonly tries = new Map<string, { place: number; fruitlessFiles: Set<string> }[]>();

  constructor(unordered: { id: string; file: string }[]) {
    const stories = sortedBy(unordered, ({ file }) => file);
    this.entries = stories.map(({ file }) => ({ file, outcome: Promise.withResolvers() }));
    this.places = new Map(stories.map(({ id }, place) => [id, place]));
  }

  settle(storyId: string, explored: Explored | undefined): void {
    this.entries[this.places.get(storyId) ?? -1]?.outcome.resolve(explored);
  }

  /**
   * Waits for the stories that this one goes by.
   * @param hidden What the story has resolved and does not show. A string that is new to the run may be in any menu.
   */
  async of(storyId: string, hidden: string[]): Promise<MaySkip> {
    const last = (this.places.get(storyId) ?? 0) - LAG;
    await this.countUpTo(last);
    const hidesNews = hidden.some((key) => (this.firstPlaces.get(key) ?? Infinity) > last);
    const failuresOf = (path: string): number =>
      this.tries.get(path)?.findLast(({ place }) => place <= last)?.fruitlessFiles.size ?? 0;
    return (path, isOpener) => failuresOf(path) >= MAX_FRUITLESS_FILES && !(isOpener && hidesNews);
  }

  private async countUpTo(last: number): Promise<void> {
    while (this.counted <= last) {
      const place = this.counted;
      const { file, outcome } = this.entries[place] as Entry;
      const explored = await outcome.promise;
      // Another worker was waiting for the same story.
      if (place < this.counted) continue;
      this.counted++;
      if (explored) this.count(place, file, explored);
    }
  }

  private count(place: number, file: string, { boxed, hidden, tried }: Explored): void {
    for (const key of boxed) this.boxed.add(key);
    for (const [path, gains] of Object.entries(tried)) {
      const tries = this.tries.get(path) ?? [];
      const isFruitless = gains.every((key) => this.boxed.has(key));
      const fruitlessFiles = new Set(isFruitless ? [...(tries.at(-1)?.fruitlessFiles ?? []), file] : []);
      this.tries.set(path, [...tries, { place, fruitlessFiles }]);
    }
    const gains = Object.values(tried).flat();
    for (const key of gains) this.boxed.add(key);
    for (const key of [...boxed, ...hidden, ...gains]) if (!this.firstPlaces.has(key)) this.firstPlaces.set(key, place);
  }
}
