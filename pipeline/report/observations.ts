/** The output folder and the catalogs, read into what the report and `describe` speak of. */
import type { Catalog, Entry } from '../catalogs/catalog.ts';
import type { Catalogs } from '../catalogs/catalogs.ts';
import type { OutputFolder, Slot } from '../output/folder.ts';
import type { Box, CapturedMessage, CaptureFile, Failure } from '../output/format.ts';
import { isFromTest, TEST_PREFIX } from '../output/names.ts';
import { memoized, sortedBy, unique } from '../shared/collections.ts';
import type { UserError } from '../shared/errors.ts';
import { displayPath, relativePath } from '../shared/files.ts';
import type { Listener } from '../shared/listener.ts';

/** What a translator takes for one string: an entry, or all forms of a plural. */
export interface CatalogString {
  catalog: Catalog;
  key: string;
  entries: Entry[];
  sightings: Sighting[];
  /** The source files that use it. They are looked for only if it has no sighting. */
  usedIn?: string[];
}

export interface Sighting {
  picture: Picture;
  message: CapturedMessage;
}

export interface Picture extends CaptureFile {
  /** Relative to the output folder. */
  file: string;
  hash: string;
  /** Its story had not finished loading. */
  isProvisional?: true;
}

export interface Observations {
  pictures: Picture[];
  catalogStrings: CatalogString[];
  /** Empty for a message that is in no source catalog. */
  stringsOf: Map<CapturedMessage, CatalogString[]>;
  /** The error of a catalog that a message needs. Nothing is known of such a message. */
  unreadable: UserError | undefined;
  /** The stray text of stories that resolved no message, and so have no frame. */
  unpictured: (Slot & { text: string; picture?: string; boxes?: Box[] })[];
  /** The pictures of that text. */
  strayPictures: (Slot & Pick<Picture, 'file' | 'image'>)[];
  stillLoading: (Slot & { pendingRequests: string[] })[];
  failures: Failure[];
  /** By story, the files whose code it can have run. Only a build tells. */
  codeOf: Map<string, Set<string>>;
  previewCode: Set<string>;
  /** A story's folders and its component, then its own name. */
  pathOf: (storyId: string) => string[];
}

export function observe(folder: OutputFolder, catalogs: Catalogs, warn: Listener['warn']): Observations {
  const list = folder.readStoryList();
  const warnOfDamage = (file: string): void =>
    warn(`${displayPath(file)} is damaged and was left out. Run shoot again.`, { kind: 'damaged' });

  const found: Picture[] = [];
  const unpictured: Observations['unpictured'] = [];
  const strayPictures: Observations['strayPictures'] = [];
  const stillLoading: Observations['stillLoading'] = [];
  const codeOf: Observations['codeOf'] = new Map();
  for (const record of folder.records(warnOfDamage)) {
    const { storyId, viewport, inputs } = record;
    if (inputs?.files) codeOf.set(storyId, new Set([...(codeOf.get(storyId) ?? []), ...Object.keys(inputs.files)]));
    for (const frame of record.frames) {
      const file = folder.framePath(record, frame.name);
      const capture = folder.readCapture(record, frame);
      if (!capture) warnOfDamage(folder.framePath(record, frame.name, 'capture'));
      else if (!folder.readPart(record, frame, 'picture')) warnOfDamage(file);
      else
        found.push({
          ...capture,
          file: relativePath(folder.root, file),
          hash: frame.picture,
          isProvisional: record.isProvisional,
        });
    }
    if (record.stillLoading) stillLoading.push({ storyId, viewport, ...record.stillLoading });
    const { strayText = [], strayPicture } = record;
    const file = relativePath(folder.root, folder.strayPictureFile(record));
    if (strayPicture) strayPictures.push({ storyId, viewport, file, image: strayPicture.image });
    for (const [index, text] of strayText.entries()) {
      const box = strayPicture?.boxes[index];
      unpictured.push({ storyId, viewport, text, ...(box && { picture: file, boxes: [box] }) });
    }
  }
  const pictures = sortedBy(
    found,
    ({ storyId, viewport }) => `${storyId}\0${String(list?.viewports.indexOf(viewport)).padStart(4)}`,
  );

  const sightings = pictures.flatMap((picture) =>
    picture.messages.map((message) => {
      const { hits, error } = catalogs.find(message);
      return { picture, message, error, entries: hits?.flatMap((hit) => hit.entries) ?? [] };
    }),
  );
  const catalogStrings = unitsIn(catalogs, sightings);
  const unitOfEntry = new Map(
    catalogStrings.flatMap((catalogString) => catalogString.entries.map((entry) => [entry, catalogString] as const)),
  );
  const stringsOf = new Map<CapturedMessage, CatalogString[]>();
  for (const { picture, message, entries, error } of sightings) {
    const own = unique(entries.flatMap((entry) => unitOfEntry.get(entry) ?? []));
    if (!error) stringsOf.set(message, own);
    for (const catalogString of own) catalogString.sightings.push({ picture, message });
  }
  const unreadable = sightings.find(({ error }) => error)?.error;

  const paths = new Map(list?.stories.map(({ id, title, name }) => [id, [...title.split('/'), name]]));
  const pathOf = (id: string): string[] =>
    paths.get(id) ?? (isFromTest(id) ? ['End-to-end', id.slice(TEST_PREFIX.length)] : [id]);
  return {
    pictures,
    catalogStrings,
    stringsOf,
    unreadable,
    unpictured,
    strayPictures,
    stillLoading,
    failures: list?.failures ?? [],
    codeOf,
    previewCode: new Set(Object.keys(list?.previewFiles ?? {})),
    pathOf,
  };
}

function unitsIn(catalogs: Catalogs, uses: { message: CapturedMessage; entries: Entry[] }[]): CatalogString[] {
  const used = new Set(uses.flatMap(({ entries }) => entries));
  const keysUsed = new Set(uses.flatMap(({ message, entries }) => (entries.length > 0 ? message.key : [])));
  const counted = new Set(uses.flatMap(({ message, entries }) => (message.values.count === undefined ? [] : entries)));
  return catalogs.all.flatMap((catalog) => {
    const strings = catalog.entries.filter((entry) => entry.field !== 'note' || used.has(entry));
    const byUnit = Map.groupBy(strings, (entry) => catalogs.pluralKeyOf(catalog, entry, counted));
    const runTimeKeyOf = spellingIn(strings, keysUsed);
    return [...byUnit].map(([key, entries]) => ({
      catalog,
      key: runTimeKeyOf(entries[0]) ?? key,
      entries,
      sightings: [],
    }));
  });
}

/** What a library may call a PO entry: a hash from Lingui 4 on, the msgid in Lingui 3, or that with its context. */
const PO_KEYS: ((entry: Entry) => string | undefined)[] = [
  ({ key }) => key,
  ({ po }) => po?.msgid,
  ({ spellings }) => spellings?.[0],
  ({ spellings, po }) => (po?.msgctxt ? spellings?.at(-1) : po?.msgid),
];

/** Returns the key by which the app knows a PO entry. The file may not say which that is, but the stories do. */
function spellingIn(entries: Entry[], keysUsed: Set<string>): (entry: Entry | undefined) => string | undefined {
  const isUsed = (key: string | undefined): boolean => key !== undefined && keysUsed.has(key);
  const usesOf = memoized(
    (keyOf: (typeof PO_KEYS)[number]) => entries.filter((one) => one.po && isUsed(keyOf(one))).length,
  );
  const likeliestFirst = PO_KEYS.toSorted((a, b) => usesOf(b) - usesOf(a));
  return (entry) => {
    const keys = entry?.po ? likeliestFirst.map((keyOf) => keyOf(entry)) : [];
    return keys.find(isUsed) ?? keys[0];
  };
}
