import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { isRecord } from '../shared/collections.ts';
import { UserError } from '../shared/errors.ts';
import {
  displayPath,
  listFolder,
  readIfPresent,
  readJsonIfValid,
  removeFiles,
  writeIfChanged,
} from '../shared/files.ts';
import { hashOf } from '../shared/hash.ts';
import {
  FORMAT_VERSION,
  recordSchema,
  storyListSchema,
  type CaptureFile,
  type CaptureRecord,
  type StoryList,
} from './format.ts';
import { frameLabel, isFromTest, safeName, viewportOfLabel } from './names.ts';

/** One story at one viewport. */
export interface Slot {
  storyId: string;
  viewport: string;
}

export const slotKey = ({ storyId, viewport }: Slot): string => `${storyId}\0${viewport}`;

/** The three files of a frame, under the names of their hashes in a record. */
export type FrameFiles = Record<keyof typeof FILES, Buffer>;
export type StoredFrame = CaptureRecord['frames'][number];

const FILES = { picture: 'screenshot.png', translations: 'translations.json', capture: 'capture.json' } as const;
const PARTS = Object.keys(FILES) as (keyof typeof FILES)[];
/** No story's folder can have this name, as `safeName` escapes a leading underscore. */
const RECORDS = '_records';

export const toJson = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

/** The output folder. It removes files only by the names that it writes, and folders only when empty. */
export class OutputFolder {
  constructor(readonly root: string) {}

  /** A path among our own records. */
  recordPath(...parts: string[]): string {
    return path.join(this.root, RECORDS, ...parts);
  }

  framePath({ storyId, viewport }: Slot, frame: string, part: keyof typeof FILES = 'picture'): string {
    return path.join(this.root, safeName(storyId), frameLabel(viewport, frame), FILES[part]);
  }

  recordFile({ storyId, viewport }: Slot): string {
    return this.recordPath('captures', safeName(storyId), `${safeName(viewport)}.json`);
  }

  strayPictureFile(slot: Slot): string {
    return this.recordFile(slot).replace(/json$/, 'png');
  }

  get storyListFile(): string {
    return this.recordPath('stories.json');
  }

  readStoryList(): StoryList | undefined {
    return storyListSchema.safeParse(readJsonIfValid(this.storyListFile)).data;
  }

  writeStoryList(list: StoryList): void {
    writeIfChanged(this.storyListFile, toJson(list));
  }

  /** Null if there is a record that cannot be understood. */
  readRecord(slot: Slot): CaptureRecord | null | undefined {
    const file = this.recordFile(slot);
    return readRecordFile(file) ?? (readIfPresent(file) ? null : undefined);
  }

  /** One at a time, since thousands together would take a lot of memory. */
  *records(
    onDamaged: (file: string) => void = () => undefined,
    isWanted: (storyFolder: string) => boolean = () => true,
  ): Generator<CaptureRecord> {
    for (const story of listFolder(this.recordPath('captures')).filter(isWanted)) {
      for (const name of listFolder(this.recordPath('captures', story)).filter((file) => file.endsWith('.json'))) {
        const file = this.recordPath('captures', story, name);
        const record = readRecordFile(file);
        if (!record || this.recordFile(record) !== file) onDamaged(file);
        else if (!this.isRetired(record)) yield record;
      }
    }
  }

  /** A frame's files, or undefined unless they are all just as the record says. */
  readFrame(slot: Slot, frame: StoredFrame): FrameFiles | undefined {
    const files = PARTS.map((part) => [part, this.readPart(slot, frame, part)] as const);
    return files.every(([, bytes]) => bytes) ? (Object.fromEntries(files) as FrameFiles) : undefined;
  }

  /** What a record's frames show, or undefined if a `capture.json` is missing or altered. */
  readCaptures(record: CaptureRecord): CaptureFile[] | undefined {
    const captures = record.frames.flatMap((frame) => this.readCapture(record, frame) ?? []);
    return captures.length === record.frames.length ? captures : undefined;
  }

  /** The hash shows that it is as we wrote it, which was through `captureSchema`. */
  readCapture(slot: Slot, frame: StoredFrame): CaptureFile | undefined {
    const bytes = this.readPart(slot, frame, 'capture');
    return bytes && (JSON.parse(bytes.toString()) as CaptureFile);
  }

  readPart(slot: Slot, frame: StoredFrame, part: keyof typeof FILES): Buffer | undefined {
    const bytes = readIfPresent(this.framePath(slot, frame.name, part));
    return bytes && hashOf(bytes) === frame[part] ? bytes : undefined;
  }

  /** The record goes last, so a run that is killed on the way leaves hashes that do not match. */
  write(
    record: Omit<CaptureRecord, 'formatVersion' | 'frames'>,
    frames: { name: string; files: FrameFiles }[],
    strayPicture?: Buffer,
  ): StoredFrame[] {
    if (strayPicture) writeIfChanged(this.strayPictureFile(record), strayPicture);
    else rmSync(this.strayPictureFile(record), { force: true });
    const stored = frames.map(({ name, files }) => {
      for (const part of PARTS) writeIfChanged(this.framePath(record, name, part), files[part]);
      return {
        name,
        picture: hashOf(files.picture),
        capture: hashOf(files.capture),
        translations: hashOf(files.translations),
      };
    });
    const current = new Set(frames.map(({ name }) => frameLabel(record.viewport, name)));
    this.removeFrames(
      safeName(record.storyId),
      (label) => viewportOfLabel(label) === safeName(record.viewport) && !current.has(label),
    );
    this.writeRecord({ ...record, formatVersion: FORMAT_VERSION, frames: stored });
    return stored;
  }

  /** The schema drops what does not belong in a record, and puts the rest in order. */
  writeRecord(record: CaptureRecord): void {
    writeIfChanged(this.recordFile(record), JSON.stringify(recordSchema.parse(record)));
  }

  /** Removes the captures of the stories and viewports that no longer exist. Those of tests stay. */
  prune({ stories, viewports }: StoryList, isExempt: (storyFolder: string) => boolean): void {
    const storyNames = new Set(stories.map(({ id }) => safeName(id)));
    const viewportNames = new Set(viewports.map(safeName));
    for (const story of new Set([...listFolder(this.root), ...listFolder(this.recordPath('captures'))])) {
      if (story === RECORDS || isExempt(story)) continue;
      const isGone = (viewport: string): boolean => !storyNames.has(story) || !viewportNames.has(viewport);
      this.removeFrames(story, (label) => isGone(viewportOfLabel(label)));
      const records = this.recordPath('captures', story);
      const gone = listFolder(records).filter((name) => name.endsWith('.json') && isGone(path.parse(name).name));
      if (gone.length > 0)
        removeFiles(
          records,
          gone.flatMap((name) => [name, name.replace(/json$/, 'png')]),
        );
    }
  }

  /** Deleting the folder of a test's capture is how a user says that it is gone. */
  private isRetired(record: CaptureRecord): boolean {
    const hasFolder = ({ name }: StoredFrame): boolean => existsSync(path.dirname(this.framePath(record, name)));
    return isFromTest(record.storyId) && record.frames.length > 0 && !record.frames.some(hasFolder);
  }

  private removeFrames(story: string, isDoomed: (label: string) => boolean): void {
    const doomed = listFolder(path.join(this.root, story)).filter(
      (label) => isDoomed(label) && this.holdsOurFrame(story, label),
    );
    for (const label of doomed) removeFiles(path.join(this.root, story, label), Object.values(FILES));
    if (doomed.length > 0) removeFiles(path.join(this.root, story), []);
  }

  /** A copy that someone made of a frame's folder names another place than its own, and is theirs. */
  private holdsOurFrame(story: string, label: string): boolean {
    const capture = readJsonIfValid(path.join(this.root, story, label, FILES.capture));
    if (isRecord(capture) && typeof capture.storyId === 'string' && 'formatVersion' in capture) {
      return (
        safeName(capture.storyId) === story && frameLabel(String(capture.viewport), String(capture.frame)) === label
      );
    }
    const record = readRecordFile(this.recordPath('captures', story, `${viewportOfLabel(label)}.json`));
    return record?.frames.some(({ name }) => frameLabel(record.viewport, name) === label) ?? false;
  }
}

/** For the commands that only read: a folder that `shoot` has never written is a mistake. */
export function requireCaptures(folder: OutputFolder): void {
  if (listFolder(folder.recordPath('captures')).length > 0 || folder.readStoryList()) return;
  throw new UserError(
    `There are no captures in ${displayPath(folder.root)}.`,
    'Run "story-context shoot" first, or name the folder with --out.',
  );
}

const readRecordFile = (file: string): CaptureRecord | undefined => recordSchema.safeParse(readJsonIfValid(file)).data;
