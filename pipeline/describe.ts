import type { Catalog, Entry } from './catalogs/catalog.ts';
import type { Settings } from './config/schema.ts';
import { fillContextFile, type Filled } from './crowdin/context-file.ts';
import { FitRecords } from './output/fit.ts';
import { OutputFolder, requireCaptures } from './output/folder.ts';
import { loadProject, requireCatalogs, type Project } from './project/project.ts';
import { Descriptions } from './report/descriptions/descriptions.ts';
import { roomsIn } from './report/fit.ts';
import { observe, type CatalogString } from './report/observations.ts';
import type { Listener } from './shared/listener.ts';

/** The catalogs' strings, and what the output folder tells of them. */
export async function readStrings(
  settings: Settings,
  { warn }: Listener,
): Promise<{ project: Project; catalogStrings: CatalogString[]; descriptions: Descriptions }> {
  const folder = new OutputFolder(settings.out);
  requireCaptures(folder);
  const project = await loadProject(settings);
  requireCatalogs(project, warn);
  const { catalogStrings, unreadable } = observe(folder, project.catalogs, warn);
  if (unreadable) throw unreadable;
  const rooms = roomsIn(new FitRecords(folder).all(), project.catalogs);
  return { project, catalogStrings, descriptions: new Descriptions(catalogStrings, rooms) };
}

export async function describe(
  settings: Settings,
  file: string,
  overwrite: boolean,
  listener: Listener,
): Promise<Filled> {
  const { project, catalogStrings, descriptions } = await readStrings(settings, listener);
  const byCatalog = new Map<Catalog, Map<Entry, string>>(project.catalogs.all.map((catalog) => [catalog, new Map()]));
  for (const catalogString of catalogStrings) {
    const description = descriptions.of(catalogString);
    if (description)
      for (const entry of catalogString.entries) byCatalog.get(catalogString.catalog)?.set(entry, description);
  }
  return fillContextFile(file, byCatalog, { sources: project.listing?.sources ?? [], overwrite });
}
