/** One string's picture: a part of a screenshot, with the string's boxes drawn on it. */
import sharp from 'sharp';
import type { Box } from '../output/format.ts';
import type { Size } from '../shared/pictures.ts';

/** A larger screenshot is cut to about a screenful around the string. */
const WINDOW = { width: 1280, height: 800 };
const GAP = 3;
const STROKE = 3;

/** The part to show: centred on the first box, and large enough for it. */
function windowAround({ x, y, width, height }: Box, image: Size): Box {
  const along = (start: number, length: number, wanted: number, whole: number): [number, number] => {
    const size = Math.min(whole, Math.max(wanted, length + 10 * GAP));
    return [Math.min(Math.max(0, Math.round(start + (length - size) / 2)), whole - size), size];
  };
  const [left, across] = along(x, width, WINDOW.width, image.width);
  const [top, down] = along(y, height, WINDOW.height, image.height);
  return { x: left, y: top, width: across, height: down };
}

export function illustrate(screenshot: Buffer, image: Size, boxes: [Box, ...Box[]]): Promise<Buffer> {
  const { x, y, width, height } = windowAround(boxes[0], image);
  const outlines = boxes.map((box) => {
    // The line stays clear of the letters, and inside the picture.
    const [left, top] = [Math.max(box.x - GAP - 1, STROKE / 2), Math.max(box.y - GAP - 1, STROKE / 2)];
    const right = Math.min(box.x + box.width + GAP + 1, image.width - STROKE / 2);
    const bottom = Math.min(box.y + box.height + GAP + 1, image.height - STROKE / 2);
    return `<rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" rx="2"/>`;
  });
  // A white edge makes it stand out on a red or a dark page too.
  const overlay = `<svg width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" fill="none">
    <g stroke="#fff" stroke-width="${STROKE + 2}">${outlines.join('')}</g>
    <g stroke="#e5004c" stroke-width="${STROKE}">${outlines.join('')}</g>
  </svg>`;
  return sharp(screenshot)
    .extract({ left: x, top: y, width, height })
    .composite([{ input: Buffer.from(overlay) }])
    .removeAlpha()
    .png()
    .toBuffer();
}
