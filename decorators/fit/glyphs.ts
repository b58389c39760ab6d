/** A machine without a font for a script draws empty boxes, whose width says nothing of the real text. */
import { memoized } from '../protocol/index.ts';

const SIZE = 24;
/** Unicode assigns it to nothing, so it is always drawn as the empty box. */
const UNASSIGNED = '\u0378';
const LETTERS_TRIED = 3;

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

/** @param letterAndFamily One letter, and then the list of fonts. */
const inkOf = memoized((letterAndFamily: string): string => {
  const [letter = ''] = letterAndFamily;
  canvas ??= new OffscreenCanvas(2 * SIZE, 2 * SIZE).getContext('2d', { willReadFrequently: true });
  if (!canvas) return letter;
  canvas.reset();
  canvas.font = `${SIZE}px ${letterAndFamily.slice(letter.length)}`;
  canvas.fillText(letter, 0, 1.5 * SIZE);
  return canvas.getImageData(0, 0, 2 * SIZE, 2 * SIZE).data.join('');
});

export function lacksGlyphs(text: string, element: Element): boolean {
  const letters = text.match(/(?!\p{Script=Latin})\p{L}/gu)?.slice(0, LETTERS_TRIED) ?? [];
  const family = letters.length > 0 ? getComputedStyle(element).fontFamily : '';
  return letters.some((letter) => inkOf(letter + family) === inkOf(UNASSIGNED + family));
}
