/** Tells code that only defines something from code that acts. When in doubt, it acts. */
import type { Node, Program } from 'estree';
import { childrenOf, isCall, isFunction, lastNameOf, rangeOf, topLevelOf } from './syntax.ts';

const PURE_CALL =
  /^_?(?:memo|forwardRef|createContext|lazy|defineComponent|defineMessages?|freeze|(?:Weak)?(?:Map|Set)|Symbol)$/;
/** How far before a call its `@__PURE__` comment may begin. */
const ANNOTATION_REACH = 24;
/** These do no more than their parts do. */
const COMPOUND =
  /^(?:(?:Array|Binary|Chain|Class|Conditional|Logical|Member|Object)Expression|Class(?:Body|Declaration)|ExpressionStatement|Identifier|Literal|MetaProperty|MethodDefinition|PrivateIdentifier|Property|SpreadElement|Template(?:Element|Literal))$/;

export class SideEffects {
  /** The names of what the module itself has made, which no other can have seen yet. */
  private readonly made = new Set<string>();
  /** A function of the app's own may share a name with a library's pure one. */
  private readonly ownNames = new Set<string>();

  constructor(
    program: Program,
    private readonly code: string,
  ) {
    for (const { name = '', value } of topLevelOf(program)) {
      this.ownNames.add(name);
      if (isFunction(value) || isCall(value) || /^(?:Class|Object|Array)/.test(value?.type ?? '')) this.made.add(name);
    }
    for (const statement of program.body)
      if (statement.type === 'ImportDeclaration' && /^(?:[.~#]|@?\/)/.test(String(statement.source.value)))
        for (const { local } of statement.specifiers) this.ownNames.add(local.name);
  }

  readonly areIn = (node: Node | null | undefined): boolean => {
    if (!node || isFunction(node)) return false;
    switch (node.type) {
      case 'VariableDeclarator':
        return (node.id.type !== 'Identifier' && !isPlainPattern(node.id)) || this.areIn(node.init);
      case 'PropertyDefinition':
        return this.areIn(node.key) || (node.static && this.areIn(node.value));
      case 'UnaryExpression':
        return node.operator === 'delete' || this.areIn(node.argument);
      case 'AssignmentExpression':
        return this.extendedBy(node) === undefined || this.areIn(node.right);
      case 'TaggedTemplateExpression':
        return !this.isPure(node, node.tag) || this.areIn(node.quasi);
      case 'CallExpression':
      case 'NewExpression':
        return !this.isPure(node, node.callee) || node.arguments.some(this.areIn);
      default:
        return !COMPOUND.test(node.type) || childrenOf(node).some(this.areIn);
    }
  };

  /** "Badge" for `Badge.displayName = …`, if the module made `Badge`. */
  extendedBy(node: Node): string | undefined {
    if (node.type === 'ExpressionStatement') return this.extendedBy(node.expression);
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return undefined;
    const { object, property } = node.left;
    return object.type === 'Identifier' && this.made.has(object.name) && !this.areIn(property)
      ? object.name
      : undefined;
  }

  private isPure(call: Node, callee: Node): boolean {
    const [start] = rangeOf(call);
    if (/__PURE__\s*\*\/\s*$/.test(this.code.slice(Math.max(0, start - ANNOTATION_REACH), start))) return true;
    if (callee.type === 'Identifier' && this.ownNames.has(callee.name)) return false;
    return PURE_CALL.test(lastNameOf(callee)) || this.isStyled(callee);
  }

  /** `styled.div` and `styled(Box)` add their rules only when the component renders. */
  private isStyled(callee: Node): boolean {
    if (callee.type === 'MemberExpression') return this.isStyled(callee.object);
    if (callee.type === 'CallExpression') return this.isStyled(callee.callee) && !callee.arguments.some(this.areIn);
    return lastNameOf(callee) === 'styled';
  }
}

/** `{ a, b }` */
const isPlainPattern = (pattern: Node): boolean =>
  pattern.type === 'ObjectPattern' &&
  pattern.properties.every((one) => one.type === 'Property' && !one.computed && one.value.type === 'Identifier');
