/** Reading a compiled module. */
import { parse } from 'acorn';
import type { CallExpression, Function as FunctionNode, Identifier, Literal, Node, Program } from 'estree';

/** The local name of what `export default` declares without one. */
export const DEFAULT = '*default*';

/** Undefined for what is not JavaScript. */
export function parseScript(code: string): Program | undefined {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true }) as Program;
  } catch {
    return undefined;
  }
}

/** Undefined for what is no ES module. */
export function parseModule(code: string): Program | undefined {
  const program = parseScript(code);
  const isModule = program?.body.length === 0 || program?.body.some(({ type }) => /^(?:Import|Export)/.test(type));
  return isModule ? program : undefined;
}

export const rangeOf = ({ range }: Node): [start: number, end: number] => range ?? [0, 0];

export const textOf = (node: Node, code: string): string => code.slice(...rangeOf(node));

export const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);

export const isFunction = (node: Node | null | undefined): node is FunctionNode =>
  node?.type.includes('Function') ?? false;

/** The last name of `memo`, `React.memo` or `(0, React.memo)`. Empty if it is computed. */
export function lastNameOf(node: Node | undefined): string {
  if (node?.type === 'SequenceExpression') return lastNameOf(node.expressions.at(-1));
  if (node?.type === 'MemberExpression') return node.computed ? '' : lastNameOf(node.property);
  return node?.type === 'Identifier' ? node.name : '';
}

export const isCall = (node: Node | null | undefined): node is CallExpression =>
  node?.type === 'CallExpression' || node?.type === 'NewExpression';

const isNode = (value: unknown): value is Node => typeof (value as Partial<Node> | null)?.type === 'string';

export const childrenOf = (node: Node): Node[] => Object.values(node).flat().filter(isNode);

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
    if (!node || node.type === 'EmptyStatement') return [];
    if (node.type === 'VariableDeclaration')
      return node.declarations.map((one) => ({ node: one, name: lastNameOf(one.id) || undefined, value: one.init }));
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration')
      return [{ node, name: (node.id as Identifier | null)?.name ?? DEFAULT, value: node }];
    return [statement.type === 'ExportDefaultDeclaration' ? { node, name: DEFAULT, value: node } : { node }];
  });
}
