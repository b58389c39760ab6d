/** Turns what the page found in one language into a record of `fit`. */
import { keyOf, type FitReport, type Illustration, type Resolution } from '../../../decorators/protocol/index.ts';
import type { Catalogs } from '../../catalogs/catalogs.ts';
import type { FitRecord, FitRecords, Misfit } from '../../output/fit.ts';
import { FORMAT_VERSION } from '../../output/format.ts';
import { unique, uniqueBy } from '../../shared/collections.ts';
import { hashOf } from '../../shared/hash.ts';
import { scaleBox, sizeOfPng } from '../../shared/pictures.ts';
import { foreignIn } from '../../catalogs/foreign.ts';
import { usedValues } from './values.ts';

/** @param report Absent for a story that is skipped. */
export function storeTrial(
  records: FitRecords,
  heading: Pick<FitRecord, 'locale' | 'storyId' | 'viewport' | 'date' | 'inputs' | 'translations'>,
  report: FitReport | undefined,
  pictures: Buffer[],
  catalogs: Catalogs,
): void {
  const trials = report?.trials.filter(({ locale }) => locale === heading.locale) ?? [];
  const strings = unique(trials.flatMap(({ translated }) => translated)).sort();
  const misfits = trials.flatMap(({ misfits, frame }) => misfits.map((misfit) => ({ ...misfit, frame })));
  const used = new Set<Buffer>();
  const isForeign = report && foreignIn(report, catalogs);
  const filed = (message: Resolution): Misfit['message'] => ({
    ...message,
    namespace: catalogs.namespaceOf(message),
    foreign: isForeign?.(message) || undefined,
    values: usedValues(message, catalogs),
  });
  const stored = ({ text, picture, size, box, harmed }: Illustration): Misfit['source'] => {
    const png = pictures[picture] as Buffer;
    const image = sizeOfPng(png);
    used.add(png);
    return {
      text,
      picture: hashOf(png),
      image,
      box: scaleBox(box, size, image),
      harmed: harmed && scaleBox(harmed, size, image),
    };
  };
  const record: FitRecord = {
    formatVersion: FORMAT_VERSION,
    ...heading,
    translated: strings.length,
    strings,
    lacksFont: trials.some(({ lacksFont }) => lacksFont) || undefined,
    // A string has one problem in a story, in the first frame that shows it.
    misfits: uniqueBy(misfits, ({ message }) => `${isForeign?.(message)} ${keyOf(message)}`).map(
      ({ message, kind, frame, source, translation }) => ({
        message: filed(message),
        kind,
        frame,
        source: stored(source),
        translation: stored(translation),
      }),
    ),
    rooms: trials.flatMap(({ rooms }) => rooms).map((room) => ({ ...room, message: filed(room.message) })),
  };
  records.write(record, [...used]);
}
