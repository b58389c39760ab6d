import type { Catalog, Entry } from '../catalogs/catalog.ts';
import type { Settings } from '../config/schema.ts';
import { readCrowdinConfig } from '../crowdin/config/config.ts';
import { fillContextFile, type Filled } from '../crowdin/context-file.ts';
import { OutputFolder, requireCaptures } from '../output/folder.ts';
import { loadProject } from '../project.ts';
import { UserError } from '../shared/errors.ts';
import type { Listener } from '../shared/listener.ts';
import { observe } from './observations.ts';
import { describeString } from './sentences.ts';

export async function describe(
  settings: Settings,
  file: string,
  overwrite: boolean,
  listener: Listener,
): Promise<Filled> {
  const folder = new OutputFolder(settings.out);
  requireCaptures(folder);
  const sources = readCrowdinConfig(settings)?.sources;
  const { catalogs } = await loadProject(settings, sources);
  if (catalogs.all.length === 0)
    throw new UserError('No source catalog was found.', 'List the catalogs in crowdin.yml or in the catalogs setting.');

  const descriptions = new Map<Catalog, Map<Entry, string>>(catalogs.all.map((catalog) => [catalog, new Map()]));
  for (const unit of observe(folder, catalogs, listener.warn).units) {
    const description = describeString(unit);
    if (description) for (const entry of unit.entries) descriptions.get(unit.catalog)?.set(entry, description);
  }
  return fillContextFile(file, descriptions, { sources: sources ?? [], overwrite });
}
