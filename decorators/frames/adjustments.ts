/** Changes to the page without which a picture would miss something. Each returns its undo, if it did anything. */
import { host } from '../shared/host.ts';
import { Geometry } from '../layout/geometry.ts';
import { heightScrolledInDialogs, missingHeight } from './region.ts';
import { PageText } from '../text/page-text.ts';
import type { PageSettings } from '../protocol/index.ts';
import { letPageReact } from '../waiting/settle.ts';
import type { Shot } from './shot.ts';

type Undo = () => unknown;
type Adjustment = (shot: Shot, settings: PageSettings) => Promise<Undo | undefined>;

/** A dialog placed at `top: 10%` moves down as the viewport grows, so one try may not do. */
const MAX_TRIES = 3;
/** A dialog that needs more viewports than this is better shown in scrolled frames. */
const MAX_DIALOG_GROWTH = 4;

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

/** Makes the viewport tall enough for what `measure` misses. If no height helps, it stays as it was. */
const growViewport =
  (measure: typeof missingHeight, maxGrowth = Infinity): Adjustment =>
  async ({ scene }, { margin, maxPageHeight }) => {
    const original = innerHeight;
    const resize = async (height: number): Promise<void> => {
      if (height === innerHeight) return;
      await host.resizeViewport({ height });
      await letPageReact();
    };
    const limit = Math.min(maxPageHeight, maxGrowth * original);
    let missing = measure(scene.page.elements, scene.geometry, margin);
    if (missing === 0 || original + missing > limit) return undefined;
    for (let tries = 0, before = Infinity; missing > 0 && missing < before && tries < MAX_TRIES; tries++) {
      before = missing;
      await resize(Math.min(innerHeight + missing, limit));
      missing = measure(new PageText().elements, new Geometry(), margin);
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

export const ADJUSTMENTS = [
  showSkippedContent,
  growViewport(missingHeight),
  growViewport(heightScrolledInDialogs, MAX_DIALOG_GROWTH),
  scrollToStart,
];
