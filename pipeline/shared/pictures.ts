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

/** Chromium can paint one page twice with a few colour values off by one. That is not a new picture. */
export async function looksTheSame(a: Buffer, b: Buffer): Promise<boolean> {
  if (a.equals(b)) return true;
  if (a.length < 24 || b.length < 24 || !a.subarray(0, 24).equals(b.subarray(0, 24))) return false;
  const { default: sharp } = await import('sharp');
  const decode = (png: Buffer): Promise<Buffer> =>
    sharp(png, { limitInputPixels: false }).ensureAlpha().raw().toBuffer();
  try {
    const [left, right] = await Promise.all([decode(a), decode(b)]);
    return left.every((value, index) => Math.abs(value - (right[index] ?? 0)) <= 1);
  } catch {
    return false; // A damaged file.
  }
}
