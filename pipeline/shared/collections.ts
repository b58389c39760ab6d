/** Keeps the first item of each key. */
export function uniqueBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] {
  return [...Map.groupBy(items, keyOf).values()].map(([first]) => first as Item);
}

export const unique = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

export const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** By code unit, unlike `localeCompare`, so that stored files are the same on every machine. */
export function sortedBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[] {
  return [...items]
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ item }) => item);
}

/** Everything that can be reached from `starts`, themselves included. */
export function reachable<Node>(starts: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const found = new Set(starts);
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

export { memoized } from '../../decorators/protocol/portable.ts';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
