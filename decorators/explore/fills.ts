/** The actions that fill in a whole form, and those that may send it. */
import type { Action } from '../protocol/index.ts';
import { hashOf } from '../shared/hash.ts';
import { labelOf } from './control-identity.ts';
import { findControl, isInUse, RANKS, usable } from './controls.ts';
import type { Field } from './field-values.ts';
import { FORM_FIELD, groupOf, inputsFor } from './forms.ts';
import type { PageScan } from './page-scan.ts';

const MAX_SENDERS = 3;

export const formFieldsIn = (scan: PageScan): Field[] =>
  scan.page.elements.filter((element): element is Field => element.matches(FORM_FIELD) && isInUse(element, scan));

/** A form is named by its first field. @param before The forms that it showed are left out. */
export function fillsIn(scan: PageScan, before?: PageScan): Action[] {
  return [...Map.groupBy(formFieldsIn(scan), groupOf).values()].flatMap((fields) => {
    if (fields.every((field) => before?.offered(field))) return [];
    const first = fields[0] as Field;
    const [tag, label] = [first.localName, labelOf(first)];
    const nth = usable(tag, scan)
      .filter((element) => labelOf(element) === label)
      .indexOf(first);
    return inputsFor(fields).map((input): Action => {
      const identity = hashOf([input, ...fields.map(labelOf)].join());
      return { gesture: 'fill', input, tag, label, nth, identity, family: identity, rank: RANKS.form, isOpener: false };
    });
  });
}

/** The buttons that may send a dialog's fields, where there is no form to say which. They come after the fields. */
export function buttonsAfter(fill: Action, actions: Action[], scan: PageScan): Action[] {
  const field = findControl(fill, scan) as Field | undefined;
  if (!field || field.form) return [];
  const follows = (control: Element | undefined): boolean =>
    control !== undefined &&
    groupOf(field).contains(control) &&
    Boolean(field.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING);
  const buttons = actions.filter(({ gesture, rank }) => gesture === 'click' && rank === RANKS.button);
  return buttons.filter((action) => follows(findControl(action, scan))).slice(0, MAX_SENDERS);
}
