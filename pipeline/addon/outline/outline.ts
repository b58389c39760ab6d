/** Divides a module into the parts that a story can depend on one by one. */
import type { Function as FunctionNode, Node } from 'estree';
import { unique } from '../../shared/collections.ts';
import { bindingsOf, specifiersOf, type Bindings } from './bindings.ts';
import { counterOf } from './counters.ts';
import { mentionsIn, type Mention } from './mentions.ts';
import { SideEffects } from './side-effects.ts';
import { childrenOf, isCall, isFunction, parseModule, rangeOf, textOf, topLevelOf } from './syntax.ts';

/** A stretch of code, and what it does with the module's top-level names. */
export interface Part {
  hash: string;
  names: string[];
  calls?: string[];
  writes?: string[];
  /** Those whose contents it reads. That matters for a catalog, which otherwise counts only key by key. */
  reads?: string[];
  /** Those in which it looks keys up, as an app's own `t()` does. */
  looksUp?: string[];
  /** Those on which it calls a method such as `push`. */
  addsTo?: string[];
  /** What it writes was passed to it, so it is its callers that decide the value. */
  isSetter?: true;
  /** It renders components outside the story, into a text that it could keep. */
  rendersToText?: true;
}

/** A top-level statement, less the bodies of its components. */
export interface Statement extends Part {
  declares: string[];
  /** It does more on import than to declare. */
  isEffect?: true;
  /** What a call of the declared thing may turn out to call, as with `const get = wrap(compute)`. */
  standsFor?: string[];
  bodies?: (Part & { counter: string })[];
}

export interface Outline<Source = number> {
  statements: Statement[];
  bindings: Bindings<Source>;
  /** When it is imported matters, even if it has no effect. */
  readsOnImport?: true;
}

/** Storybook appends this for its docs, but not in a build of our own. */
const DOCGEN = /^(?:try\s*\{[^]*?)?[\w$.]+\.__docgenInfo\s*=/;
const RENDERS_TO_TEXT = /\brenderTo(?:String|StaticMarkup|\w+Stream)\b/;

const ifAny = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

/** Undefined if the module can be known only as a whole. */
export function outlineOf(code: string, hashOf: (text: string) => string): Outline<string> | undefined {
  const program = parseModule(code);
  if (!program) return undefined;
  const { mentions, declarations } = mentionsIn(program);
  if (mentions.some(({ name, isGlobal }) => isGlobal && /^(?:eval|require|module|exports)$/.test(name)))
    return undefined;
  const effects = new SideEffects(program, code);
  const declaredAt = (node: Node): string[] => within(declarations, node).map(({ name }) => name);

  const partOf = (text: string, all: Mention[]): Part => {
    const own = all.filter(({ isGlobal }) => !isGlobal);
    const namesOf = (test: (mention: Mention) => unknown): string[] => unique(own.filter(test).map(({ name }) => name));
    return {
      hash: hashOf(text),
      names: namesOf(() => true),
      calls: ifAny(namesOf(({ isCalled }) => isCalled)),
      ...(!text.includes('recordMessage') && {
        reads: ifAny(namesOf(({ read }) => read === 'directly')),
        looksUp: ifAny(namesOf(({ read }) => read === 'by key')),
      }),
      writes: ifAny(namesOf(({ write }) => write?.by === 'assignment')),
      addsTo: ifAny(namesOf(({ write }) => write?.by === 'method')),
      isSetter: own.some(({ write }) => write?.isOfArgument) || undefined,
      rendersToText: RENDERS_TO_TEXT.test(text) || undefined,
    };
  };

  // A value can depend on which of the statements that change things have run before it.
  let changesSoFar = 0;
  const statements = topLevelOf(program)
    .filter(({ node }) => !DOCGEN.test(textOf(node, code)))
    .map(({ node, name, value }): Statement => {
      const isEffect = effects.areIn(node);
      const extended = effects.extendedBy(node);
      const declares = name ? [name] : [...declaredAt(node), ...(extended ? [extended] : [])];
      const label = JSON.stringify([declares, isFunction(value) ? 0 : changesSoFar]);
      if (isEffect || extended) changesSoFar++;

      const bodies = countedIn(node, code, effects);
      const [start] = rangeOf(node);
      const shell = bodies.reduceRight(
        (text, { body }) => text.slice(0, rangeOf(body)[0] - start) + text.slice(rangeOf(body)[1] - start),
        textOf(node, code),
      );
      const inBodies = new Set(bodies.flatMap(({ body }) => within(mentions, body)));
      const outsideBodies = within(mentions, node).filter((mention) => !inBodies.has(mention));
      return {
        ...partOf(label + shell, outsideBodies),
        declares,
        isEffect: isEffect || undefined,
        standsFor: ifAny(valuesOf(value).flatMap((one) => within(mentions, one).map((mention) => mention.name))),
        bodies: ifAny(
          bodies.map(({ body, counter }, index) => ({
            ...partOf(`${counter} ${index} ${textOf(body, code)}`, within(mentions, body)),
            counter,
          })),
        ),
      };
    });
  return {
    statements,
    bindings: bindingsOf(program, mentions, declaredAt),
    readsOnImport: mentions.some(({ isReadOnImport }) => isReadOnImport) || undefined,
  };
}

/** Undefined if the bundler knows nothing of one of its imports. */
export function resolveOutline(
  { bindings, ...outline }: Outline<string>,
  indexOf: (specifier: string) => number | undefined,
): Outline | undefined {
  if ([...specifiersOf(bindings)].some((specifier) => indexOf(specifier) === undefined)) return undefined;
  const resolve = indexOf as (specifier: string) => number;
  const { sources, imports, exports, exportsAllOf } = bindings;
  return {
    ...outline,
    bindings: {
      sources: sources.map(resolve),
      imports: imports.map(([local, source, ...rest]) => [local, resolve(source), ...rest]),
      exports,
      exportsAllOf: exportsAllOf.map(resolve),
    },
  };
}

function within<Item extends { at: number }>(items: Item[], node: Node): Item[] {
  const [start, end] = rangeOf(node);
  return items.filter(({ at }) => at >= start && at < end);
}

/** Each function with a counter, as far as it runs only when the counter does. */
function countedIn(node: Node, code: string, effects: SideEffects): { body: Node; counter: string }[] {
  if (!isFunction(node)) return childrenOf(node).flatMap((child) => countedIn(child, code, effects));
  const counter = counterOf(node, code);
  return counter ? [{ body: mayThrowEarly(node, effects) ? node.body : node, counter }] : [];
}

/** Parameters come before the counter, and an error boundary would hide that they threw. */
function mayThrowEarly({ params }: FunctionNode, effects: SideEffects): boolean {
  const mayThrow = (pattern: Node, isGiven: boolean): boolean => {
    if (pattern.type === 'AssignmentPattern') return effects.areIn(pattern.right) || mayThrow(pattern.left, true);
    if (pattern.type !== 'ObjectPattern') return pattern.type === 'ArrayPattern';
    return !isGiven || pattern.properties.some((one) => one.type === 'Property' && mayThrow(one.value, false));
  };
  return params.some((param) => mayThrow(param, true));
}

/** The plain names in `a`, `wrap(a, b)`, `[a, b]` and `{ a, b }`. */
function valuesOf(value: Node | null | undefined): Node[] {
  const isName = (node: Node): boolean => node.type === 'Identifier' || node.type === 'MemberExpression';
  if (!value || isFunction(value)) return [];
  const parts = isCall(value) ? value.arguments : childrenOf(value);
  return (isName(value) ? [value] : parts.map((one) => (one.type === 'Property' ? one.value : one))).filter(isName);
}
