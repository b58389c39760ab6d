import type { Sharp } from 'sharp';
import type { Box } from '../../decorators/types.ts';

export interface Size {
  width: number;
  height: number;
}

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

/**
 * Chromium can paint one page twice with a few colour values off by one. That is not a new picture.
 * @param other In any format. It is decoded only if it has no more pixels than the PNG.
 */
export async function looksTheSame(png: Buffer, other: Buffer): Promise<boolean> {
  if (png.equals(other)) return true;
  const { default: sharp } = await import('sharp');
  try {
    const { width, height } = sizeOfPng(png);
    const [left, right] = [png, other].map((bytes) => sharp(bytes, { limitInputPixels: width * height })) as [
      Sharp,
      Sharp,
    ];
    const size = await right.metadata();
    if (size.width !== width || size.height !== height) return false;
    const pixelsOf = (image: Sharp): Promise<Buffer> => image.ensureAlpha().raw().toBuffer();
    const [ours, theirs] = await Promise.all([pixelsOf(left), pixelsOf(right)]);
    return ours.equals(theirs) || ours.every((value, index) => Math.abs(value - (theirs[index] ?? 0)) <= 1);
  } catch {
    return false; // A damaged file, or a larger picture.
  }
}
