import type { Omission } from './catalogs/catalog.ts';
import { Catalogs } from './catalogs/catalogs.ts';
import { discoveryOf, findSources, type Discovery } from './catalogs/discover.ts';
import { loadLingui } from './catalogs/lingui.ts';
import type { Settings } from './config/schema.ts';
import { readCrowdinConfig, type CrowdinConfig } from './crowdin/config/config.ts';
import { UserError } from './shared/errors.ts';
import type { Listener } from './shared/listener.ts';

/** The user's settings and source catalogs. */
export interface Project {
  settings: Settings;
  crowdin?: CrowdinConfig;
  discovery: Discovery;
  catalogs: Catalogs;
  omissions: Omission[];
  /** Where the translation service puts a source file in a language, for each way to spell that. */
  listedTranslationsOf(file: string, spellings: string[]): string[];
}

export async function loadProject(settings: Settings): Promise<Project> {
  const lingui = await loadLingui(settings);
  const informed = { ...settings, sourceLocale: settings.sourceLocale ?? lingui?.sourceLocale };
  const crowdin = readCrowdinConfig(informed);
  const { sources, omissions } = findSources(
    informed,
    lingui,
    crowdin?.sources.map(({ file }) => file),
  );
  const catalogs = await Catalogs.read(sources);
  // What could not be read counts as code when changes are looked for.
  const read = sources.filter(({ file }) => catalogs.all.some((catalog) => catalog.file === file));
  return {
    settings,
    crowdin,
    discovery: discoveryOf(read, informed),
    catalogs,
    listedTranslationsOf: (file, spellings) =>
      crowdin?.sources.find((source) => source.file === file)?.translationsIn?.(spellings) ?? [],
    omissions: [
      ...catalogs.unreadable.map(({ message, fix }) => ({ cause: message, fix: `${fix} Until then it is not read.` })),
      ...(crowdin?.omissions ?? []),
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
    return {
      settings,
      discovery: discoveryOf([], settings),
      catalogs: new Catalogs([]),
      omissions: [],
      listedTranslationsOf: () => [],
    };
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
