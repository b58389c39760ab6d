/** Selects stories by git's history, for a run that has no earlier output to compare with. */
import type { Used } from '../../decorators/protocol/index.ts';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { Catalogs } from '../catalogs/catalogs.ts';
import type { Project } from '../project/project.ts';
import { memoized, reachable } from '../shared/collections.ts';
import { foldersUpFrom, readIfPresent, relativePath } from '../shared/files.ts';
import { hashOf } from '../shared/hash.ts';
import { isWithin } from '../shared/paths.ts';
import { some } from '../shared/words.ts';
import type { BuildContents } from './build-contents.ts';
import type { CatalogFiles } from './catalog-files.ts';
import { entriesLookedUp, hasUntracedMessage, languagesOf } from './fingerprint.ts';
import type { GitComparison } from './git.ts';

export interface ChangesSince {
  /** Why a story file is affected, if it is. */
  reasonFor(file: string): string | undefined;
  /** Present if strings changed. Only a render can tell whether a story uses one of them. */
  changedStringIn?: (used: Used) => string | undefined;
}

/** Files that shape a build without being modules of it. */
const BUILD_SETUP =
  /^(?:package\.json|package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?|\.env.*|\.babelrc.*|\.swcrc|\.postcssrc.*|\.browserslistrc|[jt]sconfig.*\.json|(?:story-context|vite|webpack|next|babel|postcss|tailwind|lingui)\.config\.\w+)$/;
const STYLESHEET = /\.(?:css|less|s[ac]ss|styl|pcss)$/;
const NEVER_BUILT = /\.(?:md|(?:test|spec)\.\w+)$/;
const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|mdx?)$/;

export async function changesSince(
  git: GitComparison,
  project: Project,
  build: BuildContents,
  catalogFiles: CatalogFiles,
): Promise<ChangesSince> {
  const { settings, discovery, catalogs } = project;
  const { root } = settings;
  const all = git.changedFiles().filter((file) => !isWithin(settings.out, file));
  const changed = all.filter((file) => !catalogFiles.watched.has(file));
  const moduleFiles = new Set(Object.keys(build.hashesById()).map((id) => path.resolve(root, id)));
  const outsideGraph = changed.filter((file) => !moduleFiles.has(file) && !NEVER_BUILT.test(file));

  const sourceFiles = git.sourceFiles();
  const affected = new Set([
    ...withStylesheetsUsing(changed, sourceFiles),
    ...builtFrom(
      outsideGraph,
      [...moduleFiles].filter((file) => !file.includes('node_modules')),
      new Set(sourceFiles),
      root,
    ),
  ]);
  const changedAmong = (files: string[] = []): string[] => files.filter((id) => affected.has(path.resolve(root, id)));

  const staticHashes = new Set(build.staticFiles.values());
  const affectsAll = (file: string): boolean => {
    if (BUILD_SETUP.test(path.basename(file)) || isWithin(settings.configDir, file)) return true;
    const bytes = readIfPresent(file);
    // Of a removed file the build cannot say whether it was a static one.
    return bytes ? staticHashes.has(hashOf(bytes)) : !CODE.test(file) && !STYLESHEET.test(file);
  };
  const global = [
    ...outsideGraph.filter(affectsAll).map((file) => relativePath(root, file)),
    ...changedAmong(build.filesOf()),
  ];

  const reasonFor = memoized((file) => {
    const files = build.filesOf(file);
    if (!files) return 'the build does not say what it imports';
    const causes = [...changedAmong(files), ...global];
    return causes.length > 0 ? `${some(causes)} changed` : undefined;
  });
  if (!all.some((file) => catalogFiles.all.has(file))) return { reasonFor };

  const before = await Catalogs.read(
    discovery.sources,
    (file) => (all.includes(file) ? git.contentBefore(file) : readIfPresent(file)) ?? Buffer.alloc(0),
  ).catch(() => new Catalogs([]));
  const changedStringIn = (used: Used): string | undefined => {
    const lookup = entriesLookedUp(used).find((one) => before.versionOf(one) !== catalogs.versionOf(one));
    if (lookup) return `the string ${lookup.namespace}:${lookup.key || '*'} changed`;
    if (hasUntracedMessage(used, catalogs) && before.versionOfAll() !== catalogs.versionOfAll())
      return 'a catalog changed';
    const locale = languagesOf(used).find((name) =>
      catalogFiles.translationsFor(name).some((file) => all.includes(file)),
    );
    return locale && `the "${locale}" catalog changed`;
  };
  return { reasonFor, changedStringIn };
}

/** Partials and images are compiled into a stylesheet, so any sheet that names a changed file counts too. */
function withStylesheetsUsing(changed: string[], sourceFiles: string[]): Set<string> {
  const sheets = sourceFiles
    .filter((file) => STYLESHEET.test(file))
    .map((file) => {
      const references =
        readIfPresent(file)
          ?.toString()
          .match(/@(?:use|import|forward)\b.*|url\([^)]*/g) ?? [];
      return { file, names: new Set(references.flatMap((line) => line.match(/[^\s/'"(),;]+/g) ?? []).map(stemOf)) };
    });
  return reachable(changed, (file) => {
    const name = stemOf(file) === 'index' ? path.basename(path.dirname(file)) : stemOf(file);
    return CODE.test(file)
      ? []
      : sheets.filter(({ names }) => names.has(name) || names.has(stemOf(file))).map((sheet) => sheet.file);
  });
}

const stemOf = (file: string): string => path.parse(file).name.replace(/^_/, '');

/** A sibling package's build is ignored by git, so it counts as changed when anything in the package has. */
function builtFrom(changed: string[], moduleFiles: string[], sourceFiles: Set<string>, root: string): string[] {
  const packageOf = (file: string): string | undefined =>
    foldersUpFrom(path.dirname(file)).find((folder) => existsSync(path.join(folder, 'package.json')));
  const packages = new Set(changed.map(packageOf).filter((folder) => folder !== root));
  return packages.size === 0
    ? []
    : moduleFiles.filter((file) => !sourceFiles.has(file) && existsSync(file) && packages.has(packageOf(file)));
}
