/** Text that a form field draws by itself. The DOM gives no place for it, so it is measured on a canvas. */
import type { Geometry } from '../layout/geometry.ts';
import { isReadable } from '../layout/lines.ts';
import type { Rect } from '../layout/rect.ts';
import { withoutMarks } from '../recorders/marks.ts';
import { is } from '../text/dom.ts';
import type { Piece } from '../text/page-text.ts';
import type { FitKind } from '../protocol/index.ts';

/** In pixels: what a native select keeps for its arrow. */
const ARROW = 20;
const SLACK = 1;

export interface Field {
  element: HTMLElement;
  kind: FitKind;
  /** What a user has typed scrolls, and is no label. */
  isTyped: boolean;
  fits(text: string): boolean;
  /** Where the part of a text that fits is drawn, if the field is. */
  linesOf(text: string): Rect[];
}

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

/** The field that shows the piece on one line, if any does. */
export function fieldOf({ element, source }: Piece, geometry: Geometry): Field | undefined {
  const select = element.closest('select');
  if (select) {
    const isShown = typeof source !== 'string' && element.matches(':checked') && !select.multiple && select.size <= 1;
    return isShown ? measuring(select, 'clipped', geometry) : undefined;
  }
  if (!is(element, 'input')) return undefined;
  if (source === 'placeholder' && element.matches(':placeholder-shown'))
    return measuring(element, 'placeholder', geometry);
  return source === 'value' ? measuring(element, 'clipped', geometry) : undefined;
}

function measuring(element: HTMLInputElement | HTMLSelectElement, kind: FitKind, geometry: Geometry): Field {
  const { paddingLeft, paddingRight, appearance, direction, textAlign } = geometry.style(element);
  const isSelect = is(element, 'select');
  const room =
    element.clientWidth -
    parseFloat(paddingLeft) -
    parseFloat(paddingRight) -
    (isSelect && appearance !== 'none' ? ARROW : 0);
  const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing, textTransform } =
    kind === 'placeholder' ? getComputedStyle(element, '::placeholder') : geometry.style(element);
  const widthOf = (text: string): number => {
    const label = withoutMarks(text).trim();
    canvas ??= new OffscreenCanvas(1, 1).getContext('2d');
    if (!canvas) return 0;
    canvas.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    canvas.letterSpacing = letterSpacing === 'normal' ? '0px' : letterSpacing;
    return canvas.measureText(textTransform === 'uppercase' ? label.toUpperCase() : label).width;
  };
  const linesOf = (text: string): Rect[] => {
    const box = geometry.rect(element);
    const width = Math.max(1, Math.min(widthOf(text), room));
    const isAtRight = textAlign === 'right' || textAlign === (direction === 'rtl' ? 'start' : 'end');
    const share = textAlign === 'center' ? 0.5 : Number(isAtRight);
    const left = box.left + element.clientLeft + parseFloat(paddingLeft) + share * (room - width);
    const top = (box.top + box.bottom - parseFloat(fontSize)) / 2;
    const isSeen = geometry.isDrawn(element) && isReadable(box);
    return isSeen ? [{ left, top, right: left + width, bottom: top + parseFloat(fontSize) }] : [];
  };
  const isTyped = kind === 'clipped' && !isSelect && !/^(?:button|submit|reset)$/.test(element.type);
  return { element, kind, isTyped, fits: (text) => widthOf(text) <= room + SLACK, linesOf };
}
