/** What an element's style says about the pixels that it draws. */

const PICTURES = new Set(['img', 'video', 'canvas', 'iframe', 'embed', 'object']);
const WIDGETS = new Set(['svg', 'input', 'select', 'textarea', 'progress', 'meter']);
const OPAQUE = 0.9;
/** Text of a usual size cannot be read through this much blur. */
const ILLEGIBLE_BLUR = 4;

function alphaOf(color: string): number {
  const alpha = /^rgba\(.*, ([\d.]+)\)$|\/ ([\d.]+)\)$/.exec(color);
  return alpha ? Number(alpha[1] ?? alpha[2]) : 1;
}

export function drawsSomething(element: Element, style: CSSStyleDeclaration): boolean {
  return (
    PICTURES.has(element.localName) ||
    WIDGETS.has(element.localName) ||
    alphaOf(style.backgroundColor) > 0 ||
    style.backgroundImage !== 'none' ||
    style.boxShadow !== 'none' ||
    style.backdropFilter !== 'none' ||
    (style.borderStyle !== 'none' && style.borderWidth !== '0px')
  );
}

export function hidesWhatIsBehind(style: CSSStyleDeclaration, tag?: string): boolean {
  if (Number(/blur\(([\d.]+)px/.exec(style.backdropFilter)?.[1]) >= ILLEGIBLE_BLUR) return true;
  const solidGradient = style.backgroundImage.includes('gradient') && !/rgba|\//.test(style.backgroundImage);
  const alpha = tag === 'img' || tag === 'video' || solidGradient ? 1 : alphaOf(style.backgroundColor);
  return alpha * Number(style.opacity) >= OPAQUE && style.backgroundClip !== 'text';
}

export function hasInk(style: CSSStyleDeclaration, isSvg: boolean): boolean {
  if (isSvg) return style.stroke !== 'none' || (style.fill !== 'none' && alphaOf(style.fill) > 0);
  return alphaOf(style.webkitTextFillColor) > 0 || parseFloat(style.webkitTextStrokeWidth) > 0;
}
