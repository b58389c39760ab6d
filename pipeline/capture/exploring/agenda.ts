/** What is still to be tried in one story, the most promising first. It depends on nothing but that story. */
import type { Action } from '../../../decorators/types.ts';

const MAX_DEPTH = 3;
/** A second control of a family may be in another state than the first. A third would hardly be. */
const MAX_MISSES = 2;
const COST_OF_MISS = 2;

const lastOf = (path: Action[]): Action => path.at(-1) as Action;

export class Agenda {
  private waiting: Action[][];
  /** By family, how many of its actions have shown nothing new. */
  private readonly misses = new Map<number, number>();

  constructor(actions: Action[]) {
    this.waiting = actions.map((action) => [action]);
  }

  next(): Action[] | undefined {
    const missesOf = (path: Action[]): number => this.misses.get(lastOf(path).family) ?? 0;
    const costOf = (path: Action[]): number => lastOf(path).rank + path.length + missesOf(path) * COST_OF_MISS;
    this.waiting = this.waiting.filter((path) => missesOf(path) < MAX_MISSES).sort((a, b) => costOf(a) - costOf(b));
    return this.waiting.shift();
  }

  /** @param revealed The actions that have become possible at the end of `path`. */
  note(path: Action[], hasGained: boolean, revealed: Action[]): void {
    const { family } = lastOf(path);
    if (!hasGained) this.misses.set(family, (this.misses.get(family) ?? 0) + 1);
    if (path.length < MAX_DEPTH) this.waiting.push(...revealed.map((action) => [...path, action]));
  }
}
