/**
 * Has each function name the shared values that it is about to use, so that a capture can see what a story changes.
 * `function add(item) { cart.push(item) }` gets `uses(() => [cart])` as its first statement. Being inside the function,
 * that keeps nothing in a bundle which the function does not keep. Outside a capture it finds no listener.
 */
import { analyze, type Reference, type Scope, type Variable } from 'eslint-scope';
import type { Function as FunctionNode, Node, Program } from 'estree';
import { unique } from '../../shared/collections.ts';
import { hashOf } from '../../shared/hash.ts';
import {
  atStartOf,
  HOOKS,
  inserting,
  isFunction,
  lastNameOf,
  parentsIn,
  parseModule,
  rangeOf,
  textOf,
  type Insertion,
} from './syntax.ts';

/** Their state is their own business. */
const FRAMEWORKS = /^(?:react|react-dom|vue|svelte|storybook|@storybook\/[^/]+)(?:\/|$)/;
const GLOBAL_OBJECTS = new Set(['window', 'globalThis', 'self']);
const CONTAINERS = new Set(['NewExpression', 'ArrayExpression', 'ObjectExpression']);
/** These are done with their callback when they return. */
const ITERATES = /^(?:forEach|map|flatMap|filter|reduce|some|every|find\w*|sort|replace\w*)$/;
const ID_LENGTH = 8;

/** Returns undefined if there is nothing to add. Lines keep their numbers. */
export function withProbes(code: string, moduleId: string): string | undefined {
  const program = /\?\.(?:uses|keeps|runs)\?\./.test(code) ? undefined : parseModule(code);
  const insertions = program ? new Prober(program, code, moduleId).insertions() : [];
  return insertions.length > 0 ? inserting(code, insertions) : undefined;
}

class Prober {
  private readonly scopes: Scope[];
  private readonly parentOf: Map<Node, Node>;

  constructor(
    private readonly program: Program,
    private readonly code: string,
    private readonly moduleId: string,
  ) {
    this.scopes = analyze(program, { ecmaVersion: 2022, sourceType: 'module' }).scopes;
    this.parentOf = parentsIn(program);
  }

  insertions(): Insertion[] {
    const references = this.scopes.flatMap((scope) => scope.references);
    const byOwner = Map.groupBy(references, (reference) => this.ownerOf(reference));
    return [
      ...[...byOwner].flatMap(([owner, own]) => (owner ? this.probeOf(owner, own) : [])),
      ...this.scopes.flatMap(({ variables }) => variables.flatMap((variable) => this.closureProbeOf(variable))),
      ...[...this.parentOf.keys()].flatMap((node) => listenerProbeOf(node)),
    ];
  }

  /** The function that a name stands in, or the top-level statement if that does something. */
  private ownerOf({ from, identifier }: Reference): Node | undefined {
    const { type, block } = from.variableScope;
    if (type === 'function') return block;
    let statement = identifier as Node;
    for (let parent; (parent = this.parentOf.get(statement)) !== this.program && parent;) statement = parent;
    if (type !== 'module' || statement.type !== 'ExpressionStatement') return undefined;
    const { expression } = statement;
    if (expression.type !== 'AssignmentExpression') return statement;
    // `Primary.args = {}` only completes what this module declares.
    const target = rootOf(expression.left);
    const isOwn = from.variableScope.set.get(lastNameOf(target))?.defs.every((def) => def.type !== 'ImportBinding');
    return isOwn ? undefined : statement;
  }

  private probeOf(owner: Node, references: Reference[]): Insertion[] {
    const values = unique(references.flatMap((reference) => this.sharedValueOf(reference) ?? []));
    const variables = unique(references.flatMap((reference) => this.assignedBy(reference) ?? []));
    const args = this.argumentsFor(values, variables);
    if (!isFunction(owner)) return [[rangeOf(owner)[0], `;${HOOKS}runs?.(${args});`]];
    return values.length + variables.length > 0 ? atStartOf(owner, `${HOOKS}uses?.(${args})`) : [];
  }

  /** The code of a value that outlives the call and may hold state. */
  private sharedValueOf({ identifier, resolved }: Reference): string | undefined {
    const { name } = identifier;
    const [definition] = resolved?.defs ?? [];
    // A story that reads the date may fail on our fixed one.
    if (!resolved) return name === 'Date' ? name : undefined;
    if (resolved.scope.type !== 'module' || !definition || definition.type === 'FunctionName') return undefined;
    if (definition.type === 'Variable' && definition.parent.kind === 'const') {
      const { init } = definition.node;
      return isFunction(init) || init?.type === 'Literal' || init?.type === 'TemplateLiteral' ? undefined : name;
    }
    if (definition.type !== 'ImportBinding') return name;
    if (FRAMEWORKS.test(String(definition.parent.source.value))) return undefined;
    // Naming a whole namespace would keep all of it in the bundle.
    return definition.node.type === 'ImportNamespaceSpecifier' ? this.memberAround(identifier as Node) : name;
  }

  /** The code of a module's variable or a global, such as `window.user`, that is given a value here. */
  private assignedBy(reference: Reference): string | undefined {
    const { resolved, identifier } = reference;
    if (resolved) return resolved.scope.type === 'module' && reference.isWrite() ? identifier.name : undefined;
    const member = this.parentOf.get(identifier as Node) as Node;
    const user = this.parentOf.get(member);
    const isAssigned =
      user?.type === 'UpdateExpression' || (user?.type === 'AssignmentExpression' && user.left === member);
    const isGlobal = GLOBAL_OBJECTS.has(identifier.name) && lastNameOf(member) !== 'location';
    return isAssigned && isGlobal ? this.memberAround(identifier as Node) : undefined;
  }

  private memberAround(object: Node): string | undefined {
    const member = this.parentOf.get(object);
    const isPlain = member?.type === 'MemberExpression' && member.object === object && !member.computed;
    return isPlain ? `${lastNameOf(object)}.${lastNameOf(member)}` : undefined;
  }

  /** A hand-written `createStore()` keeps its state in local variables, which the functions that it returns go on using. */
  private closureProbeOf(variable: Variable): Insertion[] {
    const { name, scope, references } = variable;
    const [definition] = variable.defs;
    const home = scope.variableScope;
    if (home.type !== 'function' || !definition || this.isComponentOrHook(home)) return [];
    const later = references.filter(({ from }) => from.variableScope !== home && this.outlives(from, home));
    const isAssigned = later.some((reference) => reference.isWrite());
    const init = definition.type === 'Variable' ? definition.node.init : undefined;
    if (!isAssigned && !(later.length > 0 && CONTAINERS.has(init?.type ?? ''))) return [];

    const probe = `${HOOKS}keeps?.(${this.argumentsFor([name], isAssigned ? [name] : [])})`;
    if (definition.type === 'Parameter') return atStartOf(home.block as FunctionNode, probe);
    const isStatement =
      definition.type === 'Variable' && this.parentOf.get(definition.parent)?.type === 'BlockStatement';
    return isStatement ? [[rangeOf(definition.parent)[1], `;${probe};`]] : [];
  }

  private isComponentOrHook({ block }: Scope): boolean {
    const parent = this.parentOf.get(block);
    const id = ('id' in block && block.id) || (parent?.type === 'VariableDeclarator' && parent.id) || undefined;
    return /^(?:use)?[A-Z]/.test(lastNameOf(id)) && /jsx|JSX|\buse[A-Z]/.test(textOf(block, this.code));
  }

  /** Whether a function between the two scopes may be called after `home` has returned. */
  private outlives(from: Scope, home: Scope): boolean {
    for (let scope = from.variableScope; scope !== home; scope = (scope.upper as Scope).variableScope) {
      const user = this.parentOf.get(scope.block);
      if (user?.type !== 'CallExpression' || !ITERATES.test(lastNameOf(user.callee))) return true;
    }
    return false;
  }

  private argumentsFor(values: string[], variables: string[]): string {
    const accessors = variables.map((name) => {
      const id = hashOf(name.includes('.') ? name.replace(/.*\./, '') : `${this.moduleId}#${name}`).slice(0, ID_LENGTH);
      return `["${id}", () => ${name}, ($value$) => ${name} = $value$]`;
    });
    return `() => [${values.join(', ')}]${accessors.length > 0 ? `, [${accessors.join(', ')}]` : ''}`;
  }
}

const rootOf = (node: Node): Node => (node.type === 'MemberExpression' ? rootOf(node.object) : node);

/** Tells the app's listeners from those of libraries, which add theirs once for all stories. */
function listenerProbeOf(node: Node): Insertion[] {
  const isAdding = node.type === 'CallExpression' && lastNameOf(node.callee) === 'addEventListener';
  const listener = isAdding ? node.arguments[1] : undefined;
  if (!listener || listener.type === 'SpreadElement') return [];
  const [start, end] = rangeOf(listener);
  return [
    [start, `(${HOOKS}ownListener ?? ((own) => own))((`],
    [end, '))'],
  ];
}
