/** Finds where a module uses its top-level names, and how. */
import { analyze, type Scope, type Variable } from 'eslint-scope';
import type { Identifier, MemberExpression, Node, Program } from 'estree';
import { childrenOf, isCall, isFunction, lastNameOf, parentsIn, rangeOf } from './syntax.ts';

export interface Mention {
  /** A top-level name, `namespace.member`, or `import(<specifier>)`. */
  name: string;
  at: number;
  /** It is called here, or handed to something that keeps the result of a call. */
  isCalled?: boolean;
  /** It is given a new value or new contents, which may be what the function was passed. */
  write?: { by: 'assignment' | 'method'; isOfArgument: boolean };
  /** Its value is taken as the module is imported, and another module may have set that. */
  isReadOnImport?: boolean;
  /**
   * How its contents are read here: by name or as a list, as in `en.faq`, or by a key that is not known, as in `en[key]`.
   * Absent if it is merely handed on, as in `<IntlProvider messages={en}>`.
   */
  read?: 'directly' | 'by key';
  isGlobal?: boolean;
}

const KEEPS_RESULT = /once|memoi[sz]e|cache|^memo$/i;
const ADDS = /^(?:set|add|push|unshift|splice)$/;

export const lazyName = (specifier: string): string => `import(${specifier})`;

export function mentionsIn(program: Program): { mentions: Mention[]; declarations: Mention[] } {
  const { scopes } = analyze(program, { ecmaVersion: 2022, sourceType: 'module' });
  const parentOf = parentsIn(program);
  // The names in a probe are not in the tree.
  const references = scopes
    .flatMap((scope) => scope.references)
    .filter(({ identifier }) => parentOf.has(identifier as Node));
  const variableOf = new Map<Node, Variable | null>(references.map((one) => [one.identifier as Node, one.resolved]));
  const mentions: Mention[] = [...parentOf.keys()].flatMap((node) =>
    node.type === 'ImportExpression' && node.source.type === 'Literal'
      ? { name: lazyName(String(node.source.value)), at: rangeOf(node)[0] }
      : [],
  );

  const definitionOf = (node: Node): Variable['defs'][number] | undefined => variableOf.get(node)?.defs[0];
  const holdsParameter = (value: Node | undefined): boolean =>
    value !== undefined &&
    !isCall(value) &&
    !isFunction(value) &&
    (definitionOf(value)?.type === 'Parameter' || childrenOf(value).some(holdsParameter));

  /** React's `memo` calls its component for each render, but one of the app's own may not. */
  const keepsResult = (callee: Node): boolean =>
    KEEPS_RESULT.test(lastNameOf(callee)) &&
    (lastNameOf(callee) !== 'memo' || (definitionOf(callee)?.type ?? 'ImportBinding') !== 'ImportBinding');

  for (const reference of references) {
    const { resolved, from } = reference;
    if (reference.init || (resolved && resolved.scope.type !== 'module')) continue;
    const identifier = reference.identifier as Identifier;
    const members = membersOf(identifier, parentOf);
    const whole = members.at(-1) ?? identifier;
    const isNamespace = definitionOf(identifier)?.node.type === 'ImportNamespaceSpecifier';
    const exported = isNamespace && lastNameOf(members[0]) ? lastNameOf(members.shift()) : undefined;

    const user = parentOf.get(whole) as Node;
    const method = lastNameOf(members.at(-1));
    const isCallee = isCall(user) ? user.callee === whole : user.type === 'TaggedTemplateExpression';
    const written = reference.isWrite() ? [reference.writeExpr ?? user] : valuesWritten(whole, user);
    mentions.push({
      name: exported ? `${identifier.name}.${exported}` : identifier.name,
      at: rangeOf(identifier)[0],
      isCalled: isCallee ? /^(?:call|apply|)$/.test(method) : isCall(user) && keepsResult(user.callee),
      write: written && { by: isCallee ? 'method' : 'assignment', isOfArgument: written.some(holdsParameter) },
      isReadOnImport:
        from.variableScope.type === 'module' &&
        !isCallee &&
        (resolved ? resolved.defs[0]?.type === 'ImportBinding' : identifier.name !== 'undefined'),
      read: readAt(whole, members, from.variableScope, parentOf),
      isGlobal: !resolved,
    });
  }
  const declarations = (scopes.find(({ type }) => type === 'module')?.variables ?? []).flatMap(({ identifiers }) =>
    identifiers.map((identifier) => ({ name: identifier.name, at: rangeOf(identifier)[0] })),
  );
  return { mentions: mentions.sort((a, b) => a.at - b.at), declarations };
}

/** What stands in one of these goes to an i18n library. */
const LIBRARY_OPTION = /^(?:messages|resources|translations?|catalogs?|locales)$/i;
const LIBRARY_CALL =
  /^(?:load|loadAndActivate|addResources?|addResourceBundle|(?:set|merge)LocaleMessage|recordMessage)$/;

/** As a module is imported, a catalog that goes whole into an object or a call is being prepared for a library. */
function readAt(value: Node, members: MemberExpression[], scope: Scope, parentOf: Map<Node, Node>): Mention['read'] {
  for (let around = parentOf.get(value); around; around = parentOf.get(around)) {
    if (around.type === 'Property' && LIBRARY_OPTION.test(lastNameOf(around.key))) return undefined;
    if (isCall(around) && LIBRARY_CALL.test(lastNameOf(around.callee))) return undefined;
  }
  const user = parentOf.get(value) as Node;
  const isListed = isCall(user) && /^(?:keys|values|entries|stringify)$/.test(lastNameOf(user.callee));
  const isTakenApart = user.type === 'VariableDeclarator' && user.id.type === 'ObjectPattern';
  const isNamed =
    members.length > 0 && members.every(({ computed, property }) => !computed || property.type === 'Literal');
  if (isNamed || isListed || isTakenApart) return 'directly';
  return members.length > 0 || scope.type !== 'module' ? 'by key' : undefined;
}

/** `a.b` and `a.b.c`, for the `a` of `a.b.c`. */
function membersOf(node: Node, parentOf: Map<Node, Node>): MemberExpression[] {
  const parent = parentOf.get(node);
  return parent?.type === 'MemberExpression' && parent.object === node ? [parent, ...membersOf(parent, parentOf)] : [];
}

/** What `user` puts into `target`. Undefined if it does not change it. */
function valuesWritten(target: Node, user: Node): Node[] | undefined {
  if (user.type === 'AssignmentExpression') return user.left === target ? [user.right] : undefined;
  if (user.type === 'UpdateExpression') return [];
  if (!isCall(user)) return undefined;
  if (user.callee === target)
    return target.type === 'MemberExpression' && ADDS.test(lastNameOf(target)) ? user.arguments.slice(-1) : undefined;
  return lastNameOf(user.callee) === 'assign' && user.arguments[0] === target ? user.arguments.slice(1) : undefined;
}
