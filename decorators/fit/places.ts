/** Names each message's place in a way that holds in any language. It needs no layout. */
import { keyOf, memoized, type Resolution } from '../protocol/index.ts';
import { lineageOf, outerOf, parentOf } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import type { PageText, Piece } from '../text/page-text.ts';
import { isInline } from './bounds.ts';

export interface Placed {
  occurrence: Occurrence;
  pieces: [Piece, ...Piece[]];
  /** Its block's place in the DOM, and that with its key. */
  place: string;
  label: string;
}

const PLURAL_FORM = /_(?:zero|one|two|few|many|other|plural|\d)$/;
/** The same for all forms of a plural, as another language may choose another. */
export const stringOf = (message: Resolution): string => keyOf(message).replace(PLURAL_FORM, '');

/** The other attributes draw no text. */
const DRAWN = new Set<unknown>(['placeholder', 'value']);

export function placesOf(page: PageText, occurrences: Occurrence[]): Placed[] {
  const positionOf = memoized((element: Element): number => {
    let position = 0;
    for (let before = element.previousElementSibling; before; before = before.previousElementSibling) position++;
    return position;
  });
  const pathOf = memoized((element: Element): string => {
    const parent = outerOf(element);
    return parent ? `${pathOf(parent)}.${positionOf(element)}` : '';
  });
  const blockPathOf = memoized((element: Element): string => {
    const parent = parentOf(element);
    return parent && isInline(getComputedStyle(element)) ? blockPathOf(parent) : pathOf(element);
  });

  const times = new Map<string, number>();
  return occurrences.flatMap((occurrence): Placed[] => {
    const [first, ...rest] = page.piecesOf(occurrence);
    if (!first || (typeof first.source === 'string' && !DRAWN.has(first.source))) return [];
    // A translation may put its tags in another order, so only what holds all of it is the same in each.
    const holdsRest = (one: Element): boolean => rest.every(({ element }) => [...lineageOf(element)].includes(one));
    const place = blockPathOf(
      rest.length > 0 ? ([...lineageOf(first.element)].find(holdsRest) ?? document.body) : first.element,
    );
    const name = `${place} ${stringOf(occurrence.message)}`;
    times.set(name, (times.get(name) ?? 0) + 1);
    return [{ occurrence, pieces: [first, ...rest], place, label: `${name} ${times.get(name)}` }];
  });
}
