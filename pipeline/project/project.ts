import { Catalogs } from '../catalogs/catalogs.ts';
import { discoveryOf, findSources, type Discovery } from '../catalogs/discover.ts';
import { loadLingui } from '../catalogs/lingui.ts';
import type { Settings } from '../config/schema.ts';
import { readCrowdinConfig, type CrowdinConfig } from '../crowdin-yml/read.ts';
import { UserError, type Omission } from '../shared/errors.ts';
import type { Listener } from '../shared/listener.ts';

/** The user's settings and source catalogs. */
export interface Project {
  settings: Settings;
  /** The project's `crowdin.yml`, which is where most teams list their catalogs. */
  listing?: CrowdinConfig;
  discovery: Discovery;
  catalogs: Catalogs;
  omissions: Omission[];
}

export async function loadProject(settings: Settings): Promise<Project> {
  const lingui = await loadLingui(settings);
  const informed = { ...settings, sourceLocale: settings.sourceLocale ?? lingui?.sourceLocale };
  const listing = readCrowdinConfig(informed);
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
export async function loadProjectForCapture(settings: Settings, warn: Listener['warn']): Promise<Project> {
  try {
    const project = await loadProject(settings);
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
