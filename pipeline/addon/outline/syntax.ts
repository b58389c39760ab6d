/** Reading a compiled module. */
import { parse } from 'acorn';
import type { CallExpression, Function as FunctionNode, Identifier, Node, Program } from 'estree';
import { MagicString } from 'magic-string';

/** The local name of what `export default` declares without one. */
export const DEFAULT = '*default*';

/** How the code that we add begins. Outside a capture it finds no listener and does nothing. */
export const HOOKS = 'globalThis.__STORY_CONTEXT__?.';

/** Undefined for what is not JavaScript. */
export function parseScript(code: string, sourceType: 'module' | 'script' = 'module'): Program | undefined {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType, ranges: true }) as Program;
  } catch {
    return undefined;
  }
}

/** For code that may be a module or a classic script. */
export const parseEither = (code: string): Program | undefined => parseScript(code) ?? parseScript(code, 'script');

/** Undefined for what is no ES module. */
export function parseModule(code: string): Program | undefined {
  const program = parseScript(code);
  const isModule = program?.body.length === 0 || program?.body.some(({ type }) => /^(?:Import|Export)/.test(type));
  return isModule ? program : undefined;
}

export const rangeOf = ({ range }: Node): [start: number, end: number] => range ?? [0, 0];

export const textOf = (node: Node, code: string): string => code.slice(...rangeOf(node));

export const isFunction = (node: Node | null | undefined): node is FunctionNode =>
  node?.type.includes('Function') ?? false;

/** The last name of `memo`, `React.memo` or `(0, React.memo)`. Empty if it is computed. */
export function lastNameOf(node: Node | undefined): string {
  if (node?.type === 'SequenceExpression') return lastNameOf(node.expressions.at(-1));
  if (node?.type === 'MemberExpression') return node.computed ? '' : lastNameOf(node.property);
  return node?.type === 'Identifier' ? node.name : '';
}

/** Of an identifier, or of a property or an export that is named by a string. */
export const nameOf = (node: Node): string => (node.type === 'Literal' ? String(node.value) : lastNameOf(node));

export const isCall = (node: Node | null | undefined): node is CallExpression =>
  node?.type === 'CallExpression' || node?.type === 'NewExpression';

const isNode = (value: unknown): value is Node => typeof (value as Partial<Node> | null)?.type === 'string';

/** Less our probes, which are no part of what the code does. */
export const childrenOf = (node: Node): Node[] =>
  Object.values(node)
    .flat()
    .filter((value) => isNode(value) && !isProbe(value)) as Node[];

export function parentsIn(root: Node): Map<Node, Node> {
  const parentOf = new Map<Node, Node>();
  const visit = (node: Node): void => {
    for (const child of childrenOf(node)) {
      parentOf.set(child, node);
      visit(child);
    }
  };
  visit(root);
  return parentOf;
}

export type Insertion = [at: number, text: string];

/** Texts for one place stay in their order, but that those which close something come first. */
export function inserting(code: string, insertions: Insertion[]): string {
  const edited = new MagicString(code);
  for (const [at, text] of insertions) edited[text.startsWith(')') ? 'appendLeft' : 'appendRight'](at, text);
  return edited.toString();
}

/** The first statement of a function that is no directive such as "use strict", or its expression. */
export const firstWorkOf = ({ body }: FunctionNode): Node | undefined =>
  body.type === 'BlockStatement'
    ? body.body.find((one) => one.type !== 'EmptyStatement' && !('directive' in one))
    : body;

/** Has a function begin with a call. */
export function atStartOf(node: FunctionNode, call: string): Insertion[] {
  const [start, end] = rangeOf(node.body);
  if (node.body.type !== 'BlockStatement')
    return [
      [start, `(${call}, `],
      [end, ')'],
    ];
  const first = firstWorkOf(node);
  return [[first ? rangeOf(first)[0] : end - 1, `;${call};`]];
}

/** Whether this is a call that `withProbes` has added. It names values, and does nothing to them. */
export function isProbe(node: Node): boolean {
  const call = node.type === 'ExpressionStatement' ? node.expression : node;
  if (call.type !== 'ChainExpression' || call.expression.type !== 'CallExpression') return false;
  const { callee } = call.expression;
  return (
    callee.type === 'MemberExpression' &&
    lastNameOf(callee.object) === '__STORY_CONTEXT__' &&
    /^(?:uses|runs|keeps)$/.test(lastNameOf(callee))
  );
}

/** A top-level statement less its `export`, or one variable of it. */
export interface TopLevel {
  node: Node;
  /** The name that it gives to `value`, if it has just one. */
  name?: string;
  value?: Node | null;
}

export function topLevelOf({ body }: Program): TopLevel[] {
  return body.flatMap((statement): TopLevel[] => {
    if (statement.type === 'ImportDeclaration' || statement.type === 'ExportAllDeclaration') return [];
    const node = ('declaration' in statement ? statement.declaration : statement) as Node | null;
    if (!node || node.type === 'EmptyStatement' || isProbe(node)) return [];
    if (node.type === 'VariableDeclaration')
      return node.declarations.map((one) => ({ node: one, name: lastNameOf(one.id) || undefined, value: one.init }));
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration')
      return [{ node, name: (node.id as Identifier | null)?.name ?? DEFAULT, value: node }];
    return [statement.type === 'ExportDefaultDeclaration' ? { node, name: DEFAULT, value: node } : { node }];
  });
}
