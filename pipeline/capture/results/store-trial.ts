/** Turns what the page found in one language into a record of `fit`. */
import type { Illustration, Resolution, Trial } from '../../../decorators/types.ts';
import type { Catalogs } from '../../catalogs/catalogs.ts';
import type { FitRecord, FitRecords, Misfit } from '../../output/fit.ts';
import { FORMAT_VERSION } from '../../output/format.ts';
import { hashOf } from '../../shared/hash.ts';
import { scaleBox, sizeOfPng } from '../../shared/pictures.ts';

/** @param trial Absent for a story that is skipped. */
export function storeTrial(
  records: FitRecords,
  heading: Pick<FitRecord, 'locale' | 'storyId' | 'viewport' | 'inputs' | 'translations'>,
  trial: Trial | undefined,
  pictures: Buffer[],
  catalogs: Catalogs,
): void {
  const { translated = 0, misfits = [], rooms = [] } = trial ?? {};
  const used = new Set<Buffer>();
  const filed = (message: Resolution): Resolution => ({ ...message, namespace: catalogs.namespaceOf(message) });
  const stored = ({ text, picture, size, box }: Illustration): Misfit['source'] => {
    const png = pictures[picture] as Buffer;
    const image = sizeOfPng(png);
    used.add(png);
    return { text, picture: hashOf(png), image, box: scaleBox(box, size, image) };
  };
  const record: FitRecord = {
    formatVersion: FORMAT_VERSION,
    ...heading,
    translated,
    misfits: misfits.map(({ message, kind, source, translation }) => ({
      message: filed(message),
      kind,
      source: stored(source),
      translation: stored(translation),
    })),
    rooms: rooms.map((room) => ({ ...room, message: filed(room.message) })),
  };
  records.write(record, [...used]);
}
