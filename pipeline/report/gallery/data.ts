import { slotKey } from '../../output/folder.ts';
import type { CapturedMessage } from '../../output/format.ts';
import { frameKey, hashOfBoxes, type History } from '../../output/history.ts';
import { memoized } from '../../shared/collections.ts';
import { relativePath } from '../../shared/files.ts';
import { canBeRead, standingOf, type Coverage } from '../coverage.ts';
import { FINDING_TITLES, type Finding } from '../findings.ts';
import type { Observations, Picture } from '../observations.ts';
import { StringTable } from './strings.ts';
import type { GalleryData, GalleryFit, GalleryImage, GalleryMessage, GalleryPicture } from './types.ts';

export interface Material extends Partial<Pick<History, 'shoot' | 'upload'>> {
  observations: Observations;
  findings: Finding[];
  coverage: Coverage;
  fit: GalleryFit | undefined;
  root: string;
}

export function galleryDataOf({ observations, coverage, findings, fit, root, shoot, upload }: Material): GalleryData {
  const byCatalog = Map.groupBy(observations.catalogStrings, ({ catalog }) => catalog);
  const table = new StringTable(observations, [...byCatalog.keys()], upload?.strings ?? []);
  const texts: string[] = [];
  const textIndex = memoized((text) => texts.push(text) - 1);
  const compact = (message: CapturedMessage): GalleryMessage => [
    table.indexOf(message),
    textIndex(message.text),
    textIndex(noteOn(message)),
    ...message.boxes.flatMap(({ x, y, width, height }) => [x, y, width, height]),
  ];

  const images: GalleryImage[] = [];
  const imageIndexes = new Map<string, number>();
  const imageIndex = ({ hash, image, messages: own }: Picture): number => {
    const messages = own.toSorted(inReadingOrder).map(compact);
    const likeness = `${hash} ${messages.join(' ')}`;
    const index = imageIndexes.get(likeness) ?? images.push({ ...image, messages }) - 1;
    imageIndexes.set(likeness, index);
    return index;
  };

  const changes = new Map(shoot?.changes.map((one) => [frameKey(one), one.change]));
  const uploaded = new Map(upload?.frames.map((one) => [frameKey(one), one]));
  const failures = new Map(observations.failures.map((one) => [slotKey(one), one.reason]));
  const dates = new Map(shoot?.checks?.flatMap(({ revision, slots }) => slots.map((slot) => [slot, revision.date])));
  const describe = (picture: Picture): GalleryPicture => {
    const { file, viewport, frame } = picture;
    const reason = failures.get(slotKey(picture));
    return {
      file,
      viewport,
      frame,
      image: imageIndex(picture),
      change: changes.get(frameKey(picture)),
      ...(upload && uploadOf(picture, uploaded.get(frameKey(picture)))),
      failure: reason === undefined ? undefined : { reason, date: dates.get(slotKey(picture)) },
    };
  };

  return {
    lastShoot: shoot && { date: shoot.date, commit: shoot.commit },
    lastUpload: upload && { date: upload.date, failures: upload.failures, error: upload.error },
    catalogs: [...byCatalog].map(([{ file }, catalogStrings]) => {
      const counts = { boxed: 0, neverVisible: 0, neverResolved: 0 };
      for (const catalogString of catalogStrings) counts[standingOf(catalogString)]++;
      return { file: relativePath(root, file), ...counts, readable: catalogStrings.filter(canBeRead).length };
    }),
    stories: [...Map.groupBy(observations.pictures, ({ storyId }) => storyId)].map(([id, own]) => ({
      id,
      path: observations.pathOf(id),
      pictures: own.map(describe),
    })),
    strayStories: observations.strayPictures.map(({ storyId: id, viewport, file, image }) => ({
      id,
      path: observations.pathOf(id),
      pictures: [{ file, viewport, frame: '', image: images.push({ ...image, messages: [] }) - 1 }],
    })),
    storiesToWrite: coverage.storiesToWrite,
    strings: table.strings,
    texts,
    images,
    findings: [...Map.groupBy(findings, ({ kind }) => kind)].map(([kind, items]) => ({
      title: FINDING_TITLES[kind],
      items,
    })),
    fit,
  };
}

/** The picture may have been taken again since the upload. */
function uploadOf(
  picture: Picture,
  sent: History['upload']['frames'][number] | undefined,
): Pick<GalleryPicture, 'upload' | 'uploadNote'> {
  if (!sent) return { upload: 'absent' };
  const isSame = sent.picture === picture.hash && (sent.boxes === undefined || sent.boxes === hashOfBoxes(picture));
  return { upload: sent.state ?? (isSame ? 'current' : 'outdated'), uploadNote: sent.reason };
}

function noteOn({ status, attribute, element, doubt }: CapturedMessage): string {
  if (status === 'doubt') return `in doubt: ${doubt}`;
  return status === 'hidden' ? 'not visible' : (attribute ?? element?.kind ?? '');
}

function inReadingOrder({ boxes: [a] }: CapturedMessage, { boxes: [b] }: CapturedMessage): number {
  return a && b ? a.y - b.y || a.x - b.x : Number(!a) - Number(!b);
}
