/** The way from a message on screen to its string IDs in Crowdin. */
import type { Catalog } from '../../catalogs/catalog.ts';
import type { Catalogs, MessageRef } from '../../catalogs/catalogs.ts';
import { unique } from '../../shared/collections.ts';
import { UserError } from '../../shared/errors.ts';
import { displayPath } from '../../shared/files.ts';
import { some } from '../../shared/words.ts';
import type { Crowdin, RemoteString } from '../client/api.ts';
import { findPath, sourceOf } from './file-paths.ts';
import { StringPool } from './identifiers.ts';
import type { SourceFile } from '../config/source-files.ts';

/** A plural may have some forms in Crowdin and lack others, and then has both. */
export interface Strings {
  ids: number[];
  reason?: string;
}

export type StringFinder = (message: MessageRef) => Strings;

export async function loadStringFinder(
  crowdin: Crowdin,
  catalogs: Catalogs,
  sources: SourceFile[],
  branch?: string,
): Promise<StringFinder> {
  const { isStringBased, showsDuplicates } = await crowdin.project();
  const branchId = await findBranchId(crowdin, branch, isStringBased);
  const pools = isStringBased
    ? await poolsOfProject(crowdin, catalogs.all, branchId)
    : await poolsOfFiles(crowdin, catalogs.all, sources, branchId, branch);

  // Translators never see a hidden duplicate, and whether its tags show on its master is not documented.
  const idsOf = ({ id, masterStringId, isHidden }: RemoteString): number[] =>
    masterStringId && (isHidden || !showsDuplicates) ? [id, masterStringId] : [id];

  const find: StringFinder = (message) => {
    const found = catalogs.find(message);
    if (!found.hits) return { ids: [], reason: found.reason };
    const matches = found.hits.flatMap(({ catalog, entries }) => {
      const pool = pools.get(catalog);
      return entries.map((entry) =>
        pool instanceof StringPool ? pool.match(entry) : { string: undefined, reason: pool ?? '' },
      );
    });
    return {
      ids: unique(matches.flatMap(({ string }) => (string ? idsOf(string) : []))),
      reason: matches.flatMap((match) => (match.string ? [] : match.reason))[0],
    };
  };

  // A common string comes up in thousands of captures.
  const known = new Map<string, Strings>();
  return (message) => {
    const { library, namespace, key, keySeparator, template, values } = message;
    const label = [library, namespace, key, keySeparator, template, values?.count === undefined].join('\0');
    const strings = known.get(label) ?? find(message);
    known.set(label, strings);
    return strings;
  };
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
  const choices =
    branches.length > 0
      ? `It has ${some(
          branches.map(({ name }) => name),
          10,
        )}.`
      : 'It has none.';
  throw new UserError(
    `The Crowdin project has no branch "${branch ?? 'main'}". ${choices}`,
    'Upload the source files to the branch first, or name another with --branch.',
  );
}

/** For each catalog its strings, or why it has none. */
type Pools = Map<Catalog, StringPool | string>;

async function poolsOfProject(crowdin: Crowdin, catalogs: Catalog[], branchId: number | undefined): Promise<Pools> {
  const strings = await crowdin.strings({ branchId });
  return new Map(catalogs.map((catalog) => [catalog, new StringPool(strings, catalog, true)]));
}

async function poolsOfFiles(
  crowdin: Crowdin,
  catalogs: Catalog[],
  sources: SourceFile[],
  branchId?: number,
  branch?: string,
): Promise<Pools> {
  const all = await crowdin.files(branchId);
  const files = all.filter((file) => (file.branchId ?? undefined) === branchId);
  const idByPath = new Map(
    files.map(({ id, path }) => [branch && path.startsWith(`/${branch}/`) ? path.slice(branch.length + 1) : path, id]),
  );
  const hint = files.length < all.length ? '; if it is on a branch, name that with --branch' : '';

  const pools = catalogs.map(async (catalog): Promise<[Catalog, StringPool | string]> => {
    const found = findPath(catalog, sources, [...idByPath.keys()]);
    const fileId = found && idByPath.get(found.path);
    if (found && fileId !== undefined)
      return [catalog, new StringPool(await crowdin.strings({ fileId }), catalog, !found.exact)];
    const source = sourceOf(catalog, sources);
    return [
      catalog,
      source
        ? `Crowdin has no file ${source.crowdinPath} yet${hint}`
        : `${displayPath(catalog.file)} is not among the files in crowdin.yml`,
    ];
  });
  return new Map(await Promise.all(pools));
}
