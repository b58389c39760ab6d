/** The app's own code, as text. A component without a story is in no build, so this reads the files themselves. */
import path from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { filesOf } from '../catalogs/discover.ts';
import { GENERATED_FOLDERS } from '../catalogs/search.ts';
import { reachable } from '../shared/collections.ts';
import { readIfPresent, relativePath } from '../shared/files.ts';
import type { Project } from './project.ts';

export interface SourceFile {
  /** Relative to the project. */
  file: string;
  /** Its comments are blank, and each line is where it was. */
  code: string;
}

export interface SourceCode {
  app: SourceFile[];
  /** Stories, tests, and the mocks and helpers that serve them. */
  fixtures: SourceFile[];
}

const EXTENSIONS = 'js,jsx,mjs,ts,tsx,mts,vue,svelte';
const IS_SCRIPT = new RegExp(`\\.(?:${EXTENSIONS.replaceAll(',', '|')})$`);
/** Anything larger is a bundle. */
const MAX_BYTES = 1_000_000;
const IS_FIXTURE =
  /(?:^|\/)(?:__\w+__|mocks?|fixtures?|e2e|cypress|\.storybook)\/|(?:^|[/.])(?:test|spec|cy|story|stories|mocks?|fixtures?)\.\w+$/;
const COMMENT = /(?<=^|[\s{(,;])(?:\/\*[^]*?\*\/|\/\/[ /].*)|^\s*\/\/.*|<!--[^]*?-->/gm;
const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;
const DRAWS = /<\/[\w.]*>|\/>|\b(?:h|createElement|jsx)\(/;
const NAMED_AS_HELPER = /mock|fixture|story(?:book|helper|util)|test-?(?:helper|util|data)/i;

/** @param alsoFiles Those that a build has used, which may lie in another package of the workspace. */
export function readSourceCode({ settings, discovery }: Project, alsoFiles: string[] = []): SourceCode {
  const { root, out, configDir } = settings;
  const catalogFiles = new Set([...filesOf(discovery.sources), ...discovery.translations.map(({ file }) => file)]);
  const preview = `${relativePath(root, configDir)}/`;
  const ignore = [GENERATED_FOLDERS, '**/*.{d,min}.*', escapePath(relativePath(root, out))];
  const names = new Set([
    ...globSync([`**/*.{${EXTENSIONS}}`, `${escapePath(preview)}**/*.{${EXTENSIONS}}`], { cwd: root, ignore }),
    ...alsoFiles.filter((file) => IS_SCRIPT.test(file) && !/(?:^|\/)(?:node_modules|dist)\//.test(file)),
  ]);
  const files = [...names].sort().flatMap((file) => {
    const bytes = catalogFiles.has(path.resolve(root, file)) ? undefined : readIfPresent(path.resolve(root, file));
    const blank = (comment: string): string => comment.replace(/[^\n]/g, ' ');
    return bytes && bytes.length <= MAX_BYTES ? { file, code: bytes.toString().replace(COMMENT, blank) } : [];
  });
  const fixtures = withHelpers(
    files.filter(({ file }) => IS_FIXTURE.test(file) || file.startsWith(preview)),
    files,
  );
  return { app: files.filter((file) => !fixtures.has(file)), fixtures: [...fixtures] };
}

/**
 * Adds the modules that only fixtures import, such as `sampleOrders.ts`. A component is the app's even then. Imports are
 * matched by the file's name alone, as an alias may stand for any folder.
 */
function withHelpers(known: SourceFile[], all: SourceFile[]): Set<SourceFile> {
  const nameOf = (file: string): string => path.posix.basename(file.replace(IS_SCRIPT, '').replace(/\/index$/, ''));
  const others = Map.groupBy(new Set(all).difference(new Set(known)), ({ file }) => nameOf(file));
  const importsOf = ({ code }: SourceFile): SourceFile[] =>
    [...code.matchAll(IMPORT)].flatMap(([, specifier = '']) => others.get(nameOf(specifier)) ?? []);
  const served = reachable(known, importsOf);
  const isApps = (one: SourceFile): boolean =>
    !served.has(one) || (!known.includes(one) && DRAWS.test(one.code) && !NAMED_AS_HELPER.test(one.file));
  return served.difference(reachable(all.filter(isApps), importsOf));
}
