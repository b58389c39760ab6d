/** Which local files a `files` entry means, and where Crowdin's CLI puts each in the project. */
import path from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';

export interface SourceFile {
  file: string;
  /** Its path in Crowdin, from the root or the branch, with a leading slash. */
  crowdinPath: string;
}

interface Group {
  source: string;
  ignore?: string[] | null;
  dest?: string | null;
}

interface Options {
  basePath: string;
  preserveHierarchy: boolean;
  includeHidden: boolean;
}

const { posix } = path;
const ANY_LANGUAGE = '[a-z][a-z]?([a-z])?([-_]*)';

const asRelative = (pattern: string): string => pattern.replace(/\\(?![*?[\]])/g, '/').replace(/^(?:\.?\/)+/, '');
/** Crowdin's globs have no groups, so parentheses are plain characters, as in `app/(shop)`. */
const asGlob = (pattern: string): string => asRelative(pattern).replace(/[()]/g, '\\$&');

export function expandSources(
  { source, ignore, dest }: Group,
  { basePath, preserveHierarchy, includeHidden }: Options,
): SourceFile[] {
  const isIgnored = (file: string): boolean =>
    (ignore ?? []).some((pattern) => {
      const glob = fillPlaceholders(asGlob(pattern), file).replace(/%\w+%/g, ANY_LANGUAGE).replace(/\/$/, '');
      return picomatch([glob, `${glob}/**`], { dot: true })(file);
    });
  const glob = asGlob(source);
  const files = globSync(glob, {
    cwd: basePath,
    dot: includeHidden,
    expandDirectories: false,
    ignore: glob.includes('node_modules') ? [] : ['**/node_modules/**'],
  })
    .filter((file) => !isIgnored(file))
    .sort();

  const shared = preserveHierarchy ? '' : commonFolder(files);
  return files.map((file) => ({
    file: path.resolve(basePath, file),
    crowdinPath: posix.join('/', dest ? destinationOf(file, asRelative(source), dest) : file.slice(shared.length)),
  }));
}

function fillPlaceholders(pattern: string, file: string): string {
  const { dir, base, name, ext } = posix.parse(file);
  const values: Record<string, string> = {
    original_path: dir,
    original_file_name: base,
    file_name: name,
    file_extension: ext.slice(1),
  };
  return pattern.replace(/%(\w+)%/g, (placeholder, key: string) => values[key] ?? placeholder);
}

/** In `dest`, `**` stands for the file's folder, less what the source pattern spells out before its own. */
function destinationOf(file: string, source: string, dest: string): string {
  const spelledOut = source.includes('**') ? source.slice(0, source.indexOf('**')).split('/').length - 1 : 0;
  const folders = file.split('/').slice(spelledOut, -1).join('/');
  return fillPlaceholders(dest, file).replace('**', () => folders);
}

function commonFolder(files: string[]): string {
  let folder = files[0]?.replace(/[^/]*$/, '') ?? '';
  while (!files.every((file) => file.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}
