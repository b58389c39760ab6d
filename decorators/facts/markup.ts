/** What the inline tags of a message, as in `Read the <1>terms</1>`, have rendered as. */
import { fold, type ElementFacts, type InlineStyle } from '../protocol/index.ts';
import { closest } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import type { Scene } from '../visibility/scene.ts';

export function markupOf(scene: Scene, { message, start, end }: Occurrence, around: Element): ElementFacts['markup'] {
  const { page } = scene;
  const markup: Record<string, InlineStyle> = {};
  let from = start;
  for (const [, name = '', inner = ''] of message.text.matchAll(/<([\w.-]+)[^<>]*>([^<>]+)(?=<\/\1>)/g)) {
    const folded = fold(inner);
    const piece = page.piecesOf({ start: from, end }).find((one) => page.textOf(one) === folded);
    const style = piece && inlineStyleOf(scene, piece.element, around);
    if (piece) from = Math.min(piece.end, end - 1);
    if (style) markup[name] = style;
  }
  return Object.keys(markup).length > 0 ? markup : undefined;
}

function inlineStyleOf({ geometry: { style } }: Scene, inner: Element, around: Element): InlineStyle | undefined {
  const outer = inner === around ? (around.parentElement ?? around) : around;
  const isWithin = (selector: string): boolean => closest(inner, selector) !== closest(outer, selector);
  if (isWithin('a, [role=link]')) return 'link';
  if (isWithin('button, [role=button]')) return 'button';
  if (isWithin('code, kbd, samp')) return 'code';
  if (Number(style(inner).fontWeight) > Number(style(outer).fontWeight)) return 'bold';
  return style(inner).fontStyle === 'italic' && style(outer).fontStyle !== 'italic' ? 'italic' : undefined;
}
