/**
 * The panel's rows. Someone is using the page, so it is only read: a text that equals a message is taken for it, unless
 * something speaks against that.
 */
import { hiddenAmong } from '../frames/located-messages.ts';
import { findUnclaimed } from '../frames/stray-text.ts';
import { EVERYWHERE, type Rect } from '../layout/rect.ts';
import { cameFromCatalog, keyOf, type Resolution } from '../protocol/index.ts';
import { identityOf } from '../recorders/journal.ts';
import { worthMeasuring } from '../text/candidates.ts';
import { coverageOf, Evidence, type Occurrence } from '../text/evidence.ts';
import type { PageText } from '../text/page-text.ts';
import { Scene } from '../visibility/scene.ts';
import type { StoryWatch } from './story-watch.ts';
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
export function rowsOf(page: PageText, story: StoryWatch, data: unknown): Located[] {
  const scene = new Scene(page);
  const { messages, candidates } = story;
  const found = likelyIn(page, candidates, messages);
  const byPlace = Map.groupBy(found, ({ start, end }) => `${start} ${end}`);

  const shown = [...Map.groupBy(found, ({ message }) => identityOf(message))].flatMap(([identity, own]): Located[] => {
    const seen = own.flatMap((occurrence) => scene.sight(occurrence, EVERYWHERE) ?? []);
    const best = seen.find(({ attribute }) => !attribute) ?? seen[0];
    const [{ message, start, end }] = own as [Occurrence];
    if (!best) return [];

    const rival = byPlace.get(`${start} ${end}`)?.find((other) => keyOf(other.message) !== keyOf(message));
    const times = seen.filter(({ attribute }) => !attribute).length;
    const row = rival
      ? rowOf(message, 'doubt', `the key "${rival.message.key}" gives the same text`)
      : times > story.timesOf(identity)
        ? rowOf(message, 'doubt', `its text shows ${times} times, and some may be plain data`)
        : rowOf(message, best.attribute ? 'attribute' : 'visible', best.attribute);
    const rectsIn = (now: Scene): Rect[] => own.flatMap((occurrence) => now.sight(occurrence, EVERYWHERE)?.rects ?? []);
    return [{ ...row, element: best.element, rectsIn }];
  });

  const strays = findUnclaimed(page, found, data, [], (span) => scene.textRect(span, EVERYWHERE)).map(
    ({ text, span }): Located => ({
      id: `text ${text}`,
      text,
      status: 'visible',
      element: page.pieceAt(span.start).element,
      rectsIn: (now) => [now.textRect(span, EVERYWHERE) ?? []].flat(),
    }),
  );
  const hidden = hiddenAmong(
    messages,
    shown.flatMap(({ message }) => message ?? []),
  );
  return [...shown, ...hidden.map((message) => rowOf(message, 'hidden')), ...strays];
}

/** In the order of the page. */
function likelyIn(page: PageText, candidates: Resolution[], own: Resolution[]): Occurrence[] {
  const all = worthMeasuring(page, Evidence.from(page, candidates, null).occurrences, candidates);
  const standAlone = new Set(all.flatMap((one) => (page.isWhole(one) ? identityOf(one.message) : [])));
  const identities = new Set(own.map(identityOf));
  const isOwn = ({ message }: Occurrence): boolean => identities.has(identityOf(message));
  // "Open" is no part of "Open the door" if it also stands alone, or if another story's file resolved it.
  const likely = all.filter((one) => page.isWhole(one) || (isOwn(one) && !standAlone.has(identityOf(one.message))));
  const isTaken = coverageOf(likely.filter(isOwn), page.text.length);
  return likely.filter((one) => isOwn(one) || !isTaken(one)).sort((a, b) => a.end - b.end);
}
