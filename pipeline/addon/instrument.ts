/**
 * Patches each i18n library, Mock Service Worker, jotai and SWR. Done in the bundler, this reaches every copy of a library before
 * any of the app's code runs, and needs none to be installed.
 */
import { LIBRARIES } from '../libraries/libraries.ts';
import type { Patch } from '../libraries/library.ts';
import { relativePath } from '../shared/files.ts';
import { HOOKS } from './outline/syntax.ts';
import { applyPatch, handingOver } from './patches.ts';

const OF_LIBRARIES = LIBRARIES.flatMap(({ patches }) => patches);
const PATCHES: Patch[] = [
  ...OF_LIBRARIES,
  {
    landmark: /mockServiceWorker/,
    replace: /\bfunction setupWorker\(\.\.\.handlers\) \{/,
    with:
      `$& const worker = setupUnwatchedWorker(...handlers); ${HOOKS}watchMocks?.(worker); return worker; } ` +
      'function setupUnwatchedWorker(...handlers) {',
  },
  { wrap: 'jotai atom', landmark: /`atom\$\{\+\+keyCount\}`/ },
  {
    landmark: /initCache\(/,
    replace: /(?<=initCache\((?:\/\*[^*]*\*\/ )?)new Map\(\)/,
    with: handingOver('swr cache', '$&'),
  },
];
const PATCHED = /__STORY_CONTEXT__\?\.(?:record\(|wrap |watchMocks)/;

/** These let a bundler pass over all other files cheaply. */
export const MAY_HOLD_LIBRARY = new RegExp(PATCHES.map(({ landmark }) => landmark.source).join('|'));
export const LIBRARY_FILE = new RegExp(
  `/(?:${[...LIBRARIES.flatMap(({ cores }) => cores), 'msw', 'jotai', 'swr'].join('|')})/.*\\.[cm]?js$`.replaceAll(
    '/',
    '[\\\\/]',
  ),
);

/** A package, a dev server's bundle of packages, or a sibling package's build. The app's source may quote a landmark. */
export const isBuilt = (id: string): boolean =>
  id.includes('node_modules') || /(?:^|\/)(?:deps|dist|build|vendor)\//.test(relativePath(process.cwd(), id));

export const isInstrumented = (source: string): boolean => PATCHED.test(source);

/** Returns undefined if the source holds none of the libraries. */
export function instrument(source: string): string | undefined {
  if (isInstrumented(source)) return undefined;
  const result = PATCHES.reduce(applyPatch, source);
  return result === source ? undefined : result;
}

/** For development, Webpack puts each module into a string on a line of its own. */
const EVALUATED = /(?<=\beval\((?:__webpack_require__\.ts\()?)".*"(?=\)+;?$)/gm;

/** Applies an edit to a script as a server sends it: a whole bundle, minified or not. */
export function editServed(script: string, edit: (code: string) => string): string {
  if (!script.includes('__webpack_require__') || script.search(EVALUATED) < 0) return edit(script);
  return script.replace(EVALUATED, (literal) => {
    const code = JSON.parse(literal) as string;
    const edited = edit(code);
    return edited === code ? literal : JSON.stringify(edited);
  });
}

/** Returns the code as it is if it holds no library. */
export const withRecorders = (code: string): string => OF_LIBRARIES.reduce(applyPatch, code);
