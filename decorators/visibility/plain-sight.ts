/**
 * Tells what is in plain sight, which spares most pages a second picture. It never says that something is hidden:
 * whatever is the least bit unusual goes to the pixels.
 */
import { Bands } from '../layout/bands.ts';
import type { Geometry } from '../layout/geometry.ts';
import { drawsSomething, toRgba, type Rgba, type Surface } from '../layout/paint.ts';
import { encloses, EVERYWHERE, grow, intersect, NOWHERE, type Rect } from '../layout/rect.ts';
import { memoized } from '../protocol/index.ts';
import { isSvg, lineageOf, outerOf, parentOf } from '../text/dom.ts';

const WHITE: Rgba = [255, 255, 255, 1];
/** Of 255, in the channel that differs most. */
const AMPLE_CONTRAST = 80;
const SHIFT_OR_SCALE = /^none$|^matrix\([\d.]+, 0, 0, [\d.]+,/;
/** How far a rounded corner reaches in, as a share of its radius. */
const CORNER = 0.3;
/** A lighter shadow only tints what it falls on. */
const DENSE_SHADOW = 0.5;

/** What has no `element` may even cover its owner's text. */
interface Cover {
  element?: Element;
  rect: Rect;
}

export class PlainSight {
  private covers: Bands<Cover> | undefined;

  constructor(
    private readonly elements: Element[],
    private readonly surfaces: Surface[],
    private readonly geometry: Geometry,
  ) {}

  hasText(element: Element, lines: Rect[]): boolean {
    return !isSvg(element) && this.contrastOf(element) >= AMPLE_CONTRAST && this.isClear(element, lines, false);
  }

  hasElement(element: Element, rect: Rect): boolean {
    return this.isClear(element, [rect], true);
  }

  private isClear(element: Element, rects: Rect[], isWhole: boolean): boolean {
    const area = isWhole ? this.areaFor(element) : this.areaInside(element);
    const covers = (this.covers ??= new Bands(this.findCovers()));
    const isOwn = (cover: Element): boolean =>
      cover.contains(element) || (isWhole && element.contains(cover)) || [...lineageOf(element)].includes(cover);
    // A neighbour that only grazes the edge hides nothing.
    return rects
      .map((rect) => grow(rect, -1))
      .every(
        (core) => encloses(area, core) && !covers.someIn(core, (cover) => !(cover.element && isOwn(cover.element))),
      );
  }

  /** Where neither the element's style nor an ancestor's can alter or cut off what it draws. */
  private readonly areaFor = memoized((element: Element): Rect => {
    const parent = outerOf(element);
    const around = parent ? this.areaInside(parent) : EVERYWHERE;
    return around === NOWHERE || hasEffect(this.geometry.style(element)) ? NOWHERE : around;
  });

  private readonly areaInside = memoized((element: Element): Rect => {
    const area = this.areaFor(element);
    const style = this.geometry.style(element);
    if (area === NOWHERE || style.overflow === 'visible' || this.geometry.overflowsIntoViewport(element)) return area;
    const isCut = style.webkitLineClamp !== 'none' || element.scrollWidth > element.clientWidth;
    if (isCut && (style.textOverflow !== 'clip' || style.webkitLineClamp !== 'none')) return NOWHERE;
    const { clientWidth, clientHeight } = element;
    const radius = style.borderRadius.includes('%') ? Infinity : largestOf(style.borderRadius);
    const corner = CORNER * Math.min(radius, clientWidth / 2, clientHeight / 2);
    return intersect(area, grow(this.geometry.rect(element), -largestOf(style.borderWidth) - corner));
  });

  private readonly contrastOf = memoized((element: Element): number => {
    const [red, green, blue, alpha] = toRgba(this.geometry.style(element).webkitTextFillColor);
    const background = this.groundOf(element);
    return background
      ? alpha * Math.max(...[red - background[0], green - background[1], blue - background[2]].map(Math.abs))
      : 0;
  });

  /** The colour behind the element's text. Undefined for a picture or a gradient. */
  private readonly groundOf = memoized((element: Element): Rgba | undefined => {
    const { backgroundColor, backgroundImage } = this.geometry.style(element);
    if (backgroundImage !== 'none') return undefined;
    const own = toRgba(backgroundColor);
    const parent = parentOf(element);
    return own[3] >= 0.5 ? own : parent ? this.groundOf(parent) : WHITE;
  });

  /** All that draws, whether above the text or below. */
  private findCovers(): Cover[] {
    if (document.querySelector(':modal, :popover-open')) return [{ rect: EVERYWHERE }];
    const { style, rect, isDrawn } = this.geometry;
    const shadows = this.surfaces.flatMap(({ element }) => {
      const reach = reachOfShadow(style(element).boxShadow);
      return reach > 0 ? { element, rect: grow(rect(element), reach) } : [];
    });
    const generated = this.elements
      .filter(isDrawn)
      .flatMap((element) =>
        ['::before', '::after'].flatMap((part) => this.generatedBy(element, getComputedStyle(element, part)) ?? []),
      );
    return [...this.surfaces, ...shadows, ...generated.map((area) => ({ rect: area }))];
  }

  /** The DOM gives no place for a pseudo-element, so this is at most where it draws. */
  private generatedBy(element: Element, part: CSSStyleDeclaration): Rect | undefined {
    const { content } = part;
    if (content === 'none' || !(drawsSomething(part) || content.includes('('))) return undefined;
    if (part.opacity === '0') return undefined;
    const isWithinOwner =
      part.position !== 'fixed' && (part.position !== 'absolute' || this.geometry.style(element).position !== 'static');
    if (!isWithinOwner) return EVERYWHERE;
    const overhang = Math.max(0, ...numbersIn(`${part.inset} ${part.margin}`).map((length) => -length));
    const isMoved = [part.transform, part.translate, part.scale].some((value) => value !== 'none');
    const shift = isMoved ? largestOf(`${part.width} ${part.height}`) : 0;
    return grow(this.geometry.rect(element), overhang + shift + reachOfShadow(part.boxShadow));
  }
}

function hasEffect(style: CSSStyleDeclaration): boolean {
  return (
    style.opacity !== '1' ||
    style.filter !== 'none' ||
    style.clipPath !== 'none' ||
    style.maskImage !== 'none' ||
    style.mixBlendMode !== 'normal' ||
    style.contentVisibility !== 'visible' ||
    style.rotate !== 'none' ||
    style.zIndex.startsWith('-') ||
    /paint|strict|content/.test(style.contain) ||
    !SHIFT_OR_SCALE.test(style.transform)
  );
}

function reachOfShadow(boxShadow: string): number {
  if (boxShadow === 'none') return 0;
  const reaches = [...boxShadow.matchAll(/(\w+\([^)]*\))([^,]*)/g)].map(([, color = '', lengths = '']) => {
    const [x = 0, y = 0, , spread = 0] = numbersIn(lengths);
    return toRgba(color)[3] >= DENSE_SHADOW ? Math.max(Math.abs(x), Math.abs(y)) + spread : 0;
  });
  return Math.max(0, ...reaches);
}

const numbersIn = (lengths: string): number[] => lengths.match(/-?[\d.]+/g)?.map(Number) ?? [];
const largestOf = (lengths: string): number => Math.max(0, ...numbersIn(lengths));
