import { Catalogs } from './catalogs/catalogs.ts';
import { discoverCatalogs, type Discovery } from './catalogs/discover.ts';
import type { Settings } from './config/schema.ts';
import { readCrowdinConfig } from './crowdin/config/config.ts';
import { UserError } from './shared/errors.ts';

/** The user's settings and source catalogs. */
export interface Project {
  settings: Settings;
  discovery: Discovery;
  catalogs: Catalogs;
}

export async function loadProject(settings: Settings, listed = readCrowdinConfig(settings)?.sources): Promise<Project> {
  const discovery = await discoverCatalogs(
    settings,
    listed?.map(({ file }) => file),
  );
  return { settings, discovery, catalogs: await Catalogs.read(discovery.sources) };
}

/** Pictures can be taken without the catalogs, which then count as ordinary code. */
export async function loadProjectForCapture(settings: Settings, warn: (warning: string) => void): Promise<Project> {
  try {
    return await loadProject(settings);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    warn(`${error.message} ${error.fix} Until then the catalogs are not read.`);
    const discovery = { sourceLocale: settings.sourceLocale ?? 'en', sources: [], translations: [] };
    return { settings, discovery, catalogs: new Catalogs([]) };
  }
}
