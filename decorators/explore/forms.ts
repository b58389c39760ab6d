/** Fills in all fields of a form or a dialog at once. One picture then has the errors of them all. */
import type { Input } from '../protocol/index.ts';
import { nextTask } from '../shared/native.ts';
import { closest } from '../text/dom.ts';
import { isDateField, valueFor, type Field } from './field-values.ts';

export const TEXT_FIELD =
  ':is(textarea, input:is(:not([type]), [type=text], [type=search], [type=number], [type=email], [type=url], ' +
  '[type=tel], [type=password])):read-write';
export const SUGGESTS = '[role=combobox], [role=searchbox], [type=search], [aria-autocomplete]';
export const SUBMITTER = ':is(form *, [form]):is(button:not([type]), [type=submit])';
export const FORM_FIELD = `:is(${TEXT_FIELD}, input:is([type^=date], [type=month], [type=time]):read-write):not(${SUGGESTS})`;

/** The form or the dialog around a field, or else the page. */
export const groupOf = (field: Element): Element =>
  (field as Field).form ?? closest(field, 'dialog, [role$=dialog]') ?? document.body;

/** What is worth putting into these fields. Submitting them as they are is an action of its own. */
export function inputsFor(fields: Field[]): Input[] {
  // A lone text field is given an invalid text anyway.
  const isLone = fields.length === 1 && !fields.some((field) => field.form ?? isDateField(field));
  const isFilled = fields.some(({ value }) => value);
  const inputs: (Input | false)[] = ['valid', 'high', isFilled && 'blank', !isLone && 'invalid'];
  return inputs.filter((input) => input !== false);
}

/** A valid form keeps what it has. */
export async function fillIn(fields: Field[], input: Input): Promise<void> {
  for (const field of fields) {
    if (input === 'valid' && field.value && field.validity.valid) continue;
    field.focus({ preventScroll: true });
    put(field, valueFor(field, input));
    await nextTask();
    field.blur();
    await nextTask();
  }
  if (input === 'valid' && fields[0]) makeRequiredChoices(groupOf(fields[0]));
}

/** Only typed text counts as too short for the browser, and a date cannot be typed in one go. */
function put(field: Field, value: string): void {
  if (isDateField(field)) return set(field, value);
  // A limit cuts off what is typed. Its error is for a text that came from elsewhere, and is then edited.
  const limit = field.getAttributeNode('maxlength');
  if (limit) field.removeAttributeNode(limit);
  field.select();
  document.execCommand(value ? 'insertText' : 'delete', false, value);
  if (limit) field.setAttributeNode(limit);
}

/** React watches the element's own `value`, and would take a change through that for its own. */
function set(field: Field | HTMLSelectElement, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

/** A styled select often keeps a native one for autofill. */
function makeRequiredChoices(group: Element): void {
  for (const select of group.querySelectorAll('select')) {
    const choice = [...select.options].find(({ value, disabled }) => value && !disabled);
    if (choice && !select.value) set(select, choice.value);
  }
  for (const toggle of group.querySelectorAll<HTMLInputElement>('[type=checkbox], [type=radio]'))
    if (toggle.validity.valueMissing) toggle.click();
}
