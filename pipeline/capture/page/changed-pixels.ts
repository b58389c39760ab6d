/** Compares a picture with a later one, in which the page has probed some areas. */
import type { Box, PixelChange, ProbedArea } from '../../../decorators/protocol/index.ts';

/** A part of the page, as a picture has it. */
export interface Bitmap {
  region: Box;
  /** The picture's pixels for each of the page's. */
  scale: number;
  width: number;
  height: number;
  rgb: Buffer;
}

/** Chromium can paint one page twice with a few colour values off by one. */
const NOISE = 1;
/** Of 255, from one pixel to the next. Black on white is this sharp under a veil of 89%, or a blur of 2 pixels. */
const SHARP = 28;
const CHANNELS = 3;

export async function decode(png: Buffer, region: Box): Promise<Bitmap> {
  const { default: sharp } = await import('sharp');
  const image = sharp(png, { limitInputPixels: false }).removeAlpha().raw();
  const { data, info } = await image.toBuffer({ resolveWithObject: true });
  return { region, scale: info.width / region.width, width: info.width, height: info.height, rgb: data };
}

/** Null if nothing sharp has changed in the area's core. */
export function changeIn({ box, core }: ProbedArea, before: Bitmap, after: Bitmap): PixelChange | null {
  const changeAt = (x: number, y: number, channel: number): number => {
    const at = CHANNELS * (y * after.width + x) + channel;
    return (after.rgb[at] ?? 0) - (before.rgb[at] ?? 0);
  };
  const step = Math.max(1, Math.round(after.scale));
  const sharp = boundsOf(core, after, step, (x, y, channel) => {
    const here = changeAt(x, y, channel);
    return (
      Math.abs(here - changeAt(x + step, y, channel)) >= SHARP ||
      Math.abs(here - changeAt(x, y + step, channel)) >= SHARP
    );
  });
  const hasChanged = (x: number, y: number, channel: number): boolean => Math.abs(changeAt(x, y, channel)) > NOISE;
  const squaresIn = (area: Box, side: number): Box | undefined =>
    boundsOf(
      area,
      after,
      side,
      (x, y, channel) =>
        hasChanged(x, y, channel) &&
        hasChanged(x + side, y, channel) &&
        hasChanged(x, y + side, channel) &&
        hasChanged(x + side, y + side, channel),
    );
  // Only whole squares count, since what is covered can still show in the seam of a slanted edge.
  const changed = sharp && squaresIn(core, 2 * step) && squaresIn(box, step);
  return changed ? { changed, sharp } : null;
}

/** The bounds of the area's pixels that pass the test, with those that it looks `ahead` to. */
function boundsOf(
  area: Box,
  { region, scale, width, height }: Bitmap,
  ahead: number,
  test: (x: number, y: number, channel: number) => boolean,
): Box | undefined {
  const toPixel = (length: number, limit: number): number => Math.min(Math.max(Math.round(length * scale), 0), limit);
  const [startX, endX] = [toPixel(area.x - region.x, width), toPixel(area.x + area.width - region.x, width) - ahead];
  const [startY, endY] = [toPixel(area.y - region.y, height), toPixel(area.y + area.height - region.y, height) - ahead];

  let [left, top, right, bottom] = [endX, endY, -1, -1];
  for (let y = startY; y < endY; y++) {
    for (let x = startX; x < endX; x++) {
      // A pixel can add nothing between the bounds of a row that counts already.
      if (bottom === y && x > left && x < right) x = right;
      if (!test(x, y, 1) && !test(x, y, 0) && !test(x, y, 2)) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = y;
    }
  }
  if (right < 0) return undefined;
  const [x, y] = [region.x + left / scale, region.y + top / scale];
  return { x, y, width: (right + ahead + 1 - left) / scale, height: (bottom + ahead + 1 - top) / scale };
}
