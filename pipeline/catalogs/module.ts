/** Catalogs that are written as JavaScript or TypeScript. They are read, and never run. */
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import type { Identifier, Literal, Node, ObjectExpression, Program } from 'estree';
import { memoized } from '../../decorators/protocol/index.ts';
import { isRecord } from '../shared/collections.ts';
import { messageOf } from '../shared/errors.ts';
import { nameOf } from '../shared/estree.ts';
import { brokenFile, MAX_DEPTH, tooDeep } from '../shared/text-file.ts';

export interface CatalogModule {
  /** The texts that stand in the file itself. Undefined if it exports no object. */
  tree: object | undefined;
  /** Where in the tree it puts what it imports. */
  includes: { path: string[]; specifier: string }[];
  /** Its texts are all that there is to it, so it can be compared key by key. */
  isOnlyData: boolean;
}

export const MODULE = /\.[cm]?[jt]s$/i;
const TypeScriptParser = Parser.extend(tsPlugin());
const TYPES = /^TS(?:Interface|TypeAlias)Declaration$/;
/** Constants that name each other can make a tree of any size. */
const MAX_STEPS = 3_000_000;

/** Discovery, reading and the search for changes all ask about the same files. */
const readerOf = memoized((file) => memoized((text) => parseModule(file, text)));
export const readModule = (file: string, text: string): CatalogModule => readerOf(file)(text);

function parseModule(file: string, text: string): CatalogModule {
  let program: Program;
  try {
    program = TypeScriptParser.parse(text, { ecmaVersion: 'latest', sourceType: 'module', locations: true }) as Program;
  } catch (error) {
    const cause = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
    throw brokenFile(file, (error as { loc?: { line: number } }).loc?.line, `this is not valid code (${cause}).`);
  }
  return new ModuleReader(file, program).read();
}

class ModuleReader {
  private readonly constants = new Map<string, Node>();
  private readonly imports = new Map<string, string>();
  private readonly exports = new Map<string, Node>();
  private readonly unread = new Set<Node>();
  private readonly includes: CatalogModule['includes'] = [];
  private steps = 0;

  constructor(
    private readonly file: string,
    program: Program,
  ) {
    for (const statement of program.body) this.declare(statement);
  }

  /** The default export, or the only one, or else each under its name. */
  read(): CatalogModule {
    const main = this.exports.get('default') ?? (this.exports.size === 1 ? [...this.exports.values()][0] : undefined);
    const named = (): object =>
      Object.fromEntries([...this.exports].map(([name, node]) => [name, this.valueOf(node, [name], 0)]));
    const tree = main ? this.valueOf(main, [], 0) : this.exports.size > 0 && named();
    return {
      tree: isRecord(tree) ? tree : undefined,
      includes: this.includes,
      isOnlyData: this.unread.size + this.includes.length === 0,
    };
  }

  private declare(node: Node, isExported = false): void {
    const isType = TYPES.test(node.type) || Object.values(node).includes('type');
    if (isType || node.type === 'EmptyStatement' || 'directive' in node) return;
    if (node.type === 'ImportDeclaration' && node.specifiers.length > 0)
      for (const { local } of node.specifiers) this.imports.set(local.name, String(node.source.value));
    else if (node.type === 'ExportDefaultDeclaration') this.exports.set('default', node.declaration as Node);
    else if (node.type === 'ExportNamedDeclaration' && node.declaration) this.declare(node.declaration, true);
    else if (node.type === 'ExportNamedDeclaration')
      for (const { local, exported } of node.specifiers) {
        const name = node.source ? `export ${nameOf(exported)}` : nameOf(local);
        if (node.source) this.imports.set(name, String(node.source.value));
        this.exports.set(nameOf(exported), { type: 'Identifier', name });
      }
    else if (node.type === 'VariableDeclaration')
      for (const { id, init } of node.declarations) {
        this.unread.add(init ?? id);
        if (id.type !== 'Identifier' || !init) continue;
        this.constants.set(id.name, init);
        if (isExported) this.exports.set(id.name, id);
      }
    else if (node.type === 'ExpressionStatement' && isModuleExports(node.expression))
      this.exports.set('default', node.expression.right);
    else this.unread.add(node);
  }

  /** Undefined for what only running the code could tell. */
  private valueOf(node: Node, path: string[], depth: number): unknown {
    if (depth > MAX_DEPTH) throw tooDeep(this.file);
    if (++this.steps > MAX_STEPS) throw brokenFile(this.file, undefined, 'it holds too many strings.', 'Split it.');
    const valueOf = (inner: Node, ...names: string[]): unknown => this.valueOf(inner, [...path, ...names], depth + 1);
    this.unread.delete(node);

    if (node.type.startsWith('TS') && 'expression' in node) return valueOf(node.expression as Node);
    if (node.type === 'Literal' && !('regex' in node || 'bigint' in node)) return node.value;
    if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
    if (node.type === 'ObjectExpression') return this.objectOf(node, valueOf);
    if (node.type === 'ArrayExpression')
      return node.elements.map((item, index) => item && valueOf(item, String(index)));
    if (node.type === 'BinaryExpression' && node.operator === '+') {
      const halves = [valueOf(node.left), valueOf(node.right)];
      if (halves.every((half) => typeof half === 'string')) return halves.join('');
    }
    if (node.type === 'Identifier') {
      const [constant, specifier] = [this.constants.get(node.name), this.imports.get(node.name)];
      if (constant) return valueOf(constant);
      if (specifier !== undefined) return void this.includes.push({ path, specifier });
    }
    // `Object.freeze({…})`, or a helper that gives the object a type.
    const [argument, ...others] = node.type === 'CallExpression' ? node.arguments : [];
    const value = argument?.type === 'ObjectExpression' && others.length === 0 ? valueOf(argument) : undefined;
    this.unread.add(node);
    return value;
  }

  private objectOf({ properties }: ObjectExpression, valueOf: (node: Node, ...names: string[]) => unknown): object {
    const entries = properties.flatMap((property): [string, unknown][] => {
      if (property.type === 'SpreadElement') return Object.entries(valueOf(property.argument) ?? {});
      const name = property.computed ? valueOf(property.key) : nameOf(property.key as Identifier | Literal);
      return typeof name === 'string' ? [[name, valueOf(property.value, name)]] : (this.unread.add(property), []);
    });
    return Object.fromEntries(entries);
  }
}

function isModuleExports(node: Node): node is Node & { right: Node } {
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return false;
  const { object, property } = node.left;
  return [object, property].map((part) => (part.type === 'Identifier' ? part.name : '')).join('.') === 'module.exports';
}
