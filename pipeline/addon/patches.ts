/** The ways to put a call of our hooks into a library's code. Outside a capture it finds no listener and does nothing. */
import type { Function as FunctionNode, Node } from 'estree';
import MagicString from 'magic-string';
import { childrenOf, HOOKS, isFunction, parseScript, rangeOf, textOf } from './outline/syntax.ts';

export interface Patch {
  /** Text that tells the library's file from all others. */
  landmark: RegExp;
  /** Lines keep their numbers. */
  apply(source: string): string;
}

export const replacing = (landmark: RegExp, code: RegExp, replacement: string): Patch => ({
  landmark,
  apply: (source) => source.replace(code, replacement),
});

/** Has a constructor hand over its instance. `code` matches an expression in it, and its first group the instance. */
export const announcing = (landmark: RegExp, code: RegExp): Patch =>
  // A statement must not begin with a parenthesis, in case the line before has no semicolon.
  replacing(landmark, code, `void ${HOOKS}record($1) || $&`);

/** The code that gives `original` to the runtime's wrapper of this name, and is `original` where there is none. */
export const handingOver = (name: string, original: string): string =>
  `(${HOOKS}wrap ?? ((_, own) => own))("${name}", ${original})`;

/** Hands the innermost function around `code` to the recorder that has a wrapper of this name. It may be minified. */
export const wrapping = (name: string, landmark: RegExp, code = landmark): Patch => ({
  landmark,
  apply(source) {
    const places = [...source.matchAll(new RegExp(code, 'g'))].map(({ index }) => index);
    const program = places.length > 0 ? parseScript(source) : undefined;
    const functions = new Set(program ? places.flatMap((at) => functionAround(at, program) ?? []) : []);
    const edited = new MagicString(source);
    for (const node of functions) {
      const [start, end] = rangeOf(node);
      if (node.type === 'FunctionDeclaration')
        edited.appendLeft(end, ` ${node.id.name} = ${handingOver(name, node.id.name)};`);
      else edited.update(start, end, `(${handingOver(name, textOf(node, source))})`);
    }
    return edited.toString();
  },
});

function functionAround(at: number, node: Node): FunctionNode | null | undefined {
  const child = childrenOf(node).find((one) => rangeOf(one)[0] <= at && at < rangeOf(one)[1]);
  const inner = child && functionAround(at, child);
  // A method is no expression that could be wrapped, and no library that we know has its code in one.
  const isMethod =
    node.type === 'MethodDefinition' || (node.type === 'Property' && (node.method || node.kind !== 'init'));
  if (isMethod && inner === child) return null;
  return inner === undefined && isFunction(node) ? node : inner;
}
