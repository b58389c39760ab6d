import type { Catalog, Entry } from './catalogs/catalog.ts';
import type { Settings } from './config/schema.ts';
import { fillContextFile, type Filled } from './crowdin/context-file.ts';
import { FitRecords } from './output/fit.ts';
import { OutputFolder, requireCaptures } from './output/folder.ts';
import { loadProject, requireCatalogs } from './project/project.ts';
import { roomsIn } from './report/fit.ts';
import { observe } from './report/observations.ts';
import { describeString } from './report/sentences.ts';
import type { Listener } from './shared/listener.ts';

export async function describe(
  settings: Settings,
  file: string,
  overwrite: boolean,
  listener: Listener,
): Promise<Filled> {
  const folder = new OutputFolder(settings.out);
  requireCaptures(folder);
  const project = await loadProject(settings);
  requireCatalogs(project, listener.warn);
  const { catalogs, listing } = project;
  const { catalogStrings, unreadable } = observe(folder, catalogs, listener.warn);
  if (unreadable) throw unreadable;

  const rooms = roomsIn(new FitRecords(folder).all(), catalogs);
  const descriptions = new Map<Catalog, Map<Entry, string>>(catalogs.all.map((catalog) => [catalog, new Map()]));
  for (const catalogString of catalogStrings) {
    const description = describeString(
      catalogString,
      catalogString.entries.map((entry) => rooms.get(entry)).find(Boolean),
    );
    if (description)
      for (const entry of catalogString.entries) descriptions.get(catalogString.catalog)?.set(entry, description);
  }
  return fillContextFile(file, descriptions, { sources: listing?.sources ?? [], overwrite });
}
