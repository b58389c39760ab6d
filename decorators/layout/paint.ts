/** What an element's style says about the pixels that it draws. */

import { memoized } from '../protocol/index.ts';
import type { Rect } from './rect.ts';

/** An element that draws something other than text, and where. */
export interface Surface {
  element: Element;
  rect: Rect;
}

export type Rgba = [red: number, green: number, blue: number, alpha: number];

const PICTURES = new Set(['img', 'video', 'canvas', 'iframe', 'embed', 'object']);
const WIDGETS = new Set(['svg', 'input', 'select', 'textarea', 'progress', 'meter']);

/** A computed colour keeps its own space, such as `oklch()`. A canvas converts it. */
export const toRgba = memoized((color: string): Rgba => {
  const [red = 0, green = 0, blue = 0, alpha = 1] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  if (color.startsWith('rgb')) return [red, green, blue, alpha];
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (canvas) Object.assign(canvas, { fillStyle: color }).fillRect(0, 0, 1, 1);
  const [r = 0, g = 0, b = 0, a = 0] = canvas?.getImageData(0, 0, 1, 1).data ?? [];
  return [r, g, b, a / 255];
});

const alphaOf = (color: string): number => toRgba(color)[3];

/** Whether such an element shows something of its own, as an icon or a field does. */
export const isFigure = (tag: string): boolean => PICTURES.has(tag) || WIDGETS.has(tag);

/** Whether its background hides what is behind it. */
export const isOpaque = ({ backgroundColor, backgroundImage }: CSSStyleDeclaration): boolean =>
  alphaOf(backgroundColor) > 0.5 || backgroundImage !== 'none';

export function drawsSomething(style: CSSStyleDeclaration, tag = ''): boolean {
  return (
    isFigure(tag) ||
    alphaOf(style.backgroundColor) > 0 ||
    style.backgroundImage !== 'none' ||
    style.boxShadow !== 'none' ||
    style.backdropFilter !== 'none' ||
    (style.borderStyle !== 'none' && style.borderWidth !== '0px')
  );
}

export function hasInk(style: CSSStyleDeclaration, isSvg: boolean): boolean {
  if (isSvg) return style.stroke !== 'none' || (style.fill !== 'none' && alphaOf(style.fill) > 0);
  return alphaOf(style.webkitTextFillColor) > 0 || parseFloat(style.webkitTextStrokeWidth) > 0;
}
