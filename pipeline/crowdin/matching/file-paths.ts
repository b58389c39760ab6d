import type { Catalog } from '../../catalogs/catalog.ts';
import { toPosix } from '../../shared/files.ts';
import type { SourceFile } from '../config/source-files.ts';

/**
 * Finds a catalog's file among the paths in Crowdin. Git integrations place files otherwise than the CLI,
 * so the one path with the longest shared ending also counts, but then `exact` is false.
 */
export function findPath(
  catalog: Catalog,
  sources: SourceFile[],
  paths: string[],
): { path: string; exact: boolean } | undefined {
  const source = sourceOf(catalog, sources);
  const others = new Set(sources.filter(({ file }) => file !== source?.file).map(({ crowdinPath }) => crowdinPath));
  if (source && paths.includes(source.crowdinPath))
    return { path: source.crowdinPath, exact: !others.has(source.crowdinPath) };

  const spellings = [toPosix(source?.file ?? catalog.file), source?.crowdinPath ?? ''];
  const ranked = paths
    .filter((path) => !others.has(path))
    .map((path) => ({ path, shared: Math.max(...spellings.map((spelling) => sharedEnding(spelling, path))) }))
    .sort((a, b) => b.shared - a.shared);
  const [best, next] = ranked;
  return best && best.shared > (next?.shared ?? 0) ? { path: best.path, exact: false } : undefined;
}

export function sourceOf({ file, template }: Catalog, sources: SourceFile[]): SourceFile | undefined {
  return sources.find((source) => source.file === file) ?? sources.find((source) => source.file === template);
}

function sharedEnding(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((path) => path.normalize().split('/').filter(Boolean).reverse());
  const differs = left.findIndex((part, index) => part !== right[index]);
  return differs < 0 ? left.length : differs;
}
