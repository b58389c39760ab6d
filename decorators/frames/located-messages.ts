import { boxWithin } from '../layout/rect.ts';
import { keyOf, type LocatedMessage, type Resolution } from '../protocol/index.ts';
import { identityOf } from '../recorders/journal.ts';
import type { Conclusion } from '../text/evidence.ts';
import type { Shot } from './shot.ts';

/** Says of each message how it shows in one picture. */
export function locateMessages(shot: Shot, resolved: Resolution[], { sure, doubts }: Conclusion): LocatedMessage[] {
  const located = new Map<string, LocatedMessage>();

  const seen = sure.flatMap((occurrence) => {
    const sighting = shot.sightingOf(occurrence);
    return sighting ? [{ message: occurrence.message, ...sighting }] : [];
  });
  for (const [identity, sightings] of Map.groupBy(seen, ({ message }) => identityOf(message))) {
    // Where the words can be read, an `aria-label` that repeats them needs no box.
    const legible = sightings.filter((sighting) => sighting.legible);
    const boxed = legible.length > 0 ? legible : sightings;
    const first = boxed.find(({ attribute }) => !attribute) ?? boxed[0];
    if (!first) continue;
    const boxes = boxed.flatMap(({ rects }) => rects.map((rect) => boxWithin(rect, shot.region)));
    located.set(identity, {
      ...first.message,
      status: first.attribute ? 'attribute' : 'visible',
      attribute: first.attribute,
      legible: first.attribute ? first.legible : undefined,
      boxes: [...new Map(boxes.map((box) => [JSON.stringify(box), box])).values()],
      element: first.facts,
    });
  }

  for (const { message, occurrence, reason } of doubts) {
    const identity = identityOf(message);
    if (located.has(identity) || (occurrence && !shot.sightingOf(occurrence))) continue;
    located.set(identity, { ...message, status: 'doubt', doubt: reason, boxes: [] });
  }

  const hidden = hiddenAmong(resolved, [...located.values()]);
  return [...located.values(), ...hidden.map((message) => ({ ...message, status: 'hidden' as const, boxes: [] }))];
}

/** The keys that are not `listed`, each with only its latest text. */
export function hiddenAmong(resolved: Resolution[], listed: { namespace: string; key: string }[]): Resolution[] {
  const keys = new Set(listed.map(keyOf));
  return [...new Map(resolved.filter((one) => !keys.has(keyOf(one))).map((one) => [keyOf(one), one])).values()];
}
