/** Changes to the page without which a picture would miss something. Each returns its undo, if it did anything. */
import { host } from '../host.ts';
import { Geometry } from '../layout/geometry.ts';
import { missingHeight } from '../layout/region.ts';
import { PageText } from '../text/page-text.ts';
import type { PageSettings } from '../types.ts';
import { nextFrame } from '../waiting/native.ts';
import { settle } from '../waiting/settle.ts';
import type { Shot } from './shot.ts';

type Undo = () => unknown;
type Adjustment = (shot: Shot, settings: PageSettings) => Promise<Undo | undefined>;

/** A dialog placed at `top: 10%` moves down as the viewport grows, so one try may not do. */
const MAX_TRIES = 3;

async function letPageReact(): Promise<void> {
  await nextFrame();
  await settle();
}

/** With `content-visibility: auto`, the browser neither lays out nor paints what is far off screen. */
const showSkippedContent: Adjustment = async ({ scene: { page, geometry } }) => {
  const skipped = page.elements.filter(
    (element) => geometry.rect(element).top > innerHeight && geometry.style(element).contentVisibility === 'auto',
  );
  if (skipped.length === 0) return undefined;
  const overrides = skipped.map((element) =>
    element.animate({ contentVisibility: ['visible', 'visible'] }, { fill: 'forwards' }),
  );
  await letPageReact();
  return () => overrides.forEach((override) => override.cancel());
};

/** Makes the viewport tall enough for a fixed dialog. If no height helps, it stays as it was. */
const fitFixedContent: Adjustment = async ({ scene }, { margin, maxPageHeight }) => {
  const original = innerHeight;
  const resize = async (height: number): Promise<void> => {
    if (height === innerHeight) return;
    await host.setViewportHeight(height);
    await letPageReact();
  };
  let missing = missingHeight(scene.page.elements, scene.geometry, margin);
  if (missing === 0) return undefined;
  for (let tries = 0; missing > 0 && tries < MAX_TRIES && innerHeight + missing <= maxPageHeight; tries++) {
    await resize(innerHeight + missing);
    missing = missingHeight(new PageText().elements, new Geometry(), margin);
  }
  if (missing > 0) await resize(original);
  return () => resize(original);
};

/** Chromium may move a scrolled page as it photographs beyond the viewport, and what is fixed moves with it. */
const scrollToStart: Adjustment = async (shot) => {
  const { scrollX: left, scrollY: top } = window;
  if ((left === 0 && top === 0) || !shot.reachesBeyondViewport) return undefined;
  scrollTo({ left: 0, top: 0, behavior: 'instant' });
  await letPageReact();
  return () => scrollTo({ left, top, behavior: 'instant' });
};

export const ADJUSTMENTS = [showSkippedContent, fitFixedContent, scrollToStart];
