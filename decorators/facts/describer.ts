/** What a translator would want to know of the elements that show messages. */
import { memoized, type ElementFacts, type ElementKind } from '../protocol/index.ts';
import { closest, finderOfClosest } from '../text/dom.ts';
import type { Occurrence } from '../text/evidence.ts';
import type { Scene } from '../visibility/scene.ts';
import { Fields } from './fields.ts';
import { markupOf } from './markup.ts';
import { Names } from './names.ts';
import { Neighbours, type Role, type Seen } from './neighbours.ts';
import { COLUMN_HEADER, HEADING, Places } from './places.ts';

const BUTTON = 'button, summary, [role=button], input:is([type=submit], [type=button], [type=reset])';
/** The nearest element that matches decides, and among an element's matches the first. */
const KINDS: [selector: string, kind: ElementKind][] = [
  ['[role=tab]', 'tab'],
  ['[role^=menuitem]', 'menu item'],
  ['option, [role=option]', 'dropdown option'],
  ['[role=combobox], [aria-haspopup=listbox]', 'field value'],
  [BUTTON, 'button'],
  ['a[href], [role=link]', 'link'],
  [HEADING, 'heading'],
  ['[role=tooltip]', 'tooltip'],
  ['[role=alert]', 'alert'],
  ['[role=status], output', 'status'],
  ['[role=progressbar], progress', 'progress'],
  ['legend', 'group label'],
  ['label, input, select, textarea', 'field label'],
  [COLUMN_HEADER, 'column header'],
  ['dt, tbody th, [role=rowheader]', 'term'],
  ['td, th, [role=cell], [role=gridcell]', 'table cell'],
  ['li', 'list item'],
];
const ANY_KIND = KINDS.map(([selector]) => selector).join();
const KIND_OF_ATTRIBUTE: Record<string, ElementKind> = {
  placeholder: 'placeholder',
  title: 'tooltip',
  alt: 'image description',
  option: 'dropdown option',
};
/** These say what the text does even within a field's group. */
const ACTING = new Set<ElementKind>(['button', 'link', 'tab', 'menu item', 'heading', 'tooltip', 'image description']);
const ACTIONS: [selector: string, action: ElementFacts['action']][] = [
  ['[aria-haspopup=dialog]', 'opens dialog'],
  ['[aria-haspopup=menu], [aria-haspopup=true]', 'opens menu'],
  ['summary, [aria-expanded]:not([aria-haspopup])', 'expands'],
  ['[aria-pressed], [role=menuitemcheckbox]', 'toggles'],
  ['form [type=submit], [type=submit][form]', 'submits'],
  ['a[download]', 'downloads'],
  ['a[target=_blank]', 'opens tab'],
];

export class ElementDescriber {
  private readonly names: Names;
  private readonly fields: Fields;
  private readonly places: Places;
  private readonly closestKind = finderOfClosest(ANY_KIND);
  private readonly closestMenu = finderOfClosest('[role=menu], [role^=menuitem]');
  private readonly ownKindOf = memoized((element: Element) => KINDS.find(([one]) => element.matches(one))?.[1]);
  private readonly neighbours: Neighbours;

  /** @param occurrences The texts that may be messages. `seen` are those of them that show. */
  constructor(
    private readonly scene: Scene,
    occurrences: Occurrence[],
    seen: Seen[],
  ) {
    this.names = new Names(scene.page, occurrences);
    this.fields = new Fields(this.names);
    this.places = new Places(scene.page.elements, this.names, scene.geometry);
    const whole = seen.filter(({ occurrence }) => scene.page.isWhole(occurrence));
    this.neighbours = new Neighbours(whole, this.roleOf, this.places, scene);
  }

  describe(seen: Seen): ElementFacts {
    const { element, attribute, occurrence } = seen;
    const { kind, field, owner } = this.roleOf(seen);
    const isControl = kind === 'button' || kind === 'link' || kind === 'menu item';
    return {
      tag: element.localName,
      kind,
      field,
      action: isControl ? ACTIONS.find(([selector]) => owner.matches(selector))?.[1] : undefined,
      isIcon: (isControl && attribute !== 'value' && !this.names.hasWords(owner)) || undefined,
      ...this.places.of(element),
      ...this.neighbours.of(seen),
      isInMenu: this.closestMenu(element) && true,
      markup: attribute ? undefined : markupOf(this.scene, occurrence, element),
    };
  }

  private readonly roleOf = memoized(({ element, attribute }: Seen): Role => {
    const owner = (attribute === 'aria-label' ? element : this.closestKind(element)) ?? element;
    const own = KIND_OF_ATTRIBUTE[attribute ?? ''] ?? this.ownKindOf(owner) ?? 'text';
    // A header that sorts its column holds a button.
    const header = own === 'button' && !attribute && closest(owner, COLUMN_HEADER);
    if (header) return { kind: 'column header', owner: header };
    if (ACTING.has(own)) return { kind: own, owner };

    const belonging = this.fields.belongingOf(element);
    const { field } = belonging ?? {};
    if (
      attribute === 'aria-label' &&
      belonging &&
      own !== 'dropdown option' &&
      element.matches('input, select, textarea, [role]')
    )
      return { kind: 'field label', owner, field: field && { type: field.type } };
    if (attribute === 'aria-label' && element.matches('nav, section, aside, form, table, ul, [role]') && own === 'text')
      return { kind: element.matches('[role=img]') ? 'image description' : 'region', owner };
    if (attribute === 'value') return { kind: 'field value', owner, field };
    // A paragraph in a list or a table is not thereby an item or a cell.
    const isProse = (own === 'list item' || own === 'table cell') && closest(element, 'p, li, td')?.localName === 'p';
    return { kind: belonging?.kind ?? (isProse ? 'text' : own), owner, field };
  });
}
