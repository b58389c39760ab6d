/** Knows a catalog by its contents, however it has reached the page, and puts the marks into it. */
import { fill, variantsOf, type CatalogTexts } from '../protocol/index.ts';
import { describeValues } from '../recorders/journal.ts';
import { withoutMarks } from '../recorders/marks.ts';
import type { Entries, Entry } from './entry.ts';
import { read } from '../recorders/template-reading.ts';

type Compiled = (...args: unknown[]) => unknown;

/** A text or a function in a tree of data. */
interface Leaf {
  holder: object;
  name: string;
  path: string[];
  value: string | Compiled;
}

/** The leaves below one node of a tree that have the keys and texts of one catalog. */
interface Copy {
  catalog: CatalogTexts;
  root: string;
  hits: { leaf: Leaf; entry: Entry }[];
  /** How many have one of its keys, and another text. */
  misses: number;
}

/** What a leaf held before its marks, and the size of the copy that gave them. */
interface Claim {
  value: Leaf['value'];
  size: number;
}

const MAX_DEPTH = 16;
/** Data may share a few keys and texts with a small catalog by chance. So few must be most of their tree. */
const FEW = 5;
/** A build may be a few edits behind its catalog. */
const HITS_PER_MISS = 4;

export class Adoption {
  /** What a compiled message has last returned. One that is wrapped twice gets its marks once. */
  private latest: string | undefined;

  /** A script builds its tree from the inside, and a part may look like another catalog than the whole. */
  private readonly claims = new WeakMap<object, Map<string, Claim>>();

  constructor(private readonly entries: Entries) {}

  /** Marks the catalogs that stand anywhere in `tree`, and returns it. */
  readonly adopt = <Tree>(tree: Tree): Tree => {
    const claimOf = ({ holder, name }: Leaf): Claim | undefined => this.claims.get(holder)?.get(name);
    const leaves = leavesOf(tree, [], new Set()).map((leaf) => ({
      ...leaf,
      value: claimOf(leaf)?.value ?? leaf.value,
    }));
    for (const { hits } of this.copiesAmong(leaves).toReversed())
      for (const { leaf, entry } of hits.filter((hit) => hits.length >= (claimOf(hit.leaf)?.size ?? 0))) {
        const { holder, name, value } = leaf;
        const claims = this.claims.get(holder) ?? new Map<string, Claim>();
        this.claims.set(holder, claims.set(name, { value, size: hits.length }));
        Reflect.set(holder, name, typeof value === 'string' ? entry.markedTemplate : this.marking(value, [entry]));
      }
    return tree;
  };

  /** For a function that is one message, and part of no tree. Without its key, only a text that no other entry gives is marked. */
  readonly adoptFunction = (key: string, compiled: Compiled): Compiled => {
    const { all } = this.entries;
    // A plural has an entry for each form, below its key.
    const below = `${key}.`;
    const named = all.filter((entry) => entry.key === key || entry.key.startsWith(below));
    return this.marking(compiled, named.length > 0 ? named : all);
  };

  /** Where two catalogs claim a leaf, the better copy comes first. Two that cannot be told apart get no marks. */
  private copiesAmong(leaves: Leaf[]): Copy[] {
    const copies = new Map<string, Copy>();
    for (const leaf of leaves)
      for (const depth of leaf.path.keys())
        for (const entry of this.entries.at(leaf.path.slice(depth).join('.'))) {
          const [{ catalog }, root] = [entry, leaf.path.slice(0, depth).join('.')];
          const copy = copies.get(`${catalog.id} ${root}`) ?? { catalog, root, hits: [], misses: 0 };
          if (typeof leaf.value === 'string' && leaf.value !== entry.template) copy.misses++;
          else copy.hits.push({ leaf, entry });
          copies.set(`${catalog.id} ${root}`, copy);
        }

    const shareOf = ({ hits, catalog }: Copy): number => hits.length / catalog.entries.length;
    const sizeAt = (root: string): number => leaves.filter(({ path }) => path.join('.').startsWith(root)).length;
    const likely = [...copies.values()].filter(
      (copy) =>
        shareOf(copy) >= 1 / 2 &&
        copy.hits.length >= HITS_PER_MISS * copy.misses &&
        (copy.hits.length >= FEW || 2 * copy.hits.length > sizeAt(copy.root)),
    );
    const order = (a: Copy, b: Copy): number =>
      b.hits.length - a.hits.length || shareOf(b) - shareOf(a) || a.root.length - b.root.length;
    const areTwins = (a: Copy, b: Copy): boolean =>
      a !== b && order(a, b) === 0 && a.hits.every(({ leaf }, index) => leaf === b.hits[index]?.leaf);
    return likely.filter((copy) => !likely.some((other) => areTwins(copy, other))).sort(order);
  }

  private marking(compiled: Compiled, candidates: Entry[]): Compiled {
    return new Proxy(compiled, {
      apply: (target, self, args: unknown[]): unknown => {
        this.latest = undefined;
        const text: unknown = Reflect.apply(target, self, args);
        if (typeof text !== 'string' || text === this.latest) return text;
        const [plain, values] = [withoutMarks(text), describeValues(args[0])];
        const [entry, rival] = candidates.filter(({ template }) =>
          candidates.length === 1
            ? read(template, plain)
            : variantsOf(template).some((variant) => fill(variant, values) === plain),
        );
        return entry && !rival ? (this.latest = entry.mark(text, entry.template)) : text;
      },
    });
  }
}

function leavesOf(node: unknown, path: string[], seen: Set<unknown>): Leaf[] {
  if (typeof node !== 'object' || node === null || seen.has(node) || path.length > MAX_DEPTH) return [];
  if (!Array.isArray(node) && ![null, Object.prototype].includes(Object.getPrototypeOf(node) as null)) return [];
  seen.add(node);
  // A getter is not ours to call.
  return Object.entries(Object.getOwnPropertyDescriptors(node)).flatMap(([name, { value }]): Leaf[] =>
    typeof value === 'string' || typeof value === 'function'
      ? [{ holder: node, name, path: [...path, name], value: value as Leaf['value'] }]
      : leavesOf(value, [...path, name], seen),
  );
}
