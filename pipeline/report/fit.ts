/** The records of `fit`, read into problems and advice. One string is one problem, however many stories show it. */
import type { Entry } from '../catalogs/catalog.ts';
import type { Catalogs } from '../catalogs/catalogs.ts';
import type { FitRecord, FitRecords, Misfit } from '../output/fit.ts';
import type { Slot } from '../output/folder.ts';
import { sortedBy, uniqueBy } from '../shared/collections.ts';

/** Worst first. */
export const FAULTS: Record<Misfit['kind'], string> = {
  overlaps: 'overlaps other text',
  clipped: 'is clipped',
  viewport: 'leaves the viewport',
  spills: 'spills out of its container',
  ellipsis: 'is cut by an ellipsis',
  'line-clamp': 'is cut by a line clamp',
  placeholder: 'is wider than its field',
};

/** `picture` is relative to the output folder. */
export type Exhibit = Misfit['source'];

/** The story, the viewport, the kind and the pictures are those of its worst place. */
export interface Problem extends Slot {
  namespace: string;
  key: string;
  locale: string;
  kind: Misfit['kind'];
  source: Exhibit;
  translation: Exhibit;
  places: Slot[];
}

export function problemsIn(all: FitRecord[], catalogs: Catalogs, records: FitRecords): Problem[] {
  const kinds = Object.keys(FAULTS);
  const instances = all.flatMap((record) => record.misfits.map((misfit) => ({ record, ...misfit })));
  const worstFirst = sortedBy(
    instances,
    ({ kind, record }) => `${kinds.indexOf(kind)} ${record.storyId}\0${record.viewport}`,
  );
  const byString = Map.groupBy(worstFirst, ({ record, message }) => {
    // All forms of a plural have the same first entry.
    const hit = catalogs.find(message).hits?.[0];
    return [record.locale, hit?.catalog.file ?? message.namespace, hit?.entries[0]?.key ?? message.key].join('\0');
  });
  const problems = [...byString.values()].flatMap((own) =>
    own.slice(0, 1).map(({ record, message: { namespace, key }, kind, source, translation }): Problem => {
      const { locale, storyId, viewport } = record;
      const located = (exhibit: Exhibit): Exhibit => ({
        ...exhibit,
        picture: records.pictureOf(record, exhibit.picture),
      });
      const places = uniqueBy(own, (one) => one.record).map(({ record: { storyId, viewport } }) => ({
        storyId,
        viewport,
      }));
      return {
        namespace,
        key,
        locale,
        storyId,
        viewport,
        kind,
        source: located(source),
        translation: located(translation),
        places,
      };
    }),
  );
  return sortedBy(problems, ({ locale, namespace, key }) => [locale, namespace, key].join('\0'));
}

export type Room = FitRecord['rooms'][number];

/** Each entry's tightest place. Of equal ones, that at the widest viewport says the most. */
export function roomsIn(all: FitRecord[], catalogs: Catalogs): Map<Entry, Room> {
  const loosestFirst = all
    .flatMap(({ rooms }) => rooms)
    .sort((a, b) => b.characters - a.characters || a.viewportWidth - b.viewportWidth);
  return new Map(
    loosestFirst.flatMap((room) =>
      (catalogs.find(room.message).hits ?? []).flatMap(({ entries }) => entries.map((entry) => [entry, room] as const)),
    ),
  );
}
