import type { Identifier, Literal } from 'estree';

/** The name of an export or a property, which may be written as `save` or as `'save'`. */
export const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);
