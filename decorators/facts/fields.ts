/** The form field that a text belongs to, and as what. */
import { memoized, type ElementFacts, type ElementKind } from '../protocol/index.ts';
import { closest, is, lineageOf } from '../text/dom.ts';
import { targetsOf, type Names } from './names.ts';

type FieldType = NonNullable<ElementFacts['field']>['type'];

export interface Belonging {
  field: ElementFacts['field'];
  /** Absent if it merely stands at the field. */
  kind?: ElementKind;
}

/** The first that matches decides. */
const TYPES: [selector: string, type: FieldType][] = [
  ['[role=switch], [type=checkbox][class*=switch i]', 'switch'],
  ['[type=checkbox], [role=checkbox]', 'checkbox'],
  ['[type=radio], [role=radio]', 'radio'],
  ['select, [role=combobox], [aria-haspopup=listbox]', 'dropdown'],
  ['[type=range], [role=slider]', 'slider'],
  ['[type=number], [role=spinbutton]', 'number'],
  ['[type=password]', 'password'],
  ['[type=search], [role=searchbox]', 'search'],
  ['[type=date], [type=datetime-local]', 'date'],
  ['[type=file]', 'file'],
];
const FIELD =
  ':is(input:not([type=hidden], [type=submit], [type=button], [type=reset], [type=image]), select, textarea, ' +
  '[role=switch], [role=checkbox], [role=radio], [role=combobox], [role=slider], [role=spinbutton], [role=textbox], ' +
  '[role=searchbox], [aria-haspopup=listbox]):not([aria-hidden=true])';
const ERROR = '[role=alert], [class*=error i], [class*=invalid i]';
/** How far out from a text its field may be. */
const MAX_LEVELS = 3;

export class Fields {
  constructor(private readonly names: Names) {}

  belongingOf(element: Element): Belonging | undefined {
    const { names } = this;
    const lineage = [...lineageOf(element)].slice(0, MAX_LEVELS + 1);
    const fieldBy = (attribute: string, targets = lineage): Element | undefined =>
      targets.map((one) => names.referrerOf(one, attribute)).find((one) => one?.matches(FIELD));
    const as = (kind: ElementKind | undefined, field: Element | undefined): Belonging | undefined =>
      field && { kind, field: this.factsOf(field, kind === 'field label') };

    const own = closest(element, FIELD);
    if (own) return as(undefined, own);
    const list = closest(element, '[role=listbox]');
    if (list) return as('dropdown option', fieldBy('aria-controls', [list]) ?? fieldBy('aria-owns', [list]));

    const label = closest(element, 'label');
    const labelled = (label && is(label, 'label') && label.control) || fieldBy('aria-labelledby');
    // A label may hold a hint too, after its own words.
    if (labelled)
      return as(!label || names.textOf(label) === names.textOf(element) ? 'field label' : undefined, labelled);

    const looksLikeError = lineage.slice(0, 2).some((one) => one.matches(ERROR) && !one.querySelector(FIELD));
    const described = fieldBy('aria-describedby');
    const isOnlyNote = described?.ariaInvalid === 'true' && targetsOf(described, 'aria-describedby').length === 1;
    return (
      as('error message', fieldBy('aria-errormessage')) ??
      as(looksLikeError || isOnlyNote ? 'error message' : 'help text', described) ??
      as(
        label ? 'field label' : looksLikeError ? 'error message' : undefined,
        this.fieldAt(lineage, looksLikeError || label !== undefined),
      )
    );
  }

  /** The only field in a small group such as `<div><label/><input/><p>Too short</p></div>`. */
  private fieldAt(lineage: Element[], isOfAField: boolean): Element | undefined {
    const group = lineage.find((one) => this.fieldsIn(one).length > 0);
    const [field, other] = group ? this.fieldsIn(group) : [];
    if (!group || other || group.matches('form, body, dialog, [role=dialog], table, tr')) return undefined;
    const [first, second] = group.querySelectorAll('label');
    const isGroupOfIt = first && !second && !group.querySelector('h1, h2, h3, h4, h5, h6, table');
    return isGroupOfIt && (isOfAField || this.names.textOf(group) === this.names.textOf(first)) ? field : undefined;
  }

  private readonly fieldsIn = memoized((element: Element) => element.querySelectorAll(FIELD));

  private factsOf(field: Element, isLabelItself: boolean): ElementFacts['field'] {
    const { names } = this;
    const [label] = (field as HTMLInputElement).labels ?? [];
    return {
      type: TYPES.find(([selector]) => field.matches(selector))?.[1] ?? 'text',
      label: isLabelItself ? undefined : (names.textOf(label) ?? names.labelOf(field)),
    };
  }
}
