/** The patterns of `crowdin.yml`: globs with placeholders, which people write with either kind of slash. */
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { escapePath } from 'tinyglobby';
import { memoized, unique } from '../shared/collections.ts';

const PLACEHOLDER = /%(\w+)%/g;

/** A backslash is a separator, except where a pair of them escapes brackets, as in `app/\[lang\]`. */
export const withSlashes = (pattern: string): string =>
  pattern.replace(/(\\\[[^\]]*\\\])|\\/g, (_, escaped?: string) => escaped ?? '/').replace(/\/{2,}/g, '/');

export const asRelative = (pattern: string): string => withSlashes(pattern).replace(/^(?:\.?\/)+/, '');

/** Crowdin's globs have no groups, so parentheses are plain characters, as in `app/(shop)`. */
export const asGlob = (pattern: string): string => asRelative(pattern).replace(/[()]/g, '\\$&');

function placeholdersOf(file: string): Record<string, string | undefined> {
  const { dir, base, name, ext } = posix.parse(file);
  return { original_path: dir, original_file_name: base, file_name: name, file_extension: ext.slice(1) };
}

/**
 * Tests files against an `ignore` or a `translation` pattern. A folder that matches covers all below it.
 * @param sources As in Crowdin's CLI, a placeholder such as `%file_name%` stands for any of these.
 * @param languagesIn What a language's placeholder may stand for in a file's path.
 */
export function matcherFor(
  pattern: string,
  sources: string[],
  languagesIn: (file: string, placeholder: string) => string[],
): (file: string) => boolean {
  const glob = asGlob(pattern).replace(/\/$/, '');
  const names = unique([...glob.matchAll(PLACEHOLDER)].map(([, name = '']) => name));
  const ofFiles = names.filter((name) => name in placeholdersOf(''));
  const ofLanguages = names.filter((name) => !ofFiles.includes(name));
  const fillings = ofFiles.length > 0 ? sources.map(placeholdersOf) : [{}];
  const compiled = memoized((filled) => picomatch([filled, `${filled}/**`], { dot: true }));

  return (file) => {
    const languages = new Map(ofLanguages.map((name) => [name, languagesIn(file, name)]));
    if ([...languages.values()].some(({ length }) => length === 0)) return false;
    const globs = fillings
      .filter((values) => ofFiles.every((name) => file.includes(values[name] ?? '')))
      .map((values) =>
        glob.replace(PLACEHOLDER, (_, name: string) => {
          const choices = languages.get(name)?.map(escapePath);
          return choices ? `@(${choices.join('|')})` : escapePath(values[name] ?? '');
        }),
      );
    return unique(globs)
      .map((one) => one.replace(/^\/+|(?<=\/)\/+/g, ''))
      .some((one) => one !== '' && compiled(one)(file));
  };
}

/** In `dest`, `**` stands for the file's folder, less what `dest` itself spells out before and after it. */
export function destinationOf(file: string, dest: string): string {
  const values = placeholdersOf(file);
  const filled = withSlashes(dest).replace(PLACEHOLDER, (placeholder, name: string) => values[name] ?? placeholder);
  const [before = '', after] = filled.split(/\*\*(.*)/s);
  if (after === undefined) return filled;

  const asFolder = (text: string): string => posix.join('/', text, '/');
  const [start, end] = [asFolder(before), asFolder(posix.dirname(after))];
  let folder = asFolder(posix.dirname(file));
  if (folder.includes(start)) folder = folder.slice(folder.indexOf(start) + start.length - 1);
  if (folder.endsWith(end)) folder = folder.slice(0, -end.length);
  return before + folder.replace(/^\//, '') + after;
}

/**
 * The paths that a `translation` pattern can give a source file. Which spelling of a language each placeholder takes is
 * Crowdin's knowledge, so all are tried.
 */
export function translatedPaths(file: string, source: string, translation: string, spellings: string[]): string[] {
  const values = placeholdersOf(file);
  // `**` stands for the folders that it matched in the source pattern.
  const [before = '', after = ''] = asRelative(source).split(/\*\*(.*)/s);
  const folders = file.split('/').slice(before.split('/').length - 1, 1 - after.split('/').length);
  const filled = asRelative(translation)
    .replace('**', () => folders.join('/'))
    .replace(PLACEHOLDER, (placeholder, name: string) => values[name] ?? placeholder);
  return unique(filled.match(PLACEHOLDER) ?? []).reduce(
    (paths, placeholder) =>
      paths.flatMap((one) =>
        spellings.map((code) => one.replaceAll(placeholder, placeholder === '%osx_code%' ? `${code}.lproj` : code)),
      ),
    [filled],
  );
}
