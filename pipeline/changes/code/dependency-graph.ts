/** Joins the modules' outlines into one graph, whose edges are names. */
import type { GraphModule } from '../../addon/graph.ts';
import { ALL } from '../../addon/outline/bindings.ts';
import type { Part, Statement } from '../../addon/outline/outline.ts';
import { memoized, reachable } from '../../shared/collections.ts';
import { hashOfData } from '../../shared/hash.ts';
import { actsOnImport, labelOf, runOrder, unexplainedLinksOf } from './modules.ts';

/** Something that a story depends on or not: a statement, a component's body, or a whole module. */
export interface DependencyNode {
  /** The module that it is code of, if it is code. */
  module?: GraphModule;
  part?: Part & Partial<Statement>;
  /** Changes with its code, and when one of its names comes to mean something else. */
  fingerprint: string;
  /** It is all of a catalog in which code looks keys up. The catalog page can tell which ones. */
  isLookedUp?: boolean;
  names: DependencyNode[];
  calls: DependencyNode[];
  standsFor: DependencyNode[];
  writes: DependencyNode[];
  addsTo: DependencyNode[];
  bodies: DependencyNode[];
}

/** What a top-level name refers to, once imports and re-exports are followed. */
interface Resolved {
  label: string;
  nodes: DependencyNode[];
}

type Contents = Partial<Omit<DependencyNode, 'fingerprint'>> & { identity: unknown };

const nodesOf = (resolved: Resolved[]): DependencyNode[] => resolved.flatMap(({ nodes }) => nodes);
const labelsOf = (resolved: Resolved[]): string[] => resolved.map(({ label }) => label);

export class DependencyGraph {
  /** What runs before any story does. */
  readonly preview: DependencyNode;
  private readonly inPreview: Set<number>;
  private readonly known = new Map<unknown, DependencyNode>();
  private readonly catalogIndexes = new Map<DependencyNode, number>();
  private readonly unfilled: (() => void)[] = [];

  /** @param isCatalog Catalogs are compared key by key, so their contents do not count here. */
  constructor(
    private readonly modules: GraphModule[],
    entries: number[],
    private readonly isCatalog: (module: GraphModule) => boolean,
  ) {
    this.inPreview = new Set(runOrder(modules, entries, new Set()));
    this.preview = this.filled(this.node('preview', () => this.running([...this.inPreview])));
  }

  /** What comes of importing a module and using all that it exports. */
  importing(index: number): DependencyNode[] {
    return this.filled([this.loading(index), this.namespace(index)]);
  }

  /** A module's statement, or the body of a component in it. */
  of(index: number, part: Part): DependencyNode {
    return this.filled(this.partOf(index, part));
  }

  private partOf(index: number, part: Part & Partial<Statement>): DependencyNode {
    return this.node(part, () => {
      const resolved = (names: string[] = []): Resolved[] => names.flatMap((name) => this.resolve(index, name));
      const named = resolved(part.names);
      return {
        module: this.at(index),
        part,
        identity: [labelOf(this.at(index)), part.hash, labelsOf(named)],
        names: [
          ...nodesOf(named),
          ...nodesOf(resolved(part.reads)).flatMap((node) => this.contentsOfCatalog(node, false)),
          ...nodesOf(resolved(part.looksUp)).flatMap((node) => this.contentsOfCatalog(node, true)),
        ],
        calls: nodesOf(resolved(part.calls)),
        standsFor: nodesOf(resolved(part.standsFor)),
        writes: nodesOf(resolved(part.writes)),
        addsTo: nodesOf(resolved(part.addsTo)),
        bodies: part.bodies?.map((body) => this.partOf(index, body)) ?? [],
      };
    });
  }

  /** For code that reads a catalog by itself, as `Object.keys(en.faq)` does. It depends on the whole file. */
  private contentsOfCatalog(named: DependencyNode, isLookedUp: boolean): DependencyNode[] {
    const index = this.catalogIndexes.get(named);
    if (index === undefined) return [];
    return [
      this.node(`contents ${index} ${isLookedUp}`, () => ({
        module: this.at(index),
        identity: this.at(index).hash,
        isLookedUp,
      })),
    ];
  }

  /** All that a module exports. Where it has no outline, that is all of it. */
  private namespace(index: number): DependencyNode {
    const node = this.node(`namespace ${index}`, () => {
      const module = this.at(index);
      if (!module.outline) {
        const names = unexplainedLinksOf(module).map((link) => this.namespace(link));
        return this.isCatalog(module) ? { identity: null } : { module, identity: module.hash, names };
      }
      const { exports, exportsAllOf } = module.outline.bindings;
      const own = exports.map(([name, local]) => [name, this.resolve(index, local)] as const);
      const names = [...own.flatMap(([, one]) => nodesOf(one)), ...exportsAllOf.map((link) => this.namespace(link))];
      const passedOn = exportsAllOf.map((link) => labelOf(this.at(link)));
      const identity = [labelOf(module), own.map(([name, one]) => [name, labelsOf(one)]), passedOn];
      return { module, identity, names, standsFor: names };
    });
    if (this.isCatalog(this.at(index))) this.catalogIndexes.set(node, index);
    return node;
  }

  private loading(index: number): DependencyNode {
    return this.node(`loading ${index}`, () => this.running(runOrder(this.modules, [index], this.inPreview)));
  }

  /** The order counts too, since a later stylesheet or assignment beats an earlier one. */
  private running(order: number[]): Contents {
    const modules = order.map((index) => this.at(index));
    const ordered = modules.filter((module) => actsOnImport(module) || module.outline?.readsOnImport);
    const names = order.flatMap((index) => {
      const module = this.at(index);
      if (!module.outline) return actsOnImport(module) ? this.namespace(index) : [];
      return [
        ...module.outline.statements.flatMap((one) => (one.isEffect ? this.partOf(index, one) : [])),
        ...unexplainedLinksOf(module).map((link) => this.namespace(link)),
      ];
    });
    return { identity: ordered.map(labelOf), names };
  }

  private resolve(index: number, local: string, path: string[] = []): Resolved[] {
    const { imports, declarations } = this.scopeOf(index);
    const [, source, name, isLazy] = imports.get(local) ?? [];
    if (source === undefined || name === undefined) {
      const nodes = declarations.get(local)?.map(({ statement }) => this.partOf(index, statement)) ?? [];
      return [{ label: `${labelOf(this.at(index))} ${local}`, nodes }];
    }
    if (name !== ALL) return this.exportsNamed(source, name, path);
    return [
      { label: labelOf(this.at(source)), nodes: [this.namespace(source), ...(isLazy ? [this.loading(source)] : [])] },
    ];
  }

  /** Several, if `export *` leads to modules whose exports are unknown. */
  private exportsNamed(index: number, name: string, path: string[]): Resolved[] {
    const step = `${index} ${name}`;
    if (path.includes(step)) return [];
    const passesOn = (from: number): number[] =>
      this.scopeOf(from).exports.has(name) ? [] : (this.at(from).outline?.bindings.exportsAllOf ?? []);
    return [...reachable([index], passesOn)].flatMap((from) => {
      const module = this.at(from);
      if (!module.outline) return { label: `${labelOf(module)} ${name}`, nodes: [this.namespace(from)] };
      const local = this.scopeOf(from).exports.get(name);
      return local === undefined ? [] : this.resolve(from, local, [...path, step]);
    });
  }

  private readonly scopeOf = memoized((index: number) => {
    const { statements = [], bindings } = this.at(index).outline ?? {};
    const declared = statements.flatMap((statement) => statement.declares.map((name) => ({ name, statement })));
    return {
      imports: new Map(bindings?.imports.map((binding) => [binding[0], binding])),
      exports: new Map(bindings?.exports),
      declarations: Map.groupBy(declared, ({ name }) => name),
    };
  });

  private at(index: number): GraphModule {
    return this.modules[index] as GraphModule;
  }

  /** DependencyGraph name each other in circles, and deeply. So each is made empty, and `filled` later. */
  private node(key: unknown, contents: () => Contents): DependencyNode {
    const known = this.known.get(key);
    if (known) return known;
    const node: DependencyNode = {
      fingerprint: '',
      names: [],
      calls: [],
      standsFor: [],
      writes: [],
      addsTo: [],
      bodies: [],
    };
    this.known.set(key, node);
    this.unfilled.push(() => {
      const { identity, ...rest } = contents();
      Object.assign(node, rest, { fingerprint: hashOfData(identity) });
    });
    return node;
  }

  private filled<Result>(result: Result): Result {
    for (let fill; (fill = this.unfilled.pop());) fill();
    return result;
  }
}
