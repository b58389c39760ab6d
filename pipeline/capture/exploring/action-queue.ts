/** What is still to be tried in one story. */
import type { Action, Gesture } from '../../../decorators/protocol/index.ts';
import { uniqueBy } from '../../shared/collections.ts';

/** A path goes deeper only while each step shows a further string, as those of a wizard do. */
const MAX_DEPTH = { usual: 3, gaining: 6 };
/** Of like controls, such as each row's menu, two are tried: the second row may be in another state. */
const MAX_MISSES = 2;
const COST_OF_MISS = 2;
/** The rest of the budget is held back for what the next actions may open. */
const SHARE_TO_PLAN = 0.5;
const PASSING = new Set<Gesture>(['hover', 'focus']);

const lastOf = (path: Action[]): Action => path.at(-1) as Action;

export class ActionQueue {
  private waiting: Action[][] = [];
  private latest: Action[] = [];
  /** By family, how many of its actions have shown nothing new. */
  private readonly misses = new Map<number, number>();
  /** By family, the families of the actions that it has made possible. */
  private readonly offered = new Map<number, Set<number>>();

  /** @param skips Whether a path is left to other stories. That costs none of the budget. */
  constructor(
    actions: Action[],
    private budget: number,
    private readonly skips: (path: Action[]) => boolean = () => false,
  ) {
    this.offer(actions.map((action) => [action]));
  }

  /** Of the most promising paths, one that goes on from where the page is. Getting back there later can take a page load. */
  next(): Action[] | undefined {
    const missesOf = (path: Action[]): number => this.misses.get(lastOf(path).family) ?? 0;
    const costOf = (path: Action[]): number => lastOf(path).rank + path.length + missesOf(path) * COST_OF_MISS;
    const stepsSavedBy = (path: Action[]): number =>
      path.slice(0, -1).filter((action, index) => action === this.latest[index]).length;
    const keepsPopupOpen = (path: Action[]): number =>
      Number(stepsSavedBy(path) > 0 && PASSING.has(lastOf(path).gesture));

    this.waiting = this.waiting.filter((path) => missesOf(path) < MAX_MISSES).sort((a, b) => costOf(a) - costOf(b));
    const planned = this.waiting.slice(0, Math.ceil(this.budget-- * SHARE_TO_PLAN));
    const [path] = planned.sort((a, b) => stepsSavedBy(b) - stepsSavedBy(a) || keepsPopupOpen(b) - keepsPopupOpen(a));
    this.waiting = this.waiting.filter((other) => other !== path);
    return path;
  }

  /** @param revealed The actions that have become possible at the end of `path`. */
  note(path: Action[], hasGained: boolean, revealed: Action[]): void {
    const last = lastOf(path);
    this.latest = path;
    if (!hasGained) this.noteMiss(path);
    const next = path.length < (hasGained ? MAX_DEPTH.gaining : MAX_DEPTH.usual) ? this.newsOf(last, revealed) : [];
    this.offer(next.map((action) => [...path, action]));

    // A field that rejects "?!" may show more once it has a valid text, and so may its form's buttons.
    if (last.gesture !== 'type' || last.input || (!hasGained && revealed.length === 0)) return;
    const valid = path.with(-1, { ...last, input: 'valid', family: ~last.family, identity: ~last.identity });
    const buttons = next.filter(({ gesture }) => gesture === 'click' || gesture === 'submit');
    this.offered.set(~last.family, new Set(buttons.map(({ family }) => family)));
    this.offer([valid, ...buttons.map((action) => [...valid, action])]);
  }

  /** The menu of a table's second row matters only for the items that the first lacked. */
  private newsOf({ family }: Action, revealed: Action[]): Action[] {
    const offered = this.offered.get(family) ?? new Set();
    const news = uniqueBy(revealed, JSON.stringify).filter((action) => !offered.has(action.family));
    this.offered.set(family, new Set([...offered, ...news.map((action) => action.family)]));
    return news;
  }

  offer(paths: Action[][]): void {
    for (const path of paths) {
      if (this.skips(path)) this.noteMiss(path);
      else this.waiting.push(path);
    }
  }

  private noteMiss(path: Action[]): void {
    const { family } = lastOf(path);
    this.misses.set(family, (this.misses.get(family) ?? 0) + 1);
  }
}
