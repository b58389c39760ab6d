/** Turns what the page found in one language into a record of `fit`. */
import type { FitReport, Illustration, Resolution } from '../../../decorators/protocol/index.ts';
import type { Catalogs } from '../../catalogs/catalogs.ts';
import type { FitRecord, FitRecords, Misfit } from '../../output/fit.ts';
import { FORMAT_VERSION } from '../../output/format.ts';
import { hashOf } from '../../shared/hash.ts';
import { scaleBox, sizeOfPng } from '../../shared/pictures.ts';
import { foreignIn } from './foreign.ts';
import { usedValues } from './values.ts';

/** @param report Absent for a story that is skipped. */
export function storeTrial(
  records: FitRecords,
  heading: Pick<FitRecord, 'locale' | 'storyId' | 'viewport' | 'inputs' | 'translations'>,
  report: FitReport | undefined,
  pictures: Buffer[],
  catalogs: Catalogs,
): void {
  const trial = report?.trials.find(({ locale }) => locale === heading.locale);
  const { translated = 0, misfits = [], rooms = [] } = trial ?? {};
  const used = new Set<Buffer>();
  const isForeign = report && foreignIn(report, catalogs);
  const filed = (message: Resolution): Misfit['message'] => ({
    ...message,
    namespace: catalogs.namespaceOf(message),
    foreign: isForeign?.(message) || undefined,
    values: usedValues(message, catalogs),
  });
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
