/** From the pieces of a message's lines to its boxes. */
import { heightOf, union, widthOf, type Rect } from './rect.ts';

/** Less than this, in pixels, is a sliver and not text. */
const MIN_SIZE = 2;
/** So is less than this share of a line's thickness, either way. */
const MIN_SHARE = 0.4;
/** A line that is this much taller than wide runs down the page. */
const UPRIGHT = 2.5;

export function isReadable(part: Rect, line?: Rect): boolean {
  if (widthOf(part) < MIN_SIZE || heightOf(part) < MIN_SIZE) return false;
  if (!line) return true;
  const [thicknessOf, lengthOf] = heightOf(line) > UPRIGHT * widthOf(line) ? [widthOf, heightOf] : [heightOf, widthOf];
  const least = MIN_SHARE * thicknessOf(line);
  return thicknessOf(part) >= least && lengthOf(part) >= Math.min(least, lengthOf(line) / 2);
}

const shareRow = (a: Rect, b: Rect): boolean => a.top < b.bottom && b.top < a.bottom;
const shareColumn = (a: Rect, b: Rect): boolean => a.left < b.right && b.left < a.right;

/** One box for the lines that follow one another. A sentence that goes on in another column gets a second. */
export function boxesAround(parts: Rect[], isVertical: boolean): Rect[] {
  const [sameLine, nextLine] = isVertical ? [shareColumn, shareRow] : [shareRow, shareColumn];
  return joined(joined(parts, sameLine), nextLine);
}

function joined(rects: Rect[], belongTogether: (a: Rect, b: Rect) => boolean): Rect[] {
  const groups: Rect[] = [];
  for (const rect of rects) {
    const last = groups.at(-1);
    if (last && belongTogether(last, rect)) groups[groups.length - 1] = union([last, rect]);
    else groups.push(rect);
  }
  return groups;
}
