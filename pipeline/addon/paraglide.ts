/** Paraglide has no catalog at run time. Each message is a function: `(inputs, options = {}) => { … options.locale ?? getLocale() … }`. */
import type { Function as FunctionNode, Node } from 'estree';
import type { Plugin } from 'vite';
import {
  atStartOf,
  childrenOf,
  HOOKS,
  inserting,
  nameOf,
  parseEither,
  rangeOf,
  textOf,
  topLevelOf,
  type Insertion,
} from './outline/syntax.ts';

interface Message {
  node: FunctionNode;
  /** Whatever it is called, which may be what a minifier has made of its key. */
  key: string;
}

const TAKES_LOCALE = /(?<![\w$])([\w$]+)\.locale\s*\?\?\s*[\w$]+\(\)/;
/** A call that does nothing but carry a message's key through a minifier. */
const KEY_CALL = /\.messageKey\b[^"'`]*["'`]([^"'`]*)/;

/** Hands each message in a script to the catalog page's hooks. */
export const withMessageHooks = (code: string): string =>
  inserting(
    code,
    messagesIn(code).flatMap(({ node, key }): Insertion[] => [
      [rangeOf(node)[0], `(${HOOKS}adoptFunction ?? ((_, own) => own))(${JSON.stringify(key)}, `],
      [rangeOf(node)[1], ')'],
    ]),
  );

/** Has the messages keep their keys in a minified build. */
export const viteMessageKeys = (): Plugin => ({
  name: 'story-context:message-keys',
  apply: 'build',
  transform(code, id) {
    const calls = (id.endsWith('.js') ? messagesIn(code) : []).flatMap(({ node, key }) =>
      atStartOf(node, `${HOOKS}messageKey?.(${JSON.stringify(key)})`),
    );
    return calls.length > 0 ? { code: inserting(code, calls), map: null } : undefined;
  },
});

function messagesIn(code: string): Message[] {
  const program = code.includes('.locale') && TAKES_LOCALE.test(code) && parseEither(code);
  if (!program) return [];
  const specifiers = program.body.flatMap((one) => (one.type === 'ExportNamedDeclaration' ? one.specifiers : []));
  const exported = new Map(specifiers.map((one) => [nameOf(one.local), nameOf(one.exported)]));
  const names = new Map(topLevelOf(program).map(({ value, name = '' }) => [value, exported.get(name) ?? name]));
  const visit = (node: Node): Message[] =>
    isMessage(node, code)
      ? [{ node, key: KEY_CALL.exec(textOf(node, code))?.[1] ?? names.get(node) ?? '' }]
      : childrenOf(node).flatMap(visit);
  return visit(program);
}

function isMessage(node: Node, code: string): node is FunctionNode {
  if (node.type !== 'ArrowFunctionExpression' || node.params.length !== 2) return false;
  const [, options] = node.params;
  return (
    options?.type === 'AssignmentPattern' && TAKES_LOCALE.exec(textOf(node.body, code))?.[1] === nameOf(options.left)
  );
}
