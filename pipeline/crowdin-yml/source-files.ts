/** Which local files a `files` entry means, and where Crowdin's CLI puts each in the project. */
import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { Omission } from '../shared/errors.ts';
import { displayPath } from '../shared/files.ts';
import { some } from '../shared/words.ts';
import { Languages } from './languages.ts';
import { asGlob, asRelative, destinationOf, matcherFor, translatedPaths } from './patterns.ts';

export interface SourceFile {
  file: string;
  /** Its path in Crowdin, from the root or the branch, with a leading slash. */
  crowdinPath: string;
  /** How that came about: from `dest`, with `preserve_hierarchy`, or by cutting off the folders. */
  placement: 'dest' | 'hierarchy' | 'flat';
  /** The folder that a path in Crowdin would begin at, at most: the repository's, else `base_path`. */
  top: string;
  /** Where its translation is downloaded to, for each way to spell the language. */
  translationsIn?(spellings: string[]): string[];
}

interface Group {
  source: string;
  translation?: string | null;
  ignore?: string[] | null;
  dest?: string | null;
}

interface Options {
  basePath: string;
  top: string;
  preserveHierarchy: boolean;
  includeHidden: boolean;
  sourceLocale: string | undefined;
}

const LANGUAGE_FIX = 'If the source language is among them, name it in the sourceLocale setting.';

export function expandSources(group: Group, options: Options): { sources: SourceFile[]; omissions: Omission[] } {
  const { source, translation, ignore, dest } = group;
  const { basePath, top, preserveHierarchy, includeHidden, sourceLocale } = options;
  const glob = asGlob(source);
  const matches = globSync(glob, {
    cwd: basePath,
    dot: includeHidden,
    expandDirectories: false,
    ignore: glob.includes('node_modules') ? [] : ['**/node_modules/**'],
  }).sort();
  const languages = new Languages(asRelative(source), matches, sourceLocale);
  const ignoring = (ignore ?? []).map((pattern) => matcherFor(pattern, matches, languages.targetsIn));
  const files = matches.filter((file) => !ignoring.some((isIgnored) => isIgnored(file)));
  const translations = translationsAmong(files, group, languages);

  // The CLI would send the translations too, so they have a say in the paths.
  const shared = preserveHierarchy ? '' : commonFolder(files);
  const sources = files
    .filter((file) => !translations.has(file))
    .map((file): SourceFile => ({
      file: path.resolve(basePath, file),
      crowdinPath: path.posix.join('/', dest ? destinationOf(file, dest) : file.slice(shared.length)),
      placement: dest ? 'dest' : preserveHierarchy ? 'hierarchy' : 'flat',
      top,
      translationsIn: (spellings) =>
        translation ? translatedPaths(file, source, translation, spellings).map((one) => path.join(basePath, one)) : [],
    }));

  const omissions: Omission[] = [];
  if (matches.length === 0)
    omissions.push({
      cause: `The source pattern "${source}" matches no file in ${displayPath(basePath)}.`,
      fix: 'Correct the pattern or base_path, or make the files first.',
    });
  else if (files.length === 0)
    omissions.push({ cause: `"ignore" covers all that "${source}" matches: ${some(matches)}.`, fix: LANGUAGE_FIX });
  if (translations.size > 0)
    omissions.push({
      cause: `"${source}" also matches translations, which are no sources: ${some([...translations])}.`,
      fix: LANGUAGE_FIX,
      isUsual: true,
    });
  return { sources, omissions };
}

/** Those that the `translation` pattern would write, and those with a twin in the source language. */
function translationsAmong(files: string[], { translation }: Group, languages: Languages): Set<string> {
  const all = new Set(files);
  const namesLanguage = /%(?!original_|file_)\w+%/.test(translation ?? '');
  const isWritten = namesLanguage ? matcherFor(translation ?? '', files, languages.targetsIn) : () => false;
  const found = files.filter((file) => isWritten(file) || languages.originalsOf(file).some((twin) => all.has(twin)));
  // They cannot all be translations, so the source language is another than we think.
  return new Set(found.length < files.length ? found : []);
}

function commonFolder(files: string[]): string {
  let folder = files[0]?.replace(/[^/]*$/, '') ?? '';
  while (!files.every((file) => file.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}
