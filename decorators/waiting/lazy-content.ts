/** Content that loads only once it is scrolled into view. */
import { renderScope } from '../shared/scope.ts';
import { spyOn } from '../shared/spy.ts';
import { lineageOf } from '../text/dom.ts';
import { promptFrame } from './frames.ts';
import { settle } from './settle.ts';

/** An endless list would otherwise be followed for ever. */
const MAX_STOPS = 12;

/** What the story has given to an `IntersectionObserver`, and whether it listens to the window's scrolling. */
const lazy = renderScope.state(() => ({ observed: new Set<Element>(), listensToScroll: false }));

export function watchLazyContent(): void {
  spyOn(IntersectionObserver.prototype, 'observe', (_observer, [element]) => lazy().observed.add(element as Element));
  spyOn(window, 'addEventListener', (_target, [type]) => (lazy().listensToScroll ||= type === 'scroll'));
}

/** Remembers how an element's ancestors are scrolled. Call the result to scroll them back. */
export function keepScroll(element: Element): () => void {
  const positions = [...lineageOf(element)].map(
    (ancestor) => [ancestor, ancestor.scrollLeft, ancestor.scrollTop] as const,
  );
  return () => {
    for (const [ancestor, left, top] of positions) {
      if (ancestor.scrollLeft !== left || ancestor.scrollTop !== top)
        ancestor.scrollTo({ left, top, behavior: 'instant' });
    }
  };
}

/** Scrolls to whatever waits to be seen, lets it load, and scrolls back. A page without such things is left alone. */
export async function revealLazyContent(): Promise<void> {
  const undos: (() => void)[] = [];
  const visit = async (element: Element, scroll: () => void): Promise<void> => {
    undos.unshift(keepScroll(element));
    scroll();
    await promptFrame();
    await settle();
  };

  for (const element of lazy().observed) {
    if (undos.length >= MAX_STOPS) break;
    if (!element.isConnected || !isOutOfView(element)) continue;
    await visit(element, () => element.scrollIntoView({ block: 'nearest', behavior: 'instant' }));
  }
  const root = document.scrollingElement ?? document.documentElement;
  for (
    let top = innerHeight;
    lazy().listensToScroll && top < root.scrollHeight && undos.length < MAX_STOPS;
    top += innerHeight
  ) {
    await visit(root, () => scrollTo({ top, behavior: 'instant' }));
  }
  if (undos.length > 0) await visit(root, () => undos.slice(1).forEach((undo) => undo()));
}

function isOutOfView(element: Element): boolean {
  const { top } = element.getBoundingClientRect();
  const isBelow = (panel: Element): boolean =>
    /auto|scroll/.test(getComputedStyle(panel).overflowY) && top >= panel.getBoundingClientRect().bottom;
  return top >= innerHeight || [...lineageOf(element.parentElement)].some(isBelow);
}
