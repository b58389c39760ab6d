/** Text that a form field draws by itself. The DOM gives no place for it, so it is measured on a canvas. */
import type { Geometry } from '../layout/geometry.ts';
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
  fits(text: string): boolean;
}

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

/** The field that shows the piece on one line, if any does. What a user has typed scrolls, and is no label. */
export function fieldOf({ element, source }: Piece, { style }: Geometry): Field | undefined {
  const select = element.closest('select');
  if (select) {
    const isShown = typeof source !== 'string' && element.matches(':checked') && !select.multiple && select.size <= 1;
    const arrow = style(select).appearance === 'none' ? 0 : ARROW;
    return isShown ? measuring(select, 'clipped', style(select), arrow) : undefined;
  }
  if (!is(element, 'input')) return undefined;
  if (source === 'placeholder' && element.matches(':placeholder-shown'))
    return measuring(element, 'placeholder', getComputedStyle(element, '::placeholder'));
  const isLabel = source === 'value' && /^(?:button|submit|reset)$/.test(element.type);
  return isLabel ? measuring(element, 'clipped', style(element)) : undefined;
}

function measuring(element: HTMLElement, kind: FitKind, text: CSSStyleDeclaration, reserved = 0): Field {
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  const room = element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - reserved;
  const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing, textTransform } = text;
  const widthOf = (label: string): number => {
    canvas ??= new OffscreenCanvas(1, 1).getContext('2d');
    if (!canvas) return 0;
    canvas.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    canvas.letterSpacing = letterSpacing === 'normal' ? '0px' : letterSpacing;
    return canvas.measureText(textTransform === 'uppercase' ? label.toUpperCase() : label).width;
  };
  return { element, kind, fits: (label) => widthOf(withoutMarks(label).trim()) <= room + SLACK };
}
