/**
 * Has each component say when it renders. A router names every screen, so only this can tell which of them a story
 * shows. Outside a capture the added call finds no listener and does nothing.
 */
import type { Class, Function as FunctionNode, Node, ObjectExpression } from 'estree';
import { hashOf } from '../../shared/hash.ts';
import {
  atStartOf,
  DEFAULT,
  firstWorkOf,
  HOOKS,
  inserting,
  isFunction,
  lastNameOf,
  parseModule,
  textOf,
  topLevelOf,
} from './syntax.ts';

const COUNT = `${HOOKS}componentRenders?.`;
const COUNTER = /^globalThis\.__STORY_CONTEXT__\?\.componentRenders\?\.\(["'](\w+)/;
const COUNTER_LENGTH = 10;

/** What compiled JSX, hooks, and Vue's, Svelte's and Lit's templates look like. */
const DRAWS = /(?:jsx|JSX)\w*\)?\(|createElement\(|\buse[A-Z]\w*\(|openBlock\(|\bh\(|\$\$anchor|\bhtml`/;
const WRAPPER = /^_?(?:memo|forwardRef|observer|defineComponent|with[A-Z]\w*)$/;

/** Returns undefined if the module has no component. Lines keep their numbers. */
export function withCounters(code: string, moduleId: string): string | undefined {
  const isVue = moduleId.endsWith('.vue');
  const program = (isVue || DRAWS.test(code)) && !code.includes(COUNT) ? parseModule(code) : undefined;
  const insertions = (program ? topLevelOf(program) : []).flatMap(({ name = '', value }) => {
    const isComponentsName = /^[A-Z]/.test(name) || name === DEFAULT || (isVue && /^(?:_sfc_|render$)/.test(name));
    if (!value || !isComponentsName) return [];
    const call = `${COUNT}("${hashOf(`${moduleId}#${name}`).slice(0, COUNTER_LENGTH)}")`;
    // A generator's body does not run when it is called.
    return functionsOf(value, code, isVue).flatMap((one) => (one.generator ? [] : atStartOf(one, call)));
  });
  return insertions.length > 0 ? inserting(code, insertions) : undefined;
}

/** The id that a function reports, if it has a counter. */
export function counterOf(node: FunctionNode, code: string): string | undefined {
  const first = firstWorkOf(node);
  return first && COUNTER.exec(textOf(first, code))?.[1];
}

/** The functions that make up a component, in the order of the code. */
function functionsOf(value: Node, code: string, isVue: boolean): FunctionNode[] {
  if (isFunction(value)) return DRAWS.test(textOf(value, code)) ? [value] : [];
  if (value.type === 'ClassDeclaration' || value.type === 'ClassExpression') return methodsOf(value, code);
  if (value.type === 'ObjectExpression') return isVue ? optionsOf(value) : [];
  if (value.type !== 'CallExpression') return [];
  const wrapper = lastNameOf(value.callee);
  return WRAPPER.test(wrapper)
    ? value.arguments.flatMap((inner) => functionsOf(inner, code, isVue || wrapper.endsWith('defineComponent')))
    : [];
}

function methodsOf({ superClass, body }: Class, code: string): FunctionNode[] {
  const members = body.body.flatMap((member) =>
    member.type !== 'StaticBlock' && !member.static && isFunction(member.value)
      ? { name: lastNameOf(member.key), method: member.value }
      : [],
  );
  const renders = members.some(({ name, method }) => name === 'render' && DRAWS.test(textOf(method, code)));
  return superClass && renders ? members.map(({ method }) => method) : [];
}

function optionsOf({ properties }: ObjectExpression): FunctionNode[] {
  return properties.flatMap((property) => {
    const value = property.type === 'Property' ? property.value : undefined;
    if (value?.type === 'ObjectExpression') return optionsOf(value);
    return isFunction(value) ? value : [];
  });
}
