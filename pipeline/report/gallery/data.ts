import type { CapturedMessage } from '../../output/format.ts';
import { frameKey, type History } from '../../output/history.ts';
import { memoized } from '../../shared/collections.ts';
import { relativePath } from '../../shared/files.ts';
import { canBeRead, standingOf } from '../coverage.ts';
import { FINDING_TITLES, type Finding } from '../findings.ts';
import { FAULTS, type Problem } from '../fit.ts';
import type { Observations, Picture } from '../observations.ts';
import { StringTable } from './strings.ts';
import type { GalleryData, GalleryImage, GalleryMessage, GalleryPicture } from './types.ts';

export interface Material extends Partial<History> {
  observations: Observations;
  findings: Finding[];
  problems: Problem[] | undefined;
  root: string;
}

export function galleryDataOf({ observations, findings, problems, root, shoot, upload }: Material): GalleryData {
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
  const uploaded = new Map(upload?.frames.map((one) => [frameKey(one), one.picture]));
  const describe = (picture: Picture): GalleryPicture => {
    const { file, viewport, frame, hash } = picture;
    const sent = uploaded.get(frameKey(picture));
    return {
      file,
      viewport,
      frame,
      image: imageIndex(picture),
      change: changes.get(frameKey(picture)),
      upload: upload && (sent === hash ? 'current' : sent ? 'outdated' : 'absent'),
    };
  };

  return {
    lastShoot: shoot && { date: shoot.date, commit: shoot.commit },
    lastUpload: upload && { date: upload.date },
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
    strings: table.strings,
    texts,
    images,
    findings: [...Map.groupBy(findings, ({ kind }) => kind)].map(([kind, items]) => ({
      title: FINDING_TITLES[kind],
      items,
    })),
    problems: problems?.map((problem) => ({ ...problem, fault: FAULTS[problem.kind] })),
  };
}

function noteOn({ status, attribute, element, doubt }: CapturedMessage): string {
  if (status === 'doubt') return `in doubt: ${doubt}`;
  return status === 'hidden' ? 'not visible' : (attribute ?? element?.kind ?? '');
}

function inReadingOrder({ boxes: [a] }: CapturedMessage, { boxes: [b] }: CapturedMessage): number {
  return a && b ? a.y - b.y || a.x - b.x : Number(!a) - Number(!b);
}
