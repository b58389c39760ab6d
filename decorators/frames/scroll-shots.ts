/** Further pictures of the text that is only out of view in a scrolling panel. */
import { memoized } from '../memoized.ts';
import { keyOf } from '../recorders/journal.ts';
import { lineageOf } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import { keepScroll } from '../waiting/lazy-content.ts';
import type { Shot } from './shot.ts';
import { takeSteadily } from './steady.ts';

const MAX_SCROLL_SHOTS = 20;
/** How far below the panel's edge the text is put, as a share of the panel: clear of a sticky header. */
const LEAD = 0.2;

export interface ScrollShots {
  shots: Shot[];
  cutShort: boolean;
  /** What a panel hides and got no picture, as its key seemed to show elsewhere. */
  passedOver: Occurrence[];
}

export async function takeScrollShots(
  main: Shot,
  occurrences: Occurrence[],
  frameShot: () => Shot,
): Promise<ScrollShots> {
  const { page } = main.scene;
  const shots: Shot[] = [];
  const passedOver: Occurrence[] = [];
  const isScrollPanel = memoized(scrolls);
  // Words that are only part of a longer text are seldom the message, so they speak only for their own kind.
  const labelOf = (occurrence: Occurrence): string =>
    `${keyOf(occurrence.message)} ${occurrence.proven || page.isWhole(occurrence)}`;
  const shown = new Set<string>();
  const noteShown = (shot: Shot): void => {
    for (const occurrence of occurrences) {
      if (!shot.sightingOf(occurrence)?.legible) continue;
      shown.add(labelOf(occurrence)).add(`${keyOf(occurrence.message)} false`);
    }
  };
  noteShown(main);

  for (const occurrence of occurrences.toSorted((a, b) => a.end - b.end)) {
    const seen = [main, ...shots].some((shot) => shot.sightingOf(occurrence));
    const element = page.piecesOf(occurrence)[0]?.element;
    if (seen || !element?.checkVisibility()) continue;
    const panels = [...lineageOf(element)].filter(isScrollPanel);
    if (panels.length === 0) continue;
    if (shown.has(labelOf(occurrence))) {
      passedOver.push(occurrence);
      continue;
    }
    if (shots.length === MAX_SCROLL_SHOTS) return { shots, cutShort: true, passedOver };

    const scrollBack = keepScroll(element);
    try {
      if (!panels.map((panel) => scrollTo(element, panel)).includes(true)) continue;
      let shot = frameShot();
      if (!shot.scene.sight(occurrence, shot.region)) continue;
      await takeSteadily(
        () => shot.photograph(),
        () => (shot = frameShot()),
      );
      shot.look(occurrences);
      shots.push(shot);
      noteShown(shot);
      shown.add(labelOf(occurrence));
    } finally {
      scrollBack();
    }
  }
  return { shots, cutShort: false, passedOver };
}

function scrolls(element: Element): boolean {
  if (element.scrollHeight <= element.clientHeight && element.scrollWidth <= element.clientWidth) return false;
  const { scrollingElement } = element.ownerDocument;
  if (element === scrollingElement) return element.ownerDocument !== document;
  return /auto|scroll/.test(getComputedStyle(element).overflow);
}

/** Returns whether the panel moved. */
function scrollTo(element: Element, panel: Element): boolean {
  const inSameDocument = [...lineageOf(element)].find(({ ownerDocument }) => ownerDocument === panel.ownerDocument);
  const target = (inSameDocument ?? element).getBoundingClientRect();
  const isRoot = panel === panel.ownerDocument.scrollingElement;
  const { left, top } = isRoot ? { left: 0, top: 0 } : panel.getBoundingClientRect();
  const { clientWidth, clientHeight, scrollLeft, scrollTop } = panel;
  const distance = (start: number, end: number, size: number): number =>
    start >= 0 && end <= size ? 0 : start - size * LEAD;

  panel.scrollBy({
    left: distance(target.left - left, target.right - left, clientWidth),
    top: distance(target.top - top, target.bottom - top, clientHeight),
    behavior: 'instant',
  });
  return panel.scrollLeft !== scrollLeft || panel.scrollTop !== scrollTop;
}
