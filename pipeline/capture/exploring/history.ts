import type { Explored } from '../../output/format.ts';

/** A path or a string is given up once so many files have tried it in vain. */
export const MAX_FRUITLESS_FILES = 3;

/** What a story goes by: all that came of the stories before it. */
export interface Past {
  /** It need take no frame for these. */
  boxedKeys: string[];
  hasFound(string: string): boolean;
  hasGivenUp(string: string): boolean;
  /** Whether any has set out to find this key or string. */
  knows(wanted: string): boolean;
  isExhausted(path: string): boolean;
  /** Another shard explores this page. */
  isOthers?: boolean;
}

const no = (): boolean => false;
export const NO_PAST: Past = { boxedKeys: [], hasFound: no, hasGivenUp: no, knows: no, isExhausted: no };

/** Whether a story can do without trying a path. A string that is new to the run may be in any menu. */
export function skipsAfter(past: Past, wanted: string[]): (path: string, isOpener: boolean) => boolean {
  const wantsNews = wanted.some((string) => !past.knows(string));
  return (path, isOpener) => past.isExhausted(path) && !(isOpener && wantsNews);
}

/** For each of some names, the first place that had it. */
export class Firsts extends Map<string, number> {
  /** Returns whether any is new. */
  note(place: number, names: string[]): boolean {
    const news = names.filter((name) => !this.has(name));
    for (const name of news) this.set(name, place);
    return news.length > 0;
  }

  hadBy(place: number, name: string): boolean {
    return (this.get(name) ?? Infinity) <= place;
  }

  upTo(place: number): string[] {
    return [...this.keys()].filter((name) => this.hadBy(place, name));
  }
}

/** What exploring came to in a row of stories. It can be asked how things stood after any of them. */
export class ExplorationHistory {
  private readonly boxed = new Firsts();
  private readonly found = new Firsts();
  private readonly known = new Firsts();
  /** By string, the files that have looked for it in vain. */
  private readonly misses = new Map<string, Firsts>();
  /** By path, each try in order, with the files that had tried it in vain since it last showed a further string. */
  private readonly tries = new Map<string, { place: number; fruitlessFiles: Set<string> }[]>();

  /** Places must rise. */
  add(place: number, file: string, { boxed, hidden, tried, found = [], missed = [] }: Explored): void {
    this.boxed.note(place, boxed);
    for (const [path, gains] of Object.entries(tried)) {
      const tries = this.tries.get(path) ?? [];
      const isFruitless = gains.every((key) => this.boxed.has(key));
      const fruitlessFiles = new Set(isFruitless ? [...(tries.at(-1)?.fruitlessFiles ?? []), file] : []);
      this.tries.set(path, [...tries, { place, fruitlessFiles }]);
    }
    this.boxed.note(place, Object.values(tried).flat());
    this.found.note(place, found);
    this.known.note(place, hidden);
    for (const string of missed) {
      if (!this.misses.has(string)) this.misses.set(string, new Firsts());
      this.misses.get(string)?.note(place, [file]);
    }
  }

  /** @param limit In how many files a path must have been tried in vain. */
  upTo(place: number, limit = MAX_FRUITLESS_FILES): Past {
    return {
      boxedKeys: this.boxed.upTo(place),
      hasFound: (string) => this.found.hadBy(place, string),
      hasGivenUp: (string) => (this.misses.get(string)?.upTo(place).length ?? 0) >= MAX_FRUITLESS_FILES,
      knows: (string) => this.known.hadBy(place, string),
      isExhausted: (path) =>
        (this.tries.get(path)?.findLast((one) => one.place <= place)?.fruitlessFiles.size ?? 0) >= limit,
    };
  }
}

export const joined = (a: Past, b: Past): Past => ({
  boxedKeys: [...a.boxedKeys, ...b.boxedKeys],
  hasFound: (string) => a.hasFound(string) || b.hasFound(string),
  hasGivenUp: (string) => a.hasGivenUp(string) || b.hasGivenUp(string),
  knows: (string) => a.knows(string) || b.knows(string),
  isExhausted: (path) => a.isExhausted(path) || b.isExhausted(path),
});
