/** Says in a few plain sentences what was seen of a string. Nothing here is inferred. */
import { libraryOf } from '../libraries/libraries.ts';
import { isReadable, type CapturedMessage } from '../output/format.ts';
import { uniqueBy } from '../shared/collections.ts';
import type { Room } from './fit.ts';
import type { CatalogString } from './observations.ts';

type Facts = Required<NonNullable<CapturedMessage['element']>>;

const KINDS: Record<Facts['kind'], string> = {
  button: 'label of a button',
  link: 'text of a link',
  heading: 'heading',
  tab: 'label of a tab',
  'menu item': 'menu item',
  'dropdown option': 'dropdown option',
  'field label': 'label of a form field',
  placeholder: 'placeholder in an empty field',
  'field value': 'value in a field',
  'column header': 'column header of a table',
  'table cell': 'text in a table cell',
  'list item': 'list item',
  status: 'status message',
  alert: 'alert message',
  'error message': 'error message of a form field',
  tooltip: 'tooltip',
  'image description': 'description of an image',
  text: 'text',
};

const STYLES: Record<Facts['markup'][string], string> = {
  link: 'a link',
  button: 'a button',
  bold: 'bold',
  italic: 'italic',
  code: 'code',
};
const GESTURES: Record<Exclude<Facts['revealedBy']['gesture'], 'wait'>, string> = {
  click: 'after a click on',
  hover: 'on hovering over',
  focus: 'on focusing',
  type: 'after typing into',
  submit: 'after submitting with',
  attach: 'after choosing a file for',
};
const FOR_SCREEN_READERS = /^aria-|^visually-hidden$/;
const PLACEHOLDER = /\{\{-?\s*([^{},\s]+)[^{}]*\}\}|\{([\p{L}\p{N}_]+)(?:\}|, *(plural|selectordinal)?)/gu;
const MAX_EXAMPLE = 60;
const WIDEST_PHONE = 480;

/** Undefined if no story showed the string. */
export function describeString(catalogString: CatalogString, room?: Room): string | undefined {
  const shown = catalogString.sightings.map(({ message }) => message).filter(({ element }) => element);
  const worth = ({ status, element }: CapturedMessage): number =>
    Number(status === 'visible') * 2 + Number(element?.place !== undefined);
  const [best, ...others] = uniqueBy(
    shown.sort((a, b) => worth(b) - worth(a)),
    roleOf,
  );
  if (!best) return undefined;

  const also = others[0] ? `; also used as ${roleOf(others[0])}` : '';
  const source = catalogString.entries.map(({ text }) => text).join('\n');
  const sentences = [
    `${roleOf(best)}${whereaboutsOf(best)}${also}`,
    // A value that the picture does not show may be a secret.
    isReadable(best) ? valuesOf(best, source) : '',
    markupOf(best),
    room ? adviceOn(room) : '',
  ];
  return sentences
    .filter(Boolean)
    .map((sentence) => `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`)
    .join(' ');
}

function roleOf({ element, attribute = '' }: CapturedMessage): string {
  return KINDS[element?.kind ?? 'text'] + (FOR_SCREEN_READERS.test(attribute) ? ' for screen readers' : '');
}

/** Its place, and what exploring did to get there. */
function whereaboutsOf(message: CapturedMessage): string {
  const { revealedBy, place, isInMenu } = message.element ?? {};
  if (revealedBy?.gesture === 'wait') return `${placeOf(message)}, shown after some seconds`;
  if (!revealedBy?.label) return placeOf(message);
  const { gesture, label } = revealedBy;
  if (isInMenu) return ` in the menu that opens from "${label}"`;
  if (place?.kind === 'dialog' && gesture === 'click') return `${placeOf(message)} that opens from "${label}"`;
  return `${placeOf(message)}, shown ${GESTURES[gesture]} "${label}"`;
}

function placeOf({ element }: CapturedMessage): string {
  const place = element?.place;
  return place ? ` ${place.kind === 'screen' ? 'on' : 'in'} the "${place.title}" ${place.kind}` : '';
}

function valuesOf({ values, text, library }: CapturedMessage, source: string): string {
  const placeholders = uniqueBy([...source.matchAll(PLACEHOLDER)], ([, double, single]) => double ?? single);
  const clauses = placeholders.flatMap(([, double, single, plural]) => {
    const name = double ?? single ?? '';
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    // Lingui passes an element as a value that is a tag.
    if (!value || /^<\d+\/>$/.test(value)) return [];
    const label = double ? `{{${name}}}` : `{${name}}`;
    const isCount = plural === 'plural' || name === libraryOf({ library }).countValue;
    // The example quotes what the number counts, where the words after it say so.
    const counted = isCount
      ? new RegExp(`(?<!\\d)${value.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')} \\p{L}+(?: \\p{L}+)?`, 'u').exec(text)?.[0]
      : undefined;
    if (isCount)
      return [`${label} is the number that is counted, for example ${counted ? `${value} in "${counted}"` : value}`];
    return [`${label} is for example "${value.length > MAX_EXAMPLE ? `${value.slice(0, MAX_EXAMPLE)}…` : value}"`];
  });
  return clauses.length > 0 ? `here ${clauses.join('; ')}` : '';
}

function markupOf({ element }: CapturedMessage): string {
  return Object.entries(element?.markup ?? {})
    .map(([tag, style]) => `the text in <${tag}> is ${STYLES[style]}`)
    .join('; ');
}

function adviceOn({ characters, viewportWidth, message: { values, text } }: Room): string {
  const device = viewportWidth <= WIDEST_PHONE ? ' on a phone' : '';
  const hasValues = Object.values(values).some((value) => value && text.includes(value));
  return `about ${characters} characters fit${device}${hasValues ? ', values included' : ''}`;
}
