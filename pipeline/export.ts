/** Gives each string its picture and its description, in files that any translation platform can take. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { stringify } from 'csv-stringify/sync';
import type { Settings } from './config/schema.ts';
import { readStrings } from './describe.ts';
import { writeExport, type Changes, type ExportFile } from './export/export-folder.ts';
import { illustrate } from './export/illustration.ts';
import { toJson } from './output/folder.ts';
import type { CatalogString, Sighting } from './report/observations.ts';
import { relativePath } from './shared/files.ts';
import { hashOf, hashOfData } from './shared/hash.ts';
import type { Listener } from './shared/listener.ts';

interface Row {
  namespace: string;
  key: string;
  text: string;
  /** Empty if no story showed the string. */
  description: string;
  picture: string | null;
}

export interface Exported extends Changes {
  strings: number;
  withPicture: number;
}

const COLUMNS = ['namespace', 'key', 'text', 'description', 'picture'] satisfies (keyof Row)[];
const MAX_NAME = 48;

/** The caller holds the output folder's lock. */
export async function exportStrings(settings: Settings, root: string, listener: Listener): Promise<Exported> {
  const { catalogStrings, descriptions } = await readStrings(settings, listener);
  const rows: Row[] = [];
  const pictures: ExportFile[] = [];
  for (const catalogString of catalogStrings) {
    const best = descriptions.bestOf(catalogString);
    const picture = best && pictureOf(best, nameOf(catalogString, settings), settings);
    if (picture) pictures.push(picture);
    const { catalog, entries } = catalogString;
    const description = descriptions.of(catalogString) ?? '';
    // Platforms have a string for each form of a plural.
    for (const entry of entries) {
      const key = entries.length > 1 || entry.key.startsWith(catalogString.key) ? entry.key : catalogString.key;
      rows.push({ namespace: catalog.namespace, key, text: entry.text, description, picture: picture?.name ?? null });
    }
  }

  // Excel needs the byte-order mark to read UTF-8.
  const csv = stringify(rows, {
    columns: COLUMNS,
    header: true,
    bom: true,
    quoted: true,
    escape_formulas: true,
    record_delimiter: 'windows',
  });
  const tables = Object.entries({ 'strings.json': toJson(rows), 'strings.csv': csv }).map(([name, text]) => ({
    name,
    version: hashOf(text),
    make: () => Buffer.from(text),
  }));
  const changes = await writeExport(root, [...pictures, ...tables]);
  return { strings: rows.length, withPicture: rows.filter(({ picture }) => picture).length, ...changes };
}

/** It is safe in any address and on any file system. The hash tells `Open` from `open`. */
function nameOf({ catalog, key }: CatalogString, { root }: Settings): string {
  const words = `${catalog.namespace} ${key}`
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g);
  const hash = hashOfData([relativePath(root, catalog.file), key]).slice(0, 8);
  return `pictures/${[words?.join('-').slice(0, MAX_NAME).replace(/-$/, ''), hash].filter(Boolean).join('-')}.png`;
}

function pictureOf({ picture, message }: Sighting, name: string, { out }: Settings): ExportFile | undefined {
  const [first, ...rest] = message.boxes;
  return (
    first && {
      name,
      version: hashOfData([picture.hash, message.boxes]),
      make: () => illustrate(readFileSync(path.join(out, picture.file)), picture.image, [first, ...rest]),
    }
  );
}
