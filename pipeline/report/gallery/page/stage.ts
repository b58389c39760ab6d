/** A picture with boxes over it. */
import type { Box, Size } from '../../../shared/pictures.ts';
import { h } from './dom.ts';

/** In the picture's pixels: how much of it an excerpt shows at least, and how much around its box. */
const EXCERPT = { width: 420, height: 170, margin: 40 };

export const urlOf = (file: string): string => file.split('/').map(encodeURIComponent).join('/');

/** From x, y, width and height, repeated. */
export const rectanglesIn = (numbers: number[]): Box[] =>
  Array.from({ length: numbers.length / 4 }, (_, index) => {
    const [x = 0, y = 0, width = 0, height = 0] = numbers.slice(4 * index, 4 * index + 4);
    return { x, y, width, height };
  });

export const stageOf = (file: string, { width, height }: Size, alt: string): HTMLElement =>
  h('div', 'stage', h('img', { src: urlOf(file), width, height, loading: 'lazy', alt }));

function placed(element: HTMLElement, { x, y, width, height }: Box, within: Size): HTMLElement {
  const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  Object.assign(element.style, {
    left: percent(x, within.width),
    top: percent(y, within.height),
    width: percent(width, within.width),
    height: percent(height, within.height),
  });
  return element;
}

export const boxOf = (rectangle: Box, image: Size, className = 'box'): HTMLElement =>
  placed(h('span', className), rectangle, image);

/** Any number of boxes as one element, which no one can point at. */
export function outlinesOf(rectangles: Box[], { width, height }: Size): SVGElement {
  const create = (tag: string): SVGElement => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const [svg, path] = [create('svg'), create('path')];
  svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  svg.ariaHidden = 'true';
  path.setAttribute('d', rectangles.map((r) => `M${r.x} ${r.y}h${r.width}v${r.height}h${-r.width}z`).join(''));
  svg.append(path);
  return svg;
}

/** The part of a picture around a string, and around what that harms. */
export function excerptOf(
  file: string,
  image: Size,
  { box, harmed }: { box: Box; harmed?: Box },
  alt: string,
): HTMLElement {
  const other = harmed ?? box;
  const span = (axis: 'x' | 'y', side: keyof Size): [number, number] => {
    const start = Math.min(box[axis], other[axis]);
    const length = Math.max(box[axis] + box[side], other[axis] + other[side]) - start;
    const shown = Math.min(image[side], Math.max(EXCERPT[side], length + 2 * EXCERPT.margin));
    return [Math.min(Math.max(0, start + (length - shown) / 2), image[side] - shown), shown];
  };
  const [[x, width], [y, height]] = [span('x', 'width'), span('y', 'height')];
  const stage = stageOf(file, image, alt);
  stage.append(boxOf(box, image, 'box mark'), ...(harmed ? [boxOf(harmed, image, 'box harmed')] : []));
  const excerpt = h('div', 'excerpt', placed(stage, { ...image, x: -x, y: -y }, { width, height }));
  Object.assign(excerpt.style, { width: `${width}px`, aspectRatio: `${width} / ${height}` });
  return excerpt;
}
