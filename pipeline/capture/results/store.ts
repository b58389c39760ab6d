/** Turns what the page reported into the files of the output folder. */
import { messagesOf, type Frame, type LocatedMessage } from '../../../decorators/protocol/index.ts';
import type { Catalogs } from '../../catalogs/catalogs.ts';
import { toJson, type FrameFiles, type OutputFolder, type Slot } from '../../output/folder.ts';
import {
  captureSchema,
  FORMAT_VERSION,
  type CapturedMessage,
  type CaptureFile,
  type CaptureRecord,
  type Inputs,
  type Mishap,
} from '../../output/format.ts';
import { sortedBy, unique } from '../../shared/collections.ts';
import { readIfPresent } from '../../shared/files.ts';
import { hashOf } from '../../shared/hash.ts';
import { looksTheSame, OTHER_BROWSER, SAME_BROWSER, scaleBox, sizeOfPng } from '../../shared/pictures.ts';
import type { Photograph } from '../tasks/photograph.ts';
import { foreignIn } from '../../catalogs/foreign.ts';
import { otherLanguageAmong } from './languages.ts';
import { usedValues } from './values.ts';

export interface DraftFrame {
  name: string;
  files: FrameFiles;
}

/** A capture as it would be stored. */
export interface Draft {
  record: Omit<CaptureRecord, 'formatVersion' | 'frames'>;
  frames: DraftFrame[];
  strayPicture?: Buffer;
  messages: CapturedMessage[];
  mishaps: Mishap[];
}

export async function draftOf(
  folder: OutputFolder,
  { storyId, viewport }: Slot,
  { capture, pictures, inputs }: { capture: Photograph; pictures: Buffer[]; inputs?: Inputs },
  catalogs: Catalogs,
  sourceLocale: string,
): Promise<Draft> {
  const slot = { storyId, viewport };
  const beforeUpdate = inputs ? capturesBeforeUpdate(folder, slot, inputs) : [];
  const isForeign = foreignIn(capture, catalogs);
  const otherLanguageOf = otherLanguageAmong(messagesOf(capture), sourceLocale);
  const filed = (message: LocatedMessage): CapturedMessage => ({
    ...message,
    namespace: catalogs.namespaceOf(message),
    foreign: isForeign(message) || undefined,
    inOtherLanguage: otherLanguageOf(message) ? true : undefined,
    values: usedValues(message, catalogs),
  });
  const frames: DraftFrame[] = [];
  const messages: CapturedMessage[] = [];
  for (const frame of capture.frames) {
    const taken = pictures[frame.picture ?? -1];
    if (!taken || frame.messages.length === 0) continue;
    const stored = readIfPresent(folder.framePath(slot, frame.name));
    const hadSameTexts = beforeUpdate.some((one) => one.frame === frame.name && textsIn(one) === textsIn(frame));
    const tolerance = hadSameTexts ? OTHER_BROWSER : SAME_BROWSER;
    // Keeping the stored bytes is what saves the upload.
    const picture = stored && (await looksTheSame(stored, taken, tolerance)) ? stored : taken;
    const file = describeFrame(slot, frame, picture, filed);
    messages.push(...file.messages);
    frames.push({
      name: frame.name,
      files: { picture, capture: Buffer.from(toJson(file)), translations: Buffer.from(toJson(keysIn(file))) },
    });
  }
  const { stillLoading, mishaps, explored } = capture;
  const { strayPicture, ...strays } = frames.length === 0 ? straysOf(capture.frames, pictures) : {};
  const record = {
    ...slot,
    skipped: false,
    ...strays,
    strayPicture: strayPicture?.facts,
    stillLoading,
    explored,
    inputs,
  };
  return { record, frames, strayPicture: strayPicture?.png, messages, mishaps };
}

/** For a story that resolves no message. The first frame that has any stray text gives its picture. */
function straysOf(
  frames: Frame[],
  pictures: Buffer[],
): { strayText?: string[]; strayPicture?: { png: Buffer; facts: CaptureRecord['strayPicture'] } } {
  const strayText = frames.flatMap((frame) => frame.strayText.map(({ text }) => text));
  const frame = frames.find((one) => one.strayText.length > 0);
  const png = pictures[frame?.picture ?? -1];
  if (!frame || !png) return { strayText };
  const image = sizeOfPng(png);
  const boxes = frame.strayText.map(({ box }) => scaleBox(box, frame.size, image));
  return { strayText, strayPicture: { png, facts: { picture: hashOf(png), image, boxes } } };
}

/** The stored frames, if another browser or another version of this tool took them. */
function capturesBeforeUpdate(folder: OutputFolder, slot: Slot, { tool, browser }: Inputs): CaptureFile[] {
  const record = folder.readRecord(slot);
  const isOutdated = record?.inputs && (record.inputs.tool !== tool || record.inputs.browser !== browser);
  return (isOutdated && folder.readCaptures(record)) || [];
}

/** A blur could hide a changed comma. */
function textsIn({ messages, strayText }: Frame | CaptureFile): string {
  const shown = [...messages.filter(({ boxes }) => boxes.length > 0), ...strayText];
  return JSON.stringify(unique(shown.map(({ text }) => text)).sort());
}

function describeFrame(
  slot: Slot,
  frame: Frame,
  picture: Buffer,
  filed: (message: LocatedMessage) => CapturedMessage,
): CaptureFile {
  const image = sizeOfPng(picture);
  const messages = frame.messages.map((message) => ({
    ...filed(message),
    boxes: message.boxes.map((box) => scaleBox(box, frame.size, image)),
  }));
  // The schema drops what only the page needs, and puts the rest in order.
  return captureSchema.parse({
    formatVersion: FORMAT_VERSION,
    ...slot,
    frame: frame.name,
    image,
    messages: sortedBy(messages, ({ namespace, key, text }) => [namespace, key, text].join('\0')),
    strayText: frame.strayText.map(({ text, box }) => ({ text, box: scaleBox(box, frame.size, image) })),
  } satisfies CaptureFile);
}

function keysIn({ messages }: CaptureFile): Record<string, string[]> {
  const byNamespace = Map.groupBy(messages, ({ namespace }) => namespace);
  return Object.fromEntries([...byNamespace].map(([namespace, own]) => [namespace, unique(own.map(({ key }) => key))]));
}
