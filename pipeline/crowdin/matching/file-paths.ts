/** Finds a catalog's file among those in Crowdin. */
import type { Catalog } from '../../catalogs/catalog.ts';
import { displayPath, relativePath, toPosix } from '../../shared/files.ts';
import type { RemoteString } from '../client/api.ts';
import type { SourceFile } from '../../crowdin-yml/source-files.ts';
import { hasText, StringPool } from './identifiers.ts';

export type RemoteFile = { path: string; pool: StringPool } | { pool?: undefined; reason: string };

export async function findFile(
  catalog: Catalog,
  sources: SourceFile[],
  paths: string[],
  stringsAt: (path: string) => RemoteString[] | Promise<RemoteString[]>,
): Promise<RemoteFile> {
  const source = sourceOf(catalog, sources);
  const others = new Set(sources.filter(({ file }) => file !== source?.file).map(({ crowdinPath }) => crowdinPath));
  const expected = paths.filter((path) => path === source?.crowdinPath);
  // A path that was cut down to `/en.json` may just as well be another app's.
  const alternatives =
    expected.length > 0 && source?.placement !== 'flat'
      ? []
      : paths.filter((path) => !expected.includes(path) && !others.has(path) && mayBeAt(path, catalog, source));
  const isSure = alternatives.length === 0 && !others.has(source?.crowdinPath ?? '');

  const candidates = await Promise.all(
    [...expected, ...alternatives].map(async (path) => ({
      path,
      pool: new StringPool(await stringsAt(path), catalog, !isSure),
    })),
  );
  if (candidates.length < 2) return candidates[0] ?? { reason: whyNotFound(catalog, source) };

  const agreements = candidates.map(({ pool }) => agreementOf(pool, catalog));
  const most = Math.max(...agreements);
  const [best, ...equals] = candidates.filter((_, index) => agreements[index] === most);
  if (best && equals.length === 0) return best;
  const names = candidates.map(({ path }) => path).join(' and ');
  return { reason: `Crowdin's files ${names} could each be ${displayPath(catalog.file)}; say which with "dest"` };
}

function sourceOf({ file, template }: Catalog, sources: SourceFile[]): SourceFile | undefined {
  return sources.find((source) => source.file === file) ?? sources.find((source) => source.file === template);
}

/**
 * Git integrations place files otherwise than the CLI, with more folders above them or fewer.
 * But no folder may contradict ours, and a name alone says nothing.
 */
function mayBeAt(remote: string, catalog: Catalog, source: SourceFile | undefined): boolean {
  const endsWith = (long: string, short: string): boolean =>
    partsOf(short).length > 1 && `/${partsOf(long).join('/')}`.endsWith(`/${partsOf(short).join('/')}`);
  if (endsWith(toPosix(source?.file ?? catalog.file), remote)) return true;
  if (!source) return false;
  return endsWith(remote, source.placement === 'dest' ? source.crowdinPath : relativePath(source.top, source.file));
}

const partsOf = (path: string): string[] => path.normalize().split('/').filter(Boolean);

const agreementOf = (pool: StringPool, { entries }: Catalog): number =>
  entries.filter((entry) => {
    const { string } = pool.match(entry);
    return string && (entry.po ?? hasText(string, entry.text));
  }).length;

const whyNotFound = (catalog: Catalog, source: SourceFile | undefined): string =>
  source
    ? `Crowdin has no file ${source.crowdinPath} yet`
    : `${displayPath(catalog.file)} is not among the files in crowdin.yml`;
