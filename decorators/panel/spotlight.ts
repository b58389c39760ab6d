import { grow, heightOf, widthOf, type Rect } from '../layout/rect.ts';

const LAYER = 'position: fixed; inset: 0; width: 0; height: 0; margin: 0; padding: 0; border: 0; overflow: visible';
const BOX = 'position: fixed; border-radius: 3px; outline: 2px solid #e5256f; background: #e5256f29';

let layer: HTMLElement | undefined;
let drawn = '[]';

/** Draws boxes over the page, in place of the last. They stand outside the body, where the story cannot meet them. */
export function spotlight(rects: Rect[]): void {
  // Drawing changes the DOM, which has the panel look again.
  if (drawn === JSON.stringify(rects)) return;
  drawn = JSON.stringify(rects);
  layer?.remove();
  if (rects.length === 0) return;
  layer = document.createElement('story-context-spotlight');
  layer.style.cssText = `${LAYER}; pointer-events: none`;
  for (const rect of rects.map((one) => grow(one, 1))) {
    const { style } = layer.appendChild(document.createElement('div'));
    style.cssText = `${BOX}; left: ${rect.left}px; top: ${rect.top}px; width: ${widthOf(rect)}px; height: ${heightOf(rect)}px`;
  }
  // Only the top layer is above a modal dialog.
  layer.popover = 'manual';
  document.documentElement.append(layer);
  layer.showPopover();
}
