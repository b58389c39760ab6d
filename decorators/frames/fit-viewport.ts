import { host } from '../host.ts';
import { Geometry } from '../layout/geometry.ts';
import { missingHeight } from '../layout/region.ts';
import { PageText } from '../text/page-text.ts';
import type { PageSettings } from '../types.ts';
import { nextFrame } from '../waiting/native.ts';
import { settle } from '../waiting/settle.ts';

/** A dialog placed at `top: 10%` moves down as the viewport grows, so one try may not do. */
const MAX_TRIES = 3;

export async function setViewportHeight(height: number): Promise<void> {
  await host.setViewportHeight(height);
  await nextFrame();
  await settle();
}

/** Makes the viewport tall enough for a fixed dialog. If no height helps, it stays as it was. */
export async function growViewport(missingAtFirst: number, { margin, maxPageHeight }: PageSettings): Promise<void> {
  const original = innerHeight;
  let missing = missingAtFirst;
  for (let tries = 0; missing > 0 && tries < MAX_TRIES && innerHeight + missing <= maxPageHeight; tries++) {
    await setViewportHeight(innerHeight + missing);
    missing = missingHeight(new PageText().elements, new Geometry(), margin);
  }
  if (missing > 0 && innerHeight !== original) await setViewportHeight(original);
}
