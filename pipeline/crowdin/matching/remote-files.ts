/** Loads from Crowdin the strings of each catalog. */
import type { Catalog } from '../../catalogs/catalog.ts';
import type { Project } from '../../project/project.ts';
import { memoized } from '../../shared/collections.ts';
import { UserError } from '../../shared/errors.ts';
import { some } from '../../shared/words.ts';
import type { Crowdin, RemoteProject } from '../client/api.ts';
import { branchName } from '../client/credentials.ts';
import { findFile, type RemoteFile } from './file-paths.ts';
import { StringPool } from './identifiers.ts';

const MAX_BRANCHES_NAMED = 10;

/** In a string-based project, which has no files, each path is empty. */
export async function loadRemoteFiles(
  crowdin: Crowdin,
  { isStringBased }: RemoteProject,
  { catalogs: { all: catalogs }, listing: config, settings }: Project,
): Promise<Map<Catalog, RemoteFile>> {
  const branch = branchName(settings.crowdin.branch);
  const branchId = await findBranchId(crowdin, branch, isStringBased);
  if (isStringBased) {
    const strings = await crowdin.strings({ branchId });
    return new Map(catalogs.map((catalog) => [catalog, { path: '', pool: new StringPool(strings, catalog, true) }]));
  }

  const all = await crowdin.files(branchId);
  const files = all.filter((file) => (file.branchId ?? undefined) === branchId);
  const idByPath = new Map(
    files.map(({ id, path }) => [branch && path.startsWith(`/${branch}/`) ? path.slice(branch.length + 1) : path, id]),
  );
  const stringsAt = memoized((path) => crowdin.strings({ fileId: idByPath.get(path) as number }));
  const hint = files.length < all.length ? '; if it is on a branch, name that with --branch' : '';
  const found = catalogs.map(async (catalog): Promise<[Catalog, RemoteFile]> => {
    const file = await findFile(catalog, config?.sources ?? [], [...idByPath.keys()], stringsAt);
    return [catalog, file.pool ? file : { reason: file.reason + hint }];
  });
  return new Map(await Promise.all(found));
}

async function findBranchId(
  crowdin: Crowdin,
  branch: string | undefined,
  isStringBased: boolean,
): Promise<number | undefined> {
  if (!branch && !isStringBased) return undefined;
  const branches = await crowdin.branches();
  // All strings of a string-based project are in some branch.
  const found =
    branches.find(({ name }) => name === (branch ?? 'main')) ??
    (!branch && branches.length === 1 ? branches[0] : undefined);
  if (found || (!branch && branches.length === 0)) return found?.id;
  const names = branches.map(({ name }) => name);
  throw new UserError(
    `The Crowdin project has no branch "${branch ?? 'main'}". It has ${some(names, MAX_BRANCHES_NAMED) || 'none'}.`,
    'Upload the source files to the branch first, or name another with --branch.',
  );
}
