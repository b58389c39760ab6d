/** Further pictures of the text that is only out of view in a scrolling panel. */
import { keyOf, memoized } from '../protocol/index.ts';
import { lineageOf } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import { keepScroll } from '../waiting/lazy-content.ts';
import type { Shot } from './shot.ts';
import { takeSteadily } from './steady.ts';

const MAX_SCROLL_SHOTS = 20;
/** How far below the panel's edge and its sticky header the text is put, as a share of the rest. */
const LEAD = 0.2;

export interface ScrollShots {
  shots: Shot[];
  cutShort: boolean;
  /** What a panel hides and got no picture, as its key seemed to show elsewhere. */
  passedOver: Occurrence[];
}

/** @param elsewhere The panels that get their pictures in another way. */
export async function takeScrollShots(
  main: Shot,
  occurrences: Occurrence[],
  elsewhere: Element[],
  frameShot: () => Shot,
): Promise<ScrollShots> {
  const { page } = main.scene;
  const shots: Shot[] = [];
  const passedOver: Occurrence[] = [];
  const isScrollPanel = memoized(scrolls);
  // Seeing "Save" inside "Save changes" does not mean that the message "Save" has been shown.
  const labelOf = (occurrence: Occurrence): string =>
    `${keyOf(occurrence.message)} ${occurrence.proven || page.isWhole(occurrence)}`;
  const shown = new Set<string>();
  const boxed = new Set<string>();
  const noteShown = (shot: Shot): void => {
    for (const occurrence of occurrences) {
      const sighting = shot.sightingOf(occurrence);
      if (sighting) boxed.add(keyOf(occurrence.message));
      if (sighting?.legible) shown.add(labelOf(occurrence)).add(`${keyOf(occurrence.message)} false`);
    }
  };
  noteShown(main);

  for (const occurrence of occurrences.toSorted((a, b) => a.end - b.end)) {
    const seen = [main, ...shots].some((shot) => shot.sightingOf(occurrence));
    const { element, source } = page.pieceAt(occurrence.start);
    if (seen || !element.checkVisibility() || elsewhere.some((panel) => panel.contains(element))) continue;
    const panels = [...lineageOf(element)].filter(isScrollPanel);
    if (panels.length === 0) continue;
    const isNeverLegible = typeof source === 'string' && source !== 'value' && source !== 'placeholder';
    if (shown.has(labelOf(occurrence)) || (isNeverLegible && boxed.has(keyOf(occurrence.message)))) {
      passedOver.push(occurrence);
      continue;
    }
    if (shots.length === MAX_SCROLL_SHOTS) return { shots, cutShort: true, passedOver };

    const scrollBack = keepScroll(element);
    try {
      if (!panels.map((panel) => scrollTo(element, panel)).includes(true)) continue;
      let shot = frameShot();
      if (!shot.scene.sight(occurrence, shot.region)) continue;
      const take = async (): Promise<void> => {
        await shot.photograph();
        await shot.look(occurrences);
      };
      await takeSteadily(take, () => (shot = frameShot()));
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
  const distance = (start: number, end: number, size: number, covered: number): number =>
    start >= covered && end <= size ? 0 : start - covered - (size - covered) * LEAD;
  const sticky = [...panel.querySelectorAll('*')].filter(
    (one) => getComputedStyle(one).position === 'sticky' && !one.contains(element),
  );
  const coveredBy = (side: 'top' | 'left', length: 'height' | 'width', size: number): number => {
    const stuck = sticky.filter((one) => getComputedStyle(one)[side] !== 'auto');
    return Math.max(0, ...stuck.map((one) => one.getBoundingClientRect()[length]).filter((own) => own < size / 2));
  };

  panel.scrollBy({
    left: distance(target.left - left, target.right - left, clientWidth, coveredBy('left', 'width', clientWidth)),
    top: distance(target.top - top, target.bottom - top, clientHeight, coveredBy('top', 'height', clientHeight)),
    behavior: 'instant',
  });
  return panel.scrollLeft !== scrollLeft || panel.scrollTop !== scrollTop;
}
