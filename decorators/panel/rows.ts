/** From a reading of the page to the panel's rows. */
import { hiddenAmong } from '../frames/located-messages.ts';
import { findUnclaimed } from '../frames/stray-text.ts';
import { EVERYWHERE, type Rect } from '../layout/rect.ts';
import { cameFromCatalog, keyOf, type Resolution } from '../protocol/index.ts';
import { identityOf } from '../recorders/journal.ts';
import { Scene } from '../visibility/scene.ts';
import type { Reading } from './reading.ts';
import type { PanelRow } from './types.ts';

/** A row, and how to find its text in the page as it is scrolled then. */
export interface Located extends PanelRow {
  element?: Element;
  rectsIn(scene: Scene): Rect[];
}

function rowOf(message: Resolution, status: PanelRow['status'], note?: string): Located {
  const { namespace, key, text, template } = message;
  // A default text in the code may have answered, but translators never get it.
  const isMissing = !cameFromCatalog(message);
  return {
    id: identityOf(message),
    message: { namespace, key, source: template ?? text, isMissing },
    text,
    status,
    note,
    rectsIn: () => [],
  };
}

/** @param data The story's args and loaded data, whose text is not hard-coded. */
export function rowsOf({ page, evidence }: Reading, resolved: Resolution[], data: unknown): Located[] {
  const scene = new Scene(page);
  const { sure, doubts } = evidence.conclusion();
  const rows = new Map<string, Located>();

  const seen = sure.flatMap((occurrence) => {
    const sighting = scene.sight(occurrence, EVERYWHERE);
    return sighting ? { occurrence, ...sighting } : [];
  });
  for (const own of Map.groupBy(seen, ({ occurrence }) => identityOf(occurrence.message)).values()) {
    const best = own.find(({ attribute }) => !attribute) ?? own[0];
    if (!best) continue;
    const row = rowOf(best.occurrence.message, best.attribute ? 'attribute' : 'visible', best.attribute);
    const rectsIn = (now: Scene): Rect[] =>
      own.flatMap(({ occurrence }) => now.sight(occurrence, EVERYWHERE)?.rects ?? []);
    rows.set(row.id, { ...row, element: best.element, rectsIn });
  }

  // Text without a mark, where it could have had one, is no message.
  const claimed = evidence.occurrences.filter(({ contradicted }) => !contradicted);
  const strays = findUnclaimed(page, claimed, data, [], (span) => scene.textRect(span, EVERYWHERE)).map(
    ({ text, span }): Located => ({
      id: `text ${span.start}`,
      text,
      status: 'visible',
      element: page.pieceAt(span.start).element,
      rectsIn: (now) => [now.textRect(span, EVERYWHERE) ?? []].flat(),
    }),
  );

  const own = new Set(resolved.map(keyOf));
  for (const { message, occurrence, reason } of doubts) {
    const shows = occurrence && !occurrence.contradicted && scene.sight(occurrence, EVERYWHERE);
    if (shows && own.has(keyOf(message)) && !rows.has(identityOf(message)))
      rows.set(identityOf(message), rowOf(message, 'doubt', reason));
  }
  const hidden = hiddenAmong(
    resolved,
    [...rows.values()].flatMap(({ message }) => message ?? []),
  );
  return [...rows.values(), ...hidden.map((message) => rowOf(message, 'hidden')), ...strays];
}
