/**
 * The code that a story can have run: all that its code names, and so on from there. That covers a value which an
 * earlier story worked out and a module kept. Only a component's body needs more than to be named: it must have rendered.
 */
import { reachable } from '../../shared/collections.ts';
import type { Unit } from './units.ts';

/** What is called may have run for an earlier story alone, and so may all that was rendered into a text. */
const NAMED = 1;
const CALLED = 2;
const RENDERED_ASIDE = 3;

/** Code that sets what other code reads, and which therefore counts for its readers. */
export interface Writer {
  unit: Unit;
  targets: Unit[];
}

export class Reach {
  private readonly depths = new Map<Unit, number>();

  /** @param base What is reached already. */
  constructor(
    starts: Unit[],
    writers: Writer[],
    private readonly base?: Reach,
  ) {
    for (let next = starts; next.length > 0;) {
      this.follow(next);
      next = writers.flatMap(({ unit, targets }) => (!this.has(unit) && targets.some(this.has) ? unit : []));
    }
  }

  /** Those that the base does not have. */
  get units(): Unit[] {
    return [...this.depths.keys()].filter((unit) => !this.base?.has(unit));
  }

  private readonly has = (unit: Unit): boolean => this.depthOf(unit) > 0;

  private depthOf(unit: Unit): number {
    return this.depths.get(unit) ?? this.base?.depthOf(unit) ?? 0;
  }

  private follow(starts: Unit[]): void {
    const queue: [Unit, number][] = [];
    const add = (units: Unit[], depth: number): void => {
      for (const unit of units) {
        if (this.depthOf(unit) >= depth) continue;
        this.depths.set(unit, depth);
        queue.push([unit, depth]);
      }
    };
    add(starts, NAMED);
    for (const [unit, depth] of queue) {
      const onward = depth === RENDERED_ASIDE || rendersToText(unit) ? RENDERED_ASIDE : NAMED;
      add(unit.names, onward);
      add(unit.calls, CALLED);
      if (depth === NAMED) continue;
      add(unit.standsFor, CALLED);
      add(unit.bodies, onward);
    }
  }
}

const knownToRender = new WeakMap<Unit, boolean>();

function rendersToText(unit: Unit): boolean {
  const answer =
    knownToRender.get(unit) ?? [...reachable([unit], ({ calls }) => calls)].some(({ part }) => part?.rendersToText);
  knownToRender.set(unit, answer);
  return answer;
}
