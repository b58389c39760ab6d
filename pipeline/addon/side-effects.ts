import type { Node, Program } from 'estree';

const PURE_CALLS = new Set([
  'memo',
  'forwardRef',
  'createContext',
  'lazy',
  'defineComponent',
  'freeze',
  'Map',
  'Set',
  'Symbol',
]);
/** How far before a call its `@__PURE__` comment may begin. */
const ANNOTATION_REACH = 24;

/** Whether running a module surely does nothing but define things. What it imports is not looked at. */
export function onlyDefines(program: Program, code: string): boolean {
  const declared = new Set<string>();

  const isInert = (node: Node | null | undefined): boolean => {
    if (!node) return true;
    switch (node.type) {
      case 'FunctionDeclaration':
        declared.add(node.id?.name ?? '');
        return true;
      case 'VariableDeclarator':
        if (node.id.type === 'Identifier' && node.init?.type !== 'Identifier') declared.add(node.id.name);
        return isInert(node.init);
      case 'ImportDeclaration':
      case 'ExportAllDeclaration':
      case 'EmptyStatement':
      case 'Literal':
      case 'Identifier':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return true;
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        return isInert(node.declaration as Node | null);
      case 'VariableDeclaration':
        return node.declarations.every(isInert);
      case 'ExpressionStatement':
        return isInert(node.expression);
      case 'AssignmentExpression': {
        // `Badge.displayName = …` touches only what the module itself made.
        const owner = node.left.type === 'MemberExpression' ? node.left.object : undefined;
        return owner?.type === 'Identifier' && declared.has(owner.name) && isInert(node.right);
      }
      case 'TemplateLiteral':
        return node.expressions.every(isInert);
      case 'ArrayExpression':
        return node.elements.every(isInert);
      case 'ObjectExpression':
        return node.properties.every(isInert);
      case 'Property':
        return isInert(node.key) && isInert(node.value);
      case 'SpreadElement':
      case 'UnaryExpression':
        return isInert(node.argument);
      case 'BinaryExpression':
      case 'LogicalExpression':
        return isInert(node.left) && isInert(node.right);
      case 'MemberExpression':
        return isInert(node.object) && isInert(node.property);
      case 'CallExpression':
      case 'NewExpression': {
        const callee = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
        const { start } = node as Node & { start: number };
        const annotated = /__PURE__\s*\*\/\s*$/.test(code.slice(Math.max(0, start - ANNOTATION_REACH), start));
        return (
          (annotated || (callee.type === 'Identifier' && PURE_CALLS.has(callee.name))) && node.arguments.every(isInert)
        );
      }
      default:
        return false;
    }
  };
  return program.body.every(isInert);
}
