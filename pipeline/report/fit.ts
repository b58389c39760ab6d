/** The records of `fit`, read into problems and advice. One string is one problem, however many stories show it. */
import type { Entry } from '../catalogs/catalog.ts';
import type { Catalogs } from '../catalogs/catalogs.ts';
import type { FitRecord, FitRecords, Misfit } from '../output/fit.ts';
import type { Slot } from '../output/folder.ts';
import { sortedBy, uniqueBy } from '../shared/collections.ts';

/** Worst first. */
export const FAULTS: Record<Misfit['kind'], string> = {
  overlaps: 'overlaps other content',
  covers: 'makes its container cover other content',
  clipped: 'is clipped',
  viewport: 'leaves the viewport',
  pushes: 'leaves too little room for something else',
  spills: 'spills out of its container',
  outgrows: 'makes its container too large for the one around it',
  ellipsis: 'is cut by an ellipsis',
  'line-clamp': 'is cut by a line clamp',
  placeholder: 'is wider than its field',
  breaks: 'wraps in the middle of a word',
};

/** `picture` is relative to the output folder. */
export type Exhibit = Misfit['source'];

/** The story, the viewport, the frame, the kind and the pictures are those of its worst place. */
export interface Problem extends Slot {
  namespace: string;
  key: string;
  /** It is in none of the source catalogs, and is taken for a dependency's. One of ours may have the same key. */
  foreign?: true;
  locale: string;
  /** Empty for the story's own picture. */
  frame: string;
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
    ({ kind, record }) => `${String(kinds.indexOf(kind)).padStart(2)} ${record.storyId}\0${record.viewport}`,
  );
  const byString = Map.groupBy(worstFirst, ({ record, message }) => {
    // All forms of a plural have the same first entry.
    const hit = catalogs.find(message).hits?.[0];
    return [record.locale, hit?.catalog.file ?? message.namespace, hit?.entries[0]?.key ?? message.key].join('\0');
  });
  const problems = [...byString.values()].flatMap((own) =>
    own
      .slice(0, 1)
      .map(({ record, message: { namespace, key, foreign }, kind, frame, source, translation }): Problem => {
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
          foreign,
          locale,
          storyId,
          viewport,
          frame,
          kind,
          source: located(source),
          translation: located(translation),
          places,
        };
      }),
  );
  return sortedBy(problems, ({ locale, namespace, key }) => [locale, namespace, key].join('\0'));
}

export const nameOfString = ({ namespace, key, foreign }: Problem): string =>
  `${namespace}:${key}${foreign ? " (a dependency's)" : ''}`;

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
