/** The ways to put a call of our hooks into a library's code. Outside a capture it finds no listener and does nothing. */
import type { Function as FunctionNode, Node } from 'estree';
import { MagicString } from 'magic-string';
import type { Patch } from '../libraries/library.ts';
import { childrenOf, HOOKS, isFunction, parseEither, rangeOf, textOf } from './outline/syntax.ts';

/** The code that gives `original` to the runtime's wrapper of this name, and is `original` where there is none. */
export const handingOver = (name: string, original: string): string =>
  `(${HOOKS}wrap ?? ((_, own) => own))("${name}", ${original})`;

/** Lines keep their numbers. The source may be minified. */
export function applyPatch(source: string, patch: Patch): string {
  if (!patch.landmark.test(source)) return source;
  if ('replace' in patch) return source.replace(patch.replace, patch.with);
  // A statement must not begin with a parenthesis, in case the line before has no semicolon.
  if ('announce' in patch) return source.replace(patch.announce, `void ${HOOKS}record($1) || $&`);

  const places = [...source.matchAll(new RegExp(patch.code ?? patch.landmark, 'g'))].map(({ index }) => index);
  const program = places.length > 0 ? parseEither(source) : undefined;
  const edited = new MagicString(source);
  for (const node of new Set(program ? places.flatMap((at) => functionAround(at, program) ?? []) : [])) {
    const [start, end] = rangeOf(node);
    if (node.type === 'FunctionDeclaration')
      edited.appendLeft(end, ` ${node.id.name} = ${handingOver(patch.wrap, node.id.name)};`);
    else edited.update(start, end, `(${handingOver(patch.wrap, textOf(node, source))})`);
  }
  return edited.toString();
}

function functionAround(at: number, node: Node): FunctionNode | null | undefined {
  const child = childrenOf(node).find((one) => rangeOf(one)[0] <= at && at < rangeOf(one)[1]);
  const inner = child && functionAround(at, child);
  // A method is no expression that could be wrapped, and no library that we know has its code in one.
  const isMethod =
    node.type === 'MethodDefinition' || (node.type === 'Property' && (node.method || node.kind !== 'init'));
  if (isMethod && inner === child) return null;
  return inner === undefined && isFunction(node) ? node : inner;
}
