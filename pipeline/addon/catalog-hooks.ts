/** Hands the catalogs in a script to the catalog page's hooks. JSON needs none of this, as the page sees it being parsed. */
import type { Node, ObjectExpression, Program, VariableDeclaration } from 'estree';
import { MagicString } from 'magic-string';
import type { CatalogTexts } from '../../decorators/protocol/index.ts';
import { childrenOf, HOOKS, nameOf, parseEither, rangeOf } from './outline/syntax.ts';

/** So many of a catalog's names are looked for before a script is parsed. */
const SAMPLE = 16;

/** Returns what edits a script. It only preselects: the page decides by keys and texts. */
export function catalogEdit(catalogs: CatalogTexts[]): (script: string) => string {
  const shapes = catalogs.flatMap(shapesOf).map((names) => ({ names, sample: sampleOf(names) }));
  return (script) => {
    const likely = shapes.filter(({ sample }) => isMostOf(sample, (name) => script.includes(name)));
    const program = likely.length > 0 && parseEither(script);
    if (!program) return script;
    const edited = new MagicString(script);
    const visit = (node: Node): void => {
      if (node.type === 'ObjectExpression' && likely.some(({ names }) => hasShape(node, names))) {
        const [start, end] = rangeOf(node);
        const copies = exportedCopies(node, program, edited);
        edited.appendRight(start, `(($tree) => (${HOOKS}adopt?.($tree), ${copies}$tree))(`).appendLeft(end, ')');
      }
      childrenOf(node).forEach(visit);
    };
    visit(program);
    return edited.toString();
  };
}

/** The names that an object literal of the catalog has: its whole keys, or their first levels. */
function shapesOf({ entries }: CatalogTexts): string[][] {
  const spellings = [0, -1].map((at) => entries.map(([key, , ...others]) => [key, ...others].at(at) ?? key));
  const shapes = spellings.flatMap((keys) => [keys, keys.map((key) => key.replace(/\..*/s, ''))]);
  return shapes.map((names) => [...new Set(names)]);
}

/** A bundler may escape any other character. */
function sampleOf(names: string[]): string[] {
  const spread = names.filter((_name, index) => index % Math.ceil(names.length / SAMPLE) === 0);
  return spread.map((name) => /[\w .-]+/.exec(name)?.[0] ?? '');
}

const isMostOf = (names: string[], test: (name: string) => boolean): boolean =>
  2 * names.filter(test).length >= names.length;

function hasShape({ properties }: ObjectExpression, names: string[]): boolean {
  if (2 * properties.length < names.length) return false;
  const own = new Set(properties.flatMap((one) => (one.type === 'Property' ? nameOf(one.key) : [])));
  return isMostOf(names, (name) => own.has(name));
}

/**
 * Vite makes `const save = "Save"; export { save }; export default { save }` of a JSON file. Returns the code that gives
 * such constants their marked texts, and makes variables of them.
 */
function exportedCopies({ properties }: ObjectExpression, { body }: Program, edited: MagicString): string {
  const declarations = new Map<string, VariableDeclaration>();
  const exported = new Set<string>();
  for (const statement of body) {
    const isExport = statement.type === 'ExportNamedDeclaration';
    for (const one of isExport ? statement.specifiers : [])
      exported.add(`${nameOf(one.local)} as ${nameOf(one.exported)}`);
    const node = isExport ? statement.declaration : statement;
    if (node?.type !== 'VariableDeclaration') continue;
    for (const name of node.declarations.map(({ id }) => nameOf(id))) {
      declarations.set(name, node);
      if (isExport) exported.add(`${name} as ${name}`);
    }
  }
  const own = properties.flatMap((one) => (one.type === 'Property' && one.value.type === 'Identifier' ? one : []));
  // A variable that two keys share can have the marks of neither.
  const assignments = [...Map.groupBy(own, ({ value }) => nameOf(value))].flatMap(([variable, [only, other]]) => {
    if (!only || other) return [];
    const key = nameOf(only.key);
    const declaration = exported.has(`${variable} as ${key}`) && declarations.get(variable);
    if (!declaration) return [];
    const [start] = rangeOf(declaration);
    if (declaration.kind === 'const') edited.update(start, start + 'const'.length, 'let');
    return `${variable} = $tree[${JSON.stringify(key)}], `;
  });
  return assignments.join('');
}
