/** Where in the page an element stands: its dialog, its section or heading, and its table column. */
import type { Geometry } from '../layout/geometry.ts';
import { heightOf } from '../layout/rect.ts';
import { memoized, type ElementFacts } from '../protocol/index.ts';
import { closest, finderOfClosest, lineageOf, outerOf } from '../text/dom.ts';
import type { Names } from './names.ts';

type Place = NonNullable<ElementFacts['place']>;
type Whereabouts = Pick<ElementFacts, 'place' | 'dialog' | 'isBehindDialog' | 'column' | 'term'>;

export const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';
export const COLUMN_HEADER = 'thead th, th[scope=col], [role=columnheader]';
const DIALOG = 'dialog, [role=dialog], [role=alertdialog]';
const CELL = 'td, th, [role=cell], [role=gridcell], [role=columnheader]';
const TABLE = 'table, [role=table], [role=grid]';
const PLACES: [selector: string, kind: Place['kind']][] = [
  ['form', 'form'],
  ['[role=tabpanel]', 'tab'],
  [TABLE, 'table'],
  ['nav, [role=navigation]', 'navigation'],
  ['section, article, aside, fieldset, details, [role=region], [role=group], [role=radiogroup]', 'section'],
];
const ANY_PLACE = PLACES.map(([selector]) => selector).join();
/** A box that ends within this many of its heading's heights only holds a title and its subtitle. */
const TITLE_BLOCK = 2.5;

const levelOf = (heading: Element): number => Number(heading.ariaLevel ?? heading.localName.slice(1)) || 2;

export class Places {
  readonly closestDialog = finderOfClosest(DIALOG);
  readonly closestPlace = finderOfClosest(`${DIALOG}, ${ANY_PLACE}`);
  private readonly headings: Element[];
  private readonly modal: Element | undefined;

  constructor(
    elements: Element[],
    private readonly names: Names,
    private readonly geometry: Geometry,
  ) {
    const drawn = (selector: string): Element[] =>
      elements.filter((one) => one.matches(selector) && geometry.isDrawn(one));
    this.headings = drawn(HEADING).filter((heading) => heightOf(geometry.rect(heading)) > 1);
    this.modal = drawn(':modal, [aria-modal=true], [role=presentation] [role=dialog]').at(-1);
  }

  of(element: Element): Whereabouts {
    const dialog = this.closestDialog(element);
    const title = dialog && this.titleOf(dialog);
    const place = this.placeOf(element, dialog);
    const isTitle = title !== undefined && title === this.names.textOf(closest(element, HEADING));
    return {
      place: place?.title === title ? undefined : place,
      dialog: dialog && { title: isTitle ? undefined : title },
      isBehindDialog:
        (this.modal && !dialog && !closest(element, '[role=menu], [role=listbox], [role=tooltip]')) || undefined,
      column: this.columnOf(element),
      term: this.termOf(element),
    };
  }

  /** The nearer of a titled container and a heading. */
  private placeOf(element: Element, dialog: Element | undefined): Place | undefined {
    const heading = this.headingOver(element, dialog);
    for (let around = this.closestPlace(outerOf(element)); around && around !== dialog;) {
      const title = this.titleOf(around);
      const kind = PLACES.find(([selector]) => around?.matches(selector))?.[1];
      const isOwnTitle = title === this.names.textOf(element);
      if (heading && around.contains(heading.element) && title !== heading.place.title) break;
      if (title && kind && !isOwnTitle) return { kind, title };
      around = this.closestPlace(outerOf(around));
    }
    return heading?.place;
  }

  /** A container's own title: not one of a part inside it. */
  private readonly titleOf = memoized((container: Element): string | undefined => {
    const { names } = this;
    if (container.hasAttribute('aria-labelledby')) return names.labelOf(container);
    const first = container.querySelector(`${HEADING}, legend, caption, summary`);
    const isOwn = first && this.closestPlace(first) === container && this.geometry.isDrawn(first);
    // A heading further down titles only what follows it.
    const leads = isOwn && container.textContent.trim().startsWith(first.textContent.trim());
    return (leads ? names.textOf(first) : undefined) ?? names.labelOf(container);
  });

  private headingOver(element: Element, dialog: Element | undefined): { element: Element; place: Place } | undefined {
    const { rect } = this.geometry;
    const own = closest(element, HEADING);
    let level = own ? levelOf(own) : Infinity;
    for (const heading of this.headings.toReversed()) {
      const precedes = heading.compareDocumentPosition(element) === Node.DOCUMENT_POSITION_FOLLOWING;
      if (!precedes || levelOf(heading) >= level || this.closestDialog(heading) !== dialog) continue;
      if (!this.scopeOf(heading)?.contains(element) || rect(element).bottom <= rect(heading).top) continue;
      const title = this.names.textOf(heading);
      const kind = rect(element).top < rect(heading).bottom - 1 ? 'title bar' : 'heading';
      if (title) return { element: heading, place: { kind, title } };
      level = levelOf(heading);
    }
    return undefined;
  }

  /** The box that holds a heading and what it titles. */
  private readonly scopeOf = memoized((heading: Element): Element | undefined => {
    const { rect } = this.geometry;
    const end = rect(heading).top + TITLE_BLOCK * heightOf(rect(heading));
    return [...lineageOf(heading)].find(
      (one) => rect(one).bottom > end || one.matches(`${DIALOG}, ${ANY_PLACE}, li, ${CELL}, body`),
    );
  });

  /** It goes by layout, as cells may span columns. */
  private columnOf(element: Element): string | undefined {
    const { rect } = this.geometry;
    const cell = closest(element, CELL);
    const table = cell && closest(cell, TABLE);
    if (!table) return undefined;
    const { left, right } = rect(cell);
    const isAbove = (header: Element): boolean =>
      Math.abs(rect(header).left - left) + Math.abs(rect(header).right - right) < 4;
    return this.names.textOf(this.headersOf(table).findLast(isAbove));
  }

  private readonly headersOf = memoized((table: Element) => [...table.querySelectorAll(COLUMN_HEADER)]);

  private termOf(element: Element): string | undefined {
    const term = closest(element, 'dd, td')?.previousElementSibling;
    return term?.matches('dt, tbody th') ? this.names.textOf(term) : undefined;
  }
}
