import { boxWithin } from '../layout/rect.ts';
import { identityOf, keyOf } from '../recorders/journal.ts';
import type { Verdict } from '../text/evidence.ts';
import type { LocatedMessage, Resolution } from '../types.ts';
import type { Shot } from './shot.ts';

/** Says of each message how it shows in one picture. */
export function locateMessages(shot: Shot, resolved: Resolution[], { sure, doubts }: Verdict): LocatedMessage[] {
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
      boxes: [...new Map(boxes.map((box) => [JSON.stringify(box), box])).values()],
      element: first.facts,
    });
  }

  for (const { message, occurrence, reason } of doubts) {
    const identity = identityOf(message);
    if (located.has(identity) || (occurrence && !shot.sightingOf(occurrence))) continue;
    located.set(identity, { ...message, status: 'doubt', doubt: reason, boxes: [] });
  }

  // Of a key that does not show, only the latest text is of interest.
  const accounted = new Set([...located.values()].map(keyOf));
  const hidden = new Map(resolved.filter((message) => !accounted.has(keyOf(message))).map((m) => [keyOf(m), m]));
  return [
    ...located.values(),
    ...[...hidden.values()].map((message) => ({ ...message, status: 'hidden' as const, boxes: [] })),
  ];
}
