/** What `fit` stores: for each language, story and viewport, a record and its pictures. Uploading reads none of it. */
import path from 'node:path';
import * as z from 'zod';
import {
  listFolder,
  readIfPresent,
  readJsonIfValid,
  relativePath,
  removeFiles,
  writeIfChanged,
} from '../shared/files.ts';
import { hashOf } from '../shared/hash.ts';
import type { OutputFolder, Slot } from './folder.ts';
import { box, formatVersion, inputs, message as capturedMessage, size } from './format.ts';
import { isPage, safeName } from './names.ts';

/** Enough of a message to find its entry in the source catalogs. */
const message = capturedMessage.pick({
  library: true,
  namespace: true,
  key: true,
  text: true,
  values: true,
  language: true,
  keySeparator: true,
  template: true,
  foreign: true,
});

/** `picture` is a hash, which also names the file. */
const illustration = z.object({
  text: z.string(),
  picture: z.string().regex(/^[\w-]+$/),
  image: size,
  box,
  harmed: box.optional(),
});

const fitRecord = z.object({
  formatVersion,
  locale: z.string(),
  storyId: z.string(),
  viewport: z.string(),
  /** When it was tried. */
  date: z.iso.datetime().optional(),
  /** How many of the strings that the story shows were translated, and their keys. */
  translated: z.int(),
  strings: z.array(z.string()).optional(),
  /** Why nothing was judged: the story's error, or that the machine cannot draw the language. */
  failure: z.string().optional(),
  lacksFont: z.literal(true).optional(),
  misfits: z.array(
    z.object({
      message,
      kind: z.enum([
        'clipped',
        'ellipsis',
        'line-clamp',
        'spills',
        'overlaps',
        'placeholder',
        'viewport',
        'breaks',
        'covers',
        'outgrows',
        'pushes',
      ]),
      /** Empty for the story's own picture. */
      frame: z.string().default(''),
      source: illustration,
      translation: illustration,
    }),
  ),
  rooms: z.array(z.object({ message, characters: z.int(), viewportWidth: z.number() })),
  inputs: inputs.optional(),
  /** A hash of the translations that the story can have got. */
  translations: z.string().optional(),
});

export type FitRecord = z.infer<typeof fitRecord>;
export type Misfit = FitRecord['misfits'][number];

const RECORD = 'fit.json';

export class FitRecords {
  private readonly root: string;

  constructor(private readonly folder: OutputFolder) {
    this.root = folder.recordPath('fit');
  }

  read(locale: string, slot: Slot): FitRecord | undefined {
    return this.recordIn(this.folderOf(locale, slot));
  }

  all(): FitRecord[] {
    return this.folders().flatMap((folder) => this.recordIn(folder) ?? []);
  }

  /** The record goes last, so a run that is killed on the way leaves none. */
  write(record: FitRecord, pictures: Buffer[]): void {
    this.remove(record.locale, record);
    for (const png of pictures) writeIfChanged(this.pictureFile(record, hashOf(png)), png);
    writeIfChanged(path.join(this.folderOf(record.locale, record), RECORD), JSON.stringify(fitRecord.parse(record)));
  }

  /** Removes only what the record names. Any other file is someone's own, whatever its name. */
  remove(locale: string, slot: Slot): void {
    const record = this.read(locale, slot);
    if (record) removeFiles(this.folderOf(locale, slot), [RECORD, ...picturesIn(record).map((hash) => `${hash}.png`)]);
  }

  /** Removes the results of the stories and viewports that no longer exist. A list of pages alone says nothing of stories. */
  prune({ stories, viewports }: { stories: { id: string }[]; viewports: string[] }): void {
    const storyNames = new Set(stories.map(({ id }) => safeName(id)));
    const viewportNames = new Set(viewports.map(safeName));
    const kinds = new Set(stories.map(({ id }) => isPage(id)));
    for (const folder of this.folders()) {
      const story = path.basename(path.dirname(folder));
      const stays = (storyNames.has(story) || !kinds.has(isPage(story))) && viewportNames.has(path.basename(folder));
      const record = stays ? undefined : this.recordIn(folder);
      if (record) this.remove(record.locale, record);
    }
  }

  /** Undefined unless they are all just as the record says. */
  readPictures(record: FitRecord): Buffer[] | undefined {
    const hashes = picturesIn(record);
    const pictures = hashes.flatMap((hash) => {
      const png = readIfPresent(this.pictureFile(record, hash));
      return png && hashOf(png) === hash ? [png] : [];
    });
    return pictures.length === hashes.length ? pictures : undefined;
  }

  /** Relative to the output folder. */
  pictureOf(record: FitRecord, hash: string): string {
    return relativePath(this.folder.root, this.pictureFile(record, hash));
  }

  /** By language, story and viewport. */
  private folders(): string[] {
    const below = (folders: string[]): string[] =>
      folders.flatMap((folder) => listFolder(folder).map((name) => path.join(folder, name)));
    return below(below(below([this.root])));
  }

  /** A copy that someone made of a folder names another place than its own, and is theirs. */
  private recordIn(folder: string): FitRecord | undefined {
    const record = fitRecord.safeParse(readJsonIfValid(path.join(folder, RECORD))).data;
    return record && this.folderOf(record.locale, record) === folder ? record : undefined;
  }

  private pictureFile(record: FitRecord, hash: string): string {
    return path.join(this.folderOf(record.locale, record), `${hash}.png`);
  }

  private folderOf(locale: string, { storyId, viewport }: Slot): string {
    return path.join(this.root, ...[locale, storyId, viewport].map(safeName));
  }
}

const picturesIn = ({ misfits }: FitRecord): string[] =>
  misfits.flatMap(({ source, translation }) => [source.picture, translation.picture]);
