import type { Explored } from '../../output/format.ts';

/** What exploring came to in a row of stories. It can be asked how things stood after any of them. */
export class ExplorationHistory {
  private readonly boxed = new Set<string>();
  /** By string, the place of the first story that resolved it. */
  private readonly firstPlaces = new Map<string, number>();
  /** By path, each try in order, with the files that had tried it in vain since it last showed a further string. */
  private readonly tries = new Map<string, { place: number; fruitlessFiles: Set<string> }[]>();

  /** Places must rise. */
  add(place: number, file: string, { boxed, hidden, tried }: Explored): void {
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

  knows(key: string, upTo: number): boolean {
    return (this.firstPlaces.get(key) ?? Infinity) <= upTo;
  }

  /** In how many files the path has been tried since it last showed a further string. */
  fruitlessFilesOf(path: string, upTo: number): number {
    return this.tries.get(path)?.findLast(({ place }) => place <= upTo)?.fruitlessFiles.size ?? 0;
  }
}
