/** What a translator would want to know of the element that shows a message. */
import { memoized, type ElementFacts, type ElementKind, type InlineStyle } from '../protocol/index.ts';
import { closest, finderOfClosest, lineageOf, outerOf } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import { fold } from '../text/fold.ts';
import type { Scene, Sighting } from '../visibility/scene.ts';

const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';
const MAX_TITLE_LENGTH = 80;

/** The nearest element that matches decides, and among an element's matches the first. */
const KINDS: [selector: string, kind: ElementKind][] = [
  ['[role=tab]', 'tab'],
  ['[role^=menuitem]', 'menu item'],
  ['option, [role=option]', 'dropdown option'],
  ['button, summary, [role=button], input:is([type=submit], [type=button], [type=reset])', 'button'],
  ['a[href], [role=link]', 'link'],
  [HEADING, 'heading'],
  ['[role=tooltip]', 'tooltip'],
  ['[role=alert]', 'alert'],
  ['[role=status], output', 'status'],
  ['label, legend, input, select, textarea', 'field label'],
  ['thead th, th[scope=col], [role=columnheader]', 'column header'],
  ['td, th, [role=cell], [role=gridcell]', 'table cell'],
  ['p', 'text'],
  ['li', 'list item'],
];
const ANY_KIND = KINDS.map(([selector]) => selector).join();

const KIND_OF_ATTRIBUTE: Record<string, ElementKind> = {
  placeholder: 'placeholder',
  title: 'tooltip',
  alt: 'image description',
  option: 'dropdown option',
};

const PLACES: [selector: string, kind: NonNullable<ElementFacts['place']>['kind']][] = [
  ['dialog, [role=dialog], [role=alertdialog]', 'dialog'],
  ['form', 'form'],
  ['section, article, aside, fieldset, [role=region]', 'section'],
  ['main, body', 'screen'],
];
const ANY_PLACE = PLACES.map(([selector]) => selector).join();

export class ElementDescriber {
  private readonly scene: Scene;
  private readonly closestKind = finderOfClosest(ANY_KIND);
  private readonly closestPlace = finderOfClosest(ANY_PLACE);
  private readonly closestMenu = finderOfClosest('[role=menu], [role^=menuitem]');
  private readonly ownKindOf = memoized((element: Element) => KINDS.find(([one]) => element.matches(one))?.[1]);
  /** The ids of the elements that invalid fields point to. */
  private readonly errorIds: Set<string>;

  constructor(scene: Scene) {
    this.scene = scene;
    this.errorIds = new Set(
      scene.page.elements
        .filter((element) => element.getAttribute('aria-invalid') === 'true')
        .flatMap(
          (field) =>
            (field.getAttribute('aria-errormessage') ?? field.getAttribute('aria-describedby'))?.split(' ') ?? [],
        ),
    );
  }

  describe(occurrence: Occurrence, sighting: Sighting): ElementFacts {
    const { element } = sighting;
    return {
      tag: element.localName,
      kind: this.kindOf(sighting),
      place: this.placeOf(element),
      isInMenu: this.closestMenu(element) && true,
      markup: sighting.attribute ? undefined : this.markupOf(occurrence, element),
    };
  }

  private kindOf({ element, attribute }: Sighting): ElementKind {
    const ofAttribute = attribute && KIND_OF_ATTRIBUTE[attribute];
    if (ofAttribute) return ofAttribute;
    if (this.errorIds.size > 0 && [...lineageOf(element)].some(({ id }) => this.errorIds.has(id)))
      return 'error message';
    const nearest = attribute === 'aria-label' ? element : this.closestKind(element);
    const kind = (nearest && this.ownKindOf(nearest)) ?? 'text';
    return attribute === 'value' && kind !== 'button' ? 'field value' : kind;
  }

  private placeOf(element: Element): ElementFacts['place'] {
    for (let around = this.closestPlace(element); around; around = this.closestPlace(outerOf(around))) {
      const titled = this.titleOf(around);
      if (titled && !titled.heading.contains(element)) return titled.place;
    }
    return undefined;
  }

  private readonly titleOf = memoized((container: Element) => {
    const heading = this.headingOf(container);
    const title = heading?.textContent.replace(/\s+/g, ' ').trim();
    if (!heading || !title || title.length > MAX_TITLE_LENGTH) return undefined;
    const kind = PLACES.find(([selector]) => container.matches(selector))?.[1] ?? 'section';
    return { heading, place: { kind, title } };
  });

  /** A container's own heading: not one that titles a part inside it. A screen's is its `h1`. */
  private headingOf(container: Element): Element | undefined {
    const isScreen = container.matches('main, body');
    const headings = [...container.querySelectorAll(isScreen ? 'h1' : `${HEADING}, legend`)];
    const isOwn = (heading: Element): boolean =>
      isScreen ? !heading.closest('dialog, [role$=dialog]') : heading.closest(ANY_PLACE) === container;
    return headings.find((heading) => isOwn(heading) && this.scene.geometry.isDrawn(heading));
  }

  private markupOf({ message, start, end }: Occurrence, around: Element): ElementFacts['markup'] {
    const { page } = this.scene;
    const markup: Record<string, InlineStyle> = {};
    let from = start;
    for (const [, name = '', inner = ''] of message.text.matchAll(/<([\w.-]+)[^<>]*>([^<>]+)(?=<\/\1>)/g)) {
      const folded = fold(inner);
      const piece = page.piecesOf({ start: from, end }).find((p) => page.text.slice(p.start, p.end) === folded);
      const style = piece && this.inlineStyleOf(piece.element, around);
      if (piece) from = Math.min(piece.end, end - 1);
      if (style) markup[name] = style;
    }
    return Object.keys(markup).length > 0 ? markup : undefined;
  }

  private inlineStyleOf(inner: Element, around: Element): InlineStyle | undefined {
    const { style } = this.scene.geometry;
    const outer = inner === around ? (around.parentElement ?? around) : around;
    const isWithin = (selector: string): boolean => closest(inner, selector) !== closest(outer, selector);
    if (isWithin('a, [role=link]')) return 'link';
    if (isWithin('button, [role=button]')) return 'button';
    if (isWithin('code, kbd, samp')) return 'code';
    if (Number(style(inner).fontWeight) > Number(style(outer).fontWeight)) return 'bold';
    return style(inner).fontStyle === 'italic' && style(outer).fontStyle !== 'italic' ? 'italic' : undefined;
  }
}
