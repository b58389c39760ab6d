import type { Sharp } from 'sharp';
import type { Box, Size } from '../../decorators/protocol/index.ts';

export type { Box, Size };

/** A PNG's header holds its size at a fixed place. */
export const sizeOfPng = (png: Buffer): Size => ({ width: png.readUInt32BE(16), height: png.readUInt32BE(20) });

/** Moves a box from one size of a picture to another: outward to whole pixels, and never outside the picture. */
export function scaleBox({ x, y, width, height }: Box, from: Size, to: Size): Box {
  const scale = (start: number, length: number, before: number, after: number): [number, number] => {
    const first = Math.min(Math.max(Math.floor((start * after) / before), 0), after - 1);
    const last = Math.min(Math.ceil(((start + length) * after) / before), after);
    return [first, Math.max(last - first, 1)];
  };
  const [left, across] = scale(x, width, from.width, to.width);
  const [top, down] = scale(y, height, from.height, to.height);
  return { x: left, y: top, width: across, height: down };
}

/** By how much a colour value may differ once both pictures are blurred by `sigma` pixels. */
type Tolerance = { sigma?: number; difference: number }[];

/** Chromium can paint one page twice with a few colour values off by one. */
export const SAME_BROWSER: Tolerance = [{ difference: 1 }];
/** Another version may smooth edges otherwise. That evens out in a blur, where a changed shape or colour does not. */
export const OTHER_BROWSER: Tolerance = [
  { sigma: 1, difference: 32 },
  { sigma: 4, difference: 8 },
];

/** @param other In any format. It is decoded only if it has no more pixels than the PNG. */
export async function looksTheSame(png: Buffer, other: Buffer, tolerance = SAME_BROWSER): Promise<boolean> {
  if (png.equals(other)) return true;
  const { default: sharp } = await import('sharp');
  try {
    const { width, height } = sizeOfPng(png);
    const open = (bytes: Buffer): Sharp => sharp(bytes, { limitInputPixels: width * height });
    const size = await open(other).metadata();
    if (size.width !== width || size.height !== height) return false;
    for (const { sigma, difference } of tolerance) {
      const pixelsOf = (bytes: Buffer): Promise<Buffer> =>
        open(bytes)
          .ensureAlpha()
          .blur(sigma ?? false)
          .raw()
          .toBuffer();
      const [ours, theirs] = await Promise.all([pixelsOf(png), pixelsOf(other)]);
      const isNear = (value: number, index: number): boolean => Math.abs(value - (theirs[index] ?? 0)) <= difference;
      if (!ours.equals(theirs) && !ours.every(isNear)) return false;
    }
    return true;
  } catch {
    return false; // A damaged file, or a larger picture.
  }
}
