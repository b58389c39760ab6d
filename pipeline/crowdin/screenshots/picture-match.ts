/** Compares our picture with the copy of a screenshot that Crowdin hands out, which may be a smaller JPEG. */
import type { Box } from '../../output/format.ts';
import { looksTheSame, scaleBox, sizeOfPng, type Size } from '../../shared/pictures.ts';
import type { RemoteScreenshot } from '../client/api.ts';
import { hasBox, isStoredSize, sizeAmongBoxes } from './tags.ts';

export interface PictureMatch {
  /** The copy has the very pixels that were uploaded. Any other could hide a changed letter. */
  isExact: boolean;
  /** As far as the copy can tell. */
  looksSame: boolean;
  /** The ids of the tags under whose box nothing has changed. */
  unchangedTags: Set<number>;
}

/** A box on "Save" is wrong for "Save all", so this many pixels around it count too. */
const MARGIN = 12;
/** By how much a shade of grey may differ. A lossy copy is blurred first, which evens out its noise. */
const TOLERANCE = { exact: 1, lossy: 24 };
/** A region with less contrast is blank, and says nothing of where its content has gone. */
const MIN_CONTRAST = 2 * TOLERANCE.lossy;

interface Greys extends Size {
  data: Buffer;
}

/** Undefined if the copy is no picture. */
export async function matchPictures(
  png: Buffer,
  copy: Buffer,
  remote: RemoteScreenshot,
): Promise<PictureMatch | undefined> {
  const { default: sharp } = await import('sharp');
  const size = await sharp(copy)
    .metadata()
    .catch(() => undefined);
  if (!size) return undefined;
  const ownSize = sizeOfPng(png);
  const hasSameSize = isStoredSize(ownSize, remote.size);
  const isExact = size.format === 'png' && size.width >= (hasSameSize ? ownSize : remote.size).width;
  const boxed = remote.tags.filter(hasBox);
  const allUnchanged = { isExact, looksSame: true, unchangedTags: new Set(boxed.map(({ id }) => id)) };
  if (isExact && (await looksTheSame(png, copy))) return allUnchanged;

  const greysOf = async (bytes: Buffer, { width, height }: Size): Promise<Greys> => {
    const scaled = sharp(bytes).flatten({ background: 'white' }).resize(width, height, { fit: 'fill' });
    const data = await scaled
      .greyscale()
      .blur(isExact ? false : 1)
      .raw()
      .toBuffer();
    return { data, width, height };
  };
  const frame = sizeAmongBoxes(ownSize, remote.size);
  const scaledSize = {
    width: Math.ceil((frame.width * size.width) / remote.size.width),
    height: Math.ceil((frame.height * size.height) / remote.size.height),
  };
  const both = await Promise.all([greysOf(png, scaledSize), greysOf(copy, size)]).catch(() => undefined);
  if (!both) return undefined;
  const [ours, theirs] = both;
  const tolerance = TOLERANCE[isExact ? 'exact' : 'lossy'];
  const whole = { x: 0, y: 0, width: size.width, height: size.height };
  if (!isExact && hasSameSize && measure(ours, theirs, whole).difference <= tolerance) return allUnchanged;

  const unchanged = boxed.filter(({ position: { x, y, width, height } }) => {
    if (x + width > frame.width || y + height > frame.height) return false;
    const around = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
    const { difference, contrast } = measure(ours, theirs, scaleBox(around, remote.size, size));
    return difference <= tolerance && contrast >= MIN_CONTRAST;
  });
  return { isExact, looksSame: false, unchangedTags: new Set(unchanged.map(({ id }) => id)) };
}

/** Within a region: the largest difference between the two, and the range of shades in ours. */
function measure(ours: Greys, theirs: Greys, region: Box): { difference: number; contrast: number } {
  let [difference, darkest, lightest] = [0, 255, 0];
  for (let y = region.y; y < Math.min(region.y + region.height, ours.height); y++) {
    for (let x = region.x; x < Math.min(region.x + region.width, ours.width); x++) {
      const shade = ours.data[y * ours.width + x] as number;
      difference = Math.max(difference, Math.abs(shade - (theirs.data[y * theirs.width + x] as number)));
      darkest = Math.min(darkest, shade);
      lightest = Math.max(lightest, shade);
    }
  }
  return { difference, contrast: lightest - darkest };
}
