/**
 * Has each i18next and Lingui instance announce itself from its constructor, and each of Mock Service Worker's
 * workers too. Done in the bundler, this reaches every copy of a library before any of the app's code runs, and
 * needs none to be installed. Outside a capture the added call finds no listener and does nothing.
 */

const HOOKS = 'globalThis.__STORY_CONTEXT__?.';
// A statement must not begin with a parenthesis, in case the line before has no semicolon.
const ANNOUNCED = `void ${HOOKS}record(this) || $&`;
const WATCHED =
  `$& const worker = setupUnwatchedWorker(...handlers); ${HOOKS}watchMocks?.(worker); return worker; } ` +
  'function setupUnwatchedWorker(...handlers) {';

/** Code in each library, and a name that tells the library from look-alikes. */
const PATCHES = [
  { code: /\bbindMemberFunctions(?:\$?\d+)?\(this\)/g, landmark: 'cloneInstance', replacement: ANNOUNCED },
  { code: /\bthis\._\.bind\(this\)/g, landmark: 'loadAndActivate', replacement: ANNOUNCED },
  { code: /\bfunction setupWorker\(\.\.\.handlers\) \{/, landmark: 'mockServiceWorker', replacement: WATCHED },
];

/** Lets a bundler pass over all other files cheaply. */
export const MAY_HOLD_LIBRARY = /bindMemberFunctions|loadAndActivate|function setupWorker\(/;

/** Returns undefined if the source holds none of the libraries. Lines keep their numbers. */
export function instrument(source: string): string | undefined {
  if (source.includes(`${HOOKS}record(this)`) || source.includes('setupUnwatchedWorker')) return undefined;
  const result = PATCHES.reduce(
    (text, { code, landmark, replacement }) => (text.includes(landmark) ? text.replace(code, replacement) : text),
    source,
  );
  return result === source ? undefined : result;
}
