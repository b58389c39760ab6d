/** For libraries that have no namespaces, and keep each language's messages in one tree. */

export const NAMESPACE = 'messages';

export function valueAt(tree: unknown, path: string[]): unknown {
  return path.reduce(
    (node, name) =>
      typeof node === 'object' && node !== null && Object.hasOwn(node, name) ? Reflect.get(node, name) : undefined,
    tree,
  );
}

/** A precompiled message has no text to compare with the catalog's. */
export const templateOf = (message: unknown): string | undefined => (typeof message === 'string' ? message : undefined);

/** The syntax tree that vue-i18n's plugin makes of a message. */
export const isPrecompiled = (node: unknown): boolean => ['t', 'type'].some((name) => valueAt(node, [name]) === 0);
