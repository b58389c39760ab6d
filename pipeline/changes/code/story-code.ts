/** Which code the preview depends on, and which each story adds to that. */
import type { BuildGraph, GraphModule } from '../../addon/graph.ts';
import type { Part } from '../../addon/outline/outline.ts';
import { memoized, reachable, sortedBy, unique } from '../../shared/collections.ts';
import { hashOf } from '../../shared/hash.ts';
import { loadableFrom, reexports } from './modules.ts';
import { Reachability, type Writer } from './reachability.ts';
import { DependencyGraph, type DependencyNode } from './dependency-graph.ts';

export interface CodeVersion {
  hash: string;
  /** The same by file or package, from which to name what changed. */
  files: Record<string, string>;
}

const FILE_HASH_LENGTH = 8;

/** What a reason calls a module. */
export const displayName = (id: string): string =>
  id.replace(/.*node_modules\/((?:@[^/]+\/)?[^/]+).*/, 'the package $1');

export class StoryCode {
  readonly preview: CodeVersion;
  /** One file can be several modules, as a Vue component's script and style are. */
  readonly indexesById: Map<string, number[]>;
  private readonly nodes: DependencyGraph;
  private readonly previewReach: Reachability;
  private readonly bodiesByCounter: Map<string, { index: number; parts: Part[] }[]>;
  private readonly versions = new Map<string, CodeVersion>();

  constructor(
    private readonly graph: BuildGraph,
    isCatalog: (module: GraphModule) => boolean,
  ) {
    const { modules, entries } = graph;
    this.indexesById = Map.groupBy(modules.keys(), (index) => modules[index]?.id ?? '');
    this.nodes = new DependencyGraph(modules, entries, isCatalog);
    this.previewReach = new Reachability([this.nodes.preview], this.writersBehind(''));
    this.preview = versionOf(this.previewReach.nodes.filter(({ isLookedUp }) => !isLookedUp));
    const bodies = modules.flatMap(({ outline }, index) =>
      (outline?.statements ?? []).flatMap((statement) =>
        (statement.bodies ?? []).map((body) => ({ counter: body.counter, index, parts: [statement, body] })),
      ),
    );
    this.bodiesByCounter = Map.groupBy(bodies, ({ counter }) => counter);
  }

  get components(): string[] {
    return [...this.bodiesByCounter.keys()];
  }

  /**
   * Undefined if the build does not have the story file under that name.
   * @param knowsEntries It is known which entries the story looks up, so their catalogs need not count whole.
   */
  versionOf(file: string, components: string[], knowsEntries = false): CodeVersion | undefined {
    const indexes = this.indexesOf(file);
    if (indexes.length === 0) return undefined;
    const key = [file, knowsEntries, ...components].join();
    const known = this.versions.get(key);
    if (known) return known;

    const starts = [...indexes.flatMap((index) => this.nodes.importing(index)), ...this.nodesOf(components)];
    const { nodes } = new Reachability(starts, this.writersBehind(file), this.previewReach);
    const ofPreview = this.previewReach.nodes.filter(({ isLookedUp }) => isLookedUp);
    const version = versionOf([...nodes, ...ofPreview].filter(({ isLookedUp }) => !isLookedUp || !knowsEntries));
    this.versions.set(key, version);
    return version;
  }

  /**
   * The modules that the preview or a story file may depend on, for a run with no record of what rendered.
   * Undefined if the build does not have the file under that name.
   */
  modulesOf(file?: string): GraphModule[] | undefined {
    const { modules, entries } = this.graph;
    const indexes = file === undefined ? entries : this.indexesOf(file);
    if (indexes.length === 0) return undefined;
    const starts = file === undefined ? [this.nodes.preview] : indexes.flatMap((index) => this.nodes.importing(index));
    const nodes = reachable(starts, ({ names, bodies }) => [...names, ...bodies]);
    const importsOf = (module?: GraphModule): GraphModule[] =>
      module?.imports.flatMap((one) => modules[one] ?? []) ?? [];
    const used = unique([...nodes].flatMap(({ module }) => module ?? []));
    // An edit may have emptied a module that these import, or changed what an `index.ts` on the way passes on.
    const imported = reachable(used.flatMap(importsOf), (module) => importsOf(module).filter(reexports));
    return unique([...used, ...imported]);
  }

  get files(): string[] {
    return [...this.indexesById.keys()];
  }

  /**
   * The files that a story file and some components are in, and those of the code that they name, such as a dialog that
   * is still closed. It goes no further: a link names the router, and that names the whole app.
   */
  filesNear(file: string, components: string[]): Set<string> {
    const ofFile = this.indexesOf(file).flatMap((index) =>
      (this.graph.modules[index]?.outline?.statements ?? []).map((statement) => this.nodes.of(index, statement)),
    );
    const withinModule = ({ module, part, names, bodies }: DependencyNode): DependencyNode[] => [
      ...bodies,
      // What has no code of its own only passes on exports.
      ...names.filter((named) => !part || named.module === module),
    ];
    const own = [...reachable([...ofFile, ...this.nodesOf(unique(components))], withinModule)];
    const near = reachable([...own, ...own.flatMap(({ names }) => names)], withinModule);
    return new Set([file, ...[...near].flatMap(({ module }) => module?.id ?? [])]);
  }

  private nodesOf(components: string[]): DependencyNode[] {
    return components
      .flatMap((counter) => this.bodiesByCounter.get(counter) ?? [])
      .flatMap(({ index, parts }) => parts.map((part) => this.nodes.of(index, part)));
  }

  private indexesOf(file: string): number[] {
    return this.indexesById.get(file) ?? [];
  }

  /** Only those in what the story loads, so that a build of some story files agrees with a whole one. */
  private readonly writersBehind = memoized((file: string): Writer[] => {
    const { modules, entries } = this.graph;
    return [...loadableFrom(modules, [...entries, ...this.indexesOf(file)])].flatMap(this.writersIn);
  });

  private readonly writersIn = memoized((index: number): Writer[] => {
    const statements = this.graph.modules[index]?.outline?.statements ?? [];
    return statements
      .flatMap((statement) => [statement, ...(statement.bodies ?? [])])
      .map((part) => this.nodes.of(index, part))
      .map((node) => {
        const setters = node.calls.filter(({ part }) => part?.isSetter);
        return { node, targets: [node, ...setters].flatMap(stateWrittenBy) };
      })
      .filter(({ targets }) => targets.length > 0);
  });
}

/** We cannot see a package's state. `history.push()` on a `createHistory()` is no array write, so it is left out. */
const stateWrittenBy = ({ writes, addsTo }: DependencyNode): DependencyNode[] =>
  [...writes, ...addsTo.filter(({ part }) => !part?.isEffect)].filter(({ part }) => part);

function versionOf(nodes: DependencyNode[]): CodeVersion {
  const hashOfAll = (some: DependencyNode[]): string =>
    hashOf([...new Set(some.map((node) => node.fingerprint))].sort().join());
  const byFile = Map.groupBy(nodes, ({ module }) => displayName(module?.id ?? ''));
  const files = sortedBy(byFile, ([name]) => name).filter(([name]) => name && !name.includes('virtual:'));
  return {
    hash: hashOfAll(nodes),
    files: Object.fromEntries(files.map(([name, own]) => [name, hashOfAll(own).slice(0, FILE_HASH_LENGTH)])),
  };
}
