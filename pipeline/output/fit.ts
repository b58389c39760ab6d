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
import { safeName } from './names.ts';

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
const illustration = z.object({ text: z.string(), picture: z.string().regex(/^[\w-]+$/), image: size, box });

const fitRecord = z.object({
  formatVersion,
  locale: z.string(),
  storyId: z.string(),
  viewport: z.string(),
  /** How many of the strings that the story shows were translated. */
  translated: z.int(),
  misfits: z.array(
    z.object({
      message,
      kind: z.enum(['clipped', 'ellipsis', 'line-clamp', 'spills', 'overlaps', 'placeholder', 'viewport']),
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
const PICTURE = /^[\da-f]{24}\.png$/;

export class FitRecords {
  private readonly root: string;

  constructor(private readonly folder: OutputFolder) {
    this.root = folder.recordPath('fit');
  }

  read(locale: string, slot: Slot): FitRecord | undefined {
    return readRecordIn(this.folderOf(locale, slot));
  }

  all(): FitRecord[] {
    const below = (folders: string[]): string[] =>
      folders.flatMap((folder) => listFolder(folder).map((name) => path.join(folder, name)));
    return below(below(below([this.root]))).flatMap((folder) => readRecordIn(folder) ?? []);
  }

  /** The record goes last, so a run that is killed on the way leaves none. */
  write(record: FitRecord, pictures: Buffer[]): void {
    this.remove(record.locale, record);
    for (const png of pictures) writeIfChanged(this.pictureFile(record, hashOf(png)), png);
    writeIfChanged(path.join(this.folderOf(record.locale, record), RECORD), JSON.stringify(fitRecord.parse(record)));
  }

  remove(locale: string, slot: Slot): void {
    const folder = this.folderOf(locale, slot);
    removeFiles(folder, [RECORD, ...listFolder(folder).filter((name) => PICTURE.test(name))]);
  }

  /** Removes the results of the stories and viewports that no longer exist. */
  prune(storyIds: Set<string>, viewports: Set<string>): void {
    for (const record of this.all())
      if (!storyIds.has(record.storyId) || !viewports.has(record.viewport)) this.remove(record.locale, record);
  }

  hasPictures(record: FitRecord): boolean {
    return record.misfits
      .flatMap(({ source, translation }) => [source.picture, translation.picture])
      .every((hash) => hashOf(readIfPresent(this.pictureFile(record, hash)) ?? '') === hash);
  }

  /** Relative to the output folder. */
  pictureOf(record: FitRecord, hash: string): string {
    return relativePath(this.folder.root, this.pictureFile(record, hash));
  }

  private pictureFile(record: FitRecord, hash: string): string {
    return path.join(this.folderOf(record.locale, record), `${hash}.png`);
  }

  private folderOf(locale: string, { storyId, viewport }: Slot): string {
    return path.join(this.root, ...[locale, storyId, viewport].map(safeName));
  }
}

const readRecordIn = (folder: string): FitRecord | undefined =>
  fitRecord.safeParse(readJsonIfValid(path.join(folder, RECORD))).data;
