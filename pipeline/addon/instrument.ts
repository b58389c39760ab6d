/**
 * Has each i18next and Lingui instance announce itself from its constructor. Done in the bundler,
 * this reaches every copy of a library before any of the app's code runs, and needs neither to be
 * installed. Outside a capture the added call finds no listener and does nothing.
 */

const ANNOUNCE = 'globalThis.__STORY_CONTEXT__?.record(this)';

/** An expression in each library's constructor, and a name that tells the library from look-alikes. */
const CONSTRUCTORS = [
  { expression: /\bbindMemberFunctions(?:\$?\d+)?\(this\)/g, landmark: 'cloneInstance' },
  { expression: /\bthis\._\.bind\(this\)/g, landmark: 'loadAndActivate' },
];

/** Lets a bundler pass over all other files cheaply. */
export const MAY_HOLD_LIBRARY = /bindMemberFunctions|loadAndActivate/;

/** Returns undefined if the code holds neither library. Lines keep their numbers. */
export function instrument(code: string): string | undefined {
  if (code.includes(ANNOUNCE)) return undefined;
  const result = CONSTRUCTORS.reduce(
    // A statement must not begin with a parenthesis, in case the line before has no semicolon.
    (text, { expression, landmark }) =>
      text.includes(landmark) ? text.replace(expression, `void ${ANNOUNCE} || $&`) : text,
    code,
  );
  return result === code ? undefined : result;
}
