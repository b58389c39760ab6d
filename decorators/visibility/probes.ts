/**
 * Makes text or an element look different for one picture, with no change to the DOM, the layout or the order of
 * painting. Text loses its ink and gets a faint tint, so the pixels that change tell where it is, and their sharp
 * edges that it could be read.
 */
import { grow, heightOf, overlaps, widthOf, type Rect } from '../layout/rect.ts';
import { isSvg, isText, lineageOf, parentOf } from '../text/dom.ts';

export interface Probe {
  target: Text | Element;
  /** Each line of the text, or the element's box. A neighbour's ink may reach into `rect`, but not into `core`. */
  areas: { rect: Rect; core: Rect }[];
}

const ERASED = 'story-context-erased';
const REPAINTED = 'story-context-repainted';
const TINT = 'background-color: rgb(255 0 255 / 5%)';
const HIGHLIGHTS = `
  :root::highlight(${ERASED}) { ${TINT}; color: transparent; -webkit-text-stroke-color: transparent }
  :root::highlight(${REPAINTED}) { ${TINT}; color: #0f0 }`;
/** The outline that probes an element replaces its focus ring, which lies outside it. */
const FOCUS_RING = 8;

/** They stay in their documents, as each change of sheets has all styles computed again. */
export const probeSheets = new WeakSet<CSSStyleSheet>();

/** Splits the probes into groups whose members cannot be taken for one another. */
export function inPasses(probes: Probe[]): Probe[][] {
  const reachesInto = ({ target, areas }: Probe, other: Probe): boolean =>
    areas.some(({ rect }) =>
      other.areas.some(({ core }) => overlaps(isText(target) ? rect : grow(rect, FOCUS_RING), core)),
    );
  const passes: Probe[][] = [];
  for (const probe of probes) {
    const pass = passes.find(
      (others) => !others.some((other) => reachesInto(probe, other) || reachesInto(other, probe)),
    );
    if (pass) pass.push(probe);
    else passes.push([probe]);
  }
  return passes;
}

export async function whileProbing<T>(probes: Probe[], photograph: () => Promise<T>): Promise<T> {
  const undos = probes.map(({ target }) => (isText(target) ? probeText(target) : probeElement(target)));
  try {
    return await photograph();
  } finally {
    for (const undo of undos) undo();
  }
}

function probeText(text: Text): () => void {
  const element = parentOf(text);
  const view = text.ownerDocument.defaultView;
  if (!element || !view) return () => undefined;
  if (!view.document.adoptedStyleSheets.some((sheet) => probeSheets.has(sheet))) {
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(HIGHLIGHTS);
    probeSheets.add(sheet);
    view.document.adoptedStyleSheets.push(sheet);
  }

  // Gradient text is a background seen through the letters, which no highlight can take away.
  const isGradient = [...lineageOf(element)].some((one) => getComputedStyle(one).backgroundClip === 'text');
  const name = isGradient ? REPAINTED : ERASED;
  const highlight = view.CSS.highlights.get(name) ?? new view.Highlight();
  const range = new view.StaticRange({
    startContainer: text,
    startOffset: 0,
    endContainer: text,
    endOffset: text.length,
  });
  view.CSS.highlights.set(name, highlight.add(range));
  const svgInk = isSvg(element) ? override(element, { fillOpacity: 0, strokeOpacity: 0 }) : undefined;
  return () => {
    view.CSS.highlights.delete(name);
    svgInk?.cancel();
  };
}

/** An outline that is drawn inward fills the element with stripes. */
function probeElement(element: Element): () => void {
  const box = element.getBoundingClientRect();
  const { offsetWidth = widthOf(box), offsetHeight = heightOf(box) } = element as Partial<HTMLElement>;
  const width = Math.ceil(Math.min(offsetWidth, offsetHeight) / 2);
  const overrides = [override(element, { outline: `${width}px double #f0f`, outlineOffset: `${-width}px` })];
  // `outline: none !important` beats an animation.
  if (getComputedStyle(element).outlineStyle !== 'double') overrides.push(override(element, { opacity: 0 }));
  return () => overrides.forEach((one) => one.cancel());
}

const override = (element: Element, style: Keyframe): Animation =>
  element.animate([style, style], { fill: 'forwards' });
