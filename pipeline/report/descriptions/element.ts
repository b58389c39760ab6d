/** Puts into words what an element is and does, and where it stands. */
import type { CapturedMessage } from '../../output/format.ts';
import type { Quote } from './quotes.ts';

type Facts = Required<NonNullable<CapturedMessage['element']>>;

const KINDS: Record<Facts['kind'], string> = {
  button: 'label of a button',
  link: 'text of a link',
  heading: 'heading',
  tab: 'label of a tab',
  'menu item': 'menu item',
  'dropdown option': 'dropdown option',
  'field label': 'label of a form field',
  'group label': 'title of a group of fields',
  placeholder: 'placeholder in an empty field',
  'field value': 'value in a field',
  'help text': 'help text of a form field',
  'column header': 'column header of a table',
  'table cell': 'text in a table cell',
  term: 'label of a value in a list of details',
  'list item': 'list item',
  status: 'status message',
  progress: 'name of a progress indicator',
  alert: 'alert message',
  'error message': 'error message of a form field',
  tooltip: 'tooltip',
  'image description': 'description of an image',
  region: 'name of a part of the page',
  text: 'text',
};
/** The same, where the field is known. */
const AT_FIELD: Partial<typeof KINDS> = {
  'field label': 'label of',
  'dropdown option': 'option of',
  placeholder: 'placeholder in',
  'field value': 'value in',
  'help text': 'help text of',
  'error message': 'error message of',
};
const FIELDS: Record<Facts['field']['type'], string> = {
  text: 'text field',
  number: 'number field',
  password: 'password field',
  search: 'search field',
  date: 'date field',
  file: 'file field',
  checkbox: 'checkbox',
  radio: 'radio button',
  switch: 'switch',
  dropdown: 'dropdown',
  slider: 'slider',
};
const ACTIONS: Record<Facts['action'], string> = {
  submits: 'submits its form',
  'opens menu': 'opens a menu',
  'opens dialog': 'opens a dialog',
  expands: 'shows or hides more content',
  toggles: 'can be pressed in and out',
  downloads: 'downloads a file',
  'opens tab': 'opens in a new tab',
};
const PLACES: Record<Facts['place']['kind'], (title: string) => string> = {
  dialog: (title) => `in the ${title} dialog`,
  form: (title) => `in the ${title} form`,
  section: (title) => `in the ${title} section`,
  tab: (title) => `in the ${title} tab`,
  table: (title) => `in the ${title} table`,
  navigation: (title) => (/navigation/i.test(title) ? `in the ${title}` : `in the ${title} navigation`),
  screen: (title) => `on the ${title} screen`,
  heading: (title) => `under the heading ${title}`,
  'title bar': (title) => `beside the heading ${title}`,
};
const GESTURES: Record<Exclude<Facts['revealedBy']['gesture'], 'wait' | 'load' | 'fill'>, string> = {
  click: 'after a click on',
  'right-click': 'after a right-click on',
  'double-click': 'after a double-click on',
  hover: 'on hovering over',
  focus: 'on focusing',
  type: 'after typing into',
  submit: 'after submitting with',
  attach: 'after choosing a file for',
};
const FOR_SCREEN_READERS = /^aria-|^visually-hidden$/;

/** For example: `error message of the "Email" text field`. */
export function roleOf({ element, attribute = '' }: CapturedMessage, quote: Quote): string {
  const { kind = 'text', field, action, isIcon, column } = element ?? {};
  const audience = FOR_SCREEN_READERS.test(attribute) ? 'screen-reader ' : '';
  const label = quote(field?.label);
  if (field && (label ?? AT_FIELD[kind]))
    return `${audience}${AT_FIELD[kind] ?? `${KINDS[kind]} at`} ${label ? `the ${label}` : 'a'} ${FIELDS[field.type]}`;
  if (kind === 'table cell' && quote(column)) return `${audience}text`;
  const role = isIcon && kind === 'button' ? 'name of an icon button' : KINDS[kind];
  return audience + role + (action ? ` that ${ACTIONS[action]}` : '');
}

/** Its place from the inside out, and what exploring did to get there. */
export function whereaboutsOf({ element }: CapturedMessage, quote: Quote): string {
  const { kind, column, term, place, dialog, isInMenu, revealedBy, shownWhen } = element ?? {};
  const phrase = (text: string | undefined, make: (quoted: string) => string): string | undefined => {
    const quoted = quote(text);
    return quoted && make(quoted);
  };
  const opener = quote(revealedBy?.label);
  if (opener && isInMenu) return ` in the menu that opens from ${opener}`;

  const parts = [
    isInMenu && kind !== 'menu item' && 'in a menu',
    kind !== 'column header' && phrase(column, (title) => `in the ${title} column`),
    phrase(term, (title) => `in the value of ${title}`),
    place && phrase(place.title, PLACES[place.kind]),
    dialog && (phrase(dialog.title, PLACES.dialog) ?? 'in a dialog'),
  ].filter(Boolean);
  const whereabouts = parts.length > 0 ? ` ${parts.join(', ')}` : '';
  const { gesture = 'load' } = revealedBy ?? {};
  // A sentence of its own says more of these.
  if (shownWhen ?? (gesture === 'load' || gesture === 'fill')) return whereabouts;
  if (gesture === 'wait') return `${whereabouts}, shown after some seconds`;
  return opener ? `${whereabouts}, shown ${GESTURES[gesture]} ${opener}` : whereabouts;
}

/** Those of its own kind, or else the nearest message. */
export function neighboursOf({ element }: CapturedMessage, quote: Quote): string {
  const alike = new Set(element?.neighbours?.flatMap((text) => quote(text) ?? []));
  if (alike.size > 0) return `, alongside ${[...alike].join(' and ')}`;
  const { side, text } = element?.nearest ?? {};
  const nearest = quote(text);
  const isNamed = [element?.place?.title, element?.dialog?.title, element?.column].includes(text);
  return nearest && !isNamed && !element?.field ? `, ${side} ${nearest}` : '';
}
