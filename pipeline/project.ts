import type { Omission } from './catalogs/catalog.ts';
import { Catalogs } from './catalogs/catalogs.ts';
import { discoveryOf, findSources, type Discovery } from './catalogs/discover.ts';
import { loadLingui } from './catalogs/lingui.ts';
import type { Settings } from './config/schema.ts';
import { UserError } from './shared/errors.ts';
import type { Listener } from './shared/listener.ts';

/** The files that a project sends to its translation service. */
export interface Listing {
  /** `translationsIn` says where a file's translation is downloaded to, for each way to spell the language. */
  sources: { file: string; translationsIn?(spellings: string[]): string[] }[];
  omissions: Omission[];
}

/** The user's settings and source catalogs. */
export interface Project<Listed extends Listing = Listing> {
  settings: Settings;
  listing?: Listed;
  discovery: Discovery;
  catalogs: Catalogs;
  omissions: Omission[];
}

type ReadListing<Listed> = (settings: Settings) => Listed | undefined;

export async function readProject<Listed extends Listing>(
  settings: Settings,
  readListing: ReadListing<Listed>,
): Promise<Project<Listed>> {
  const lingui = await loadLingui(settings);
  const informed = { ...settings, sourceLocale: settings.sourceLocale ?? lingui?.sourceLocale };
  const listing = readListing(informed);
  const { sources, omissions } = findSources(
    informed,
    lingui,
    listing?.sources.map(({ file }) => file),
  );
  const catalogs = await Catalogs.read(sources);
  // What could not be read counts as code when changes are looked for.
  const read = sources.filter(({ file }) => catalogs.all.some((catalog) => catalog.file === file));
  return {
    settings,
    listing,
    discovery: discoveryOf(read, informed),
    catalogs,
    omissions: [
      ...catalogs.unreadable.map(({ message, fix }) => ({ cause: message, fix: `${fix} Until then it is not read.` })),
      ...(listing?.omissions ?? []),
      ...omissions,
    ],
  };
}

/** Pictures can be taken without the catalogs, which then count as ordinary code. */
export async function readProjectForCapture(
  settings: Settings,
  readListing: ReadListing<Listing>,
  warn: Listener['warn'],
): Promise<Project> {
  try {
    const project = await readProject(settings, readListing);
    warnOfOmissions(project, warn);
    return project;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    warn(`${error.message} ${error.fix} Until then the catalogs are not read.`);
    return { settings, discovery: discoveryOf([], settings), catalogs: new Catalogs([]), omissions: [] };
  }
}

export function warnOfOmissions({ omissions }: Project, warn: Listener['warn']): void {
  for (const { cause, fix, isUsual } of omissions) if (!isUsual) warn(`${cause} ${fix}`);
}

/** Says why there is no catalog, as exactly as we know. */
export function noCatalogError({ omissions }: Project): UserError {
  const [first] = omissions.toSorted((a, b) => Number(a.isUsual ?? false) - Number(b.isUsual ?? false));
  return new UserError(
    ['No source catalog was found.', ...omissions.map(({ cause }) => cause)].join('\n'),
    first?.fix ?? 'List the catalogs in crowdin.yml or in the catalogs setting.',
  );
}

/** For the commands that are of no use without a catalog. */
export function requireCatalogs(project: Project, warn: Listener['warn']): void {
  if (project.catalogs.all.length === 0) throw noCatalogError(project);
  warnOfOmissions(project, warn);
}
