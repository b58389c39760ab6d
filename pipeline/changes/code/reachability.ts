/**
 * The code that a story can have run: every declaration that its code refers to, transitively. A component's body is
 * the exception. A router refers to every screen, so a body counts only if it rendered.
 */
import { reachable } from '../../shared/collections.ts';
import type { DependencyNode } from './dependency-graph.ts';

/**
 * How a node is reached. A memoized helper runs once per page, so an edit to anything that a story calls affects it,
 * even if only an earlier story ran that code. The same holds for a component that `renderToString` has rendered.
 */
const NAMED = 1;
const CALLED = 2;
const RENDERED_ASIDE = 3;

/** Code that sets what other code reads, and which therefore counts for its readers. */
export interface Writer {
  node: DependencyNode;
  targets: DependencyNode[];
}

export class Reachability {
  private readonly depths = new Map<DependencyNode, number>();

  /** @param base What is reached already. */
  constructor(
    starts: DependencyNode[],
    writers: Writer[],
    private readonly base?: Reachability,
  ) {
    for (let next = starts; next.length > 0;) {
      this.follow(next);
      next = writers.flatMap(({ node, targets }) => (!this.has(node) && targets.some(this.has) ? node : []));
    }
  }

  /** Those that the base does not have. */
  get nodes(): DependencyNode[] {
    return [...this.depths.keys()].filter((node) => !this.base?.has(node));
  }

  private readonly has = (node: DependencyNode): boolean => this.depthOf(node) > 0;

  private depthOf(node: DependencyNode): number {
    return this.depths.get(node) ?? this.base?.depthOf(node) ?? 0;
  }

  private follow(starts: DependencyNode[]): void {
    const queue: [DependencyNode, number][] = [];
    const add = (nodes: DependencyNode[], depth: number): void => {
      for (const node of nodes) {
        if (this.depthOf(node) >= depth) continue;
        this.depths.set(node, depth);
        queue.push([node, depth]);
      }
    };
    add(starts, NAMED);
    for (const [node, depth] of queue) {
      const onward = depth === RENDERED_ASIDE || rendersToText(node) ? RENDERED_ASIDE : NAMED;
      add(node.names, onward);
      add(node.calls, CALLED);
      if (depth === NAMED) continue;
      add(node.standsFor, CALLED);
      add(node.bodies, onward);
    }
  }
}

const knownToRender = new WeakMap<DependencyNode, boolean>();

function rendersToText(node: DependencyNode): boolean {
  const answer =
    knownToRender.get(node) ?? [...reachable([node], ({ calls }) => calls)].some(({ part }) => part?.rendersToText);
  knownToRender.set(node, answer);
  return answer;
}
