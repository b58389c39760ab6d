/** A catalog's text, read without knowing its library: `Hello, %{name}!` is a word, a value and an exclamation mark. */
import { memoized } from './portable.ts';

export const TAG = String.raw`</?[\w.-]+(?:\s[^<>]*)?/?>`;

/** Where the app may put text of its own: a value, which has a name, or a tag. */
export interface Gap {
  source: string;
  name?: string;
}

/** One of the texts that a template can give, such as its singular. */
export interface Variant {
  parts: (string | Gap)[];
  /** What leads to it, such as `{ count: 'one' }`. */
  choices: Record<string, string>;
}

/** The choice among the forms of `one file | many files`, whose options are 0 and 1. */
export const FORM = '|';

const MAX_CHOICES = 5;
const CHOICE = /\{\s*([\w.]+)\s*,\s*(plural|selectordinal|select)\s*,(?:\s*offset:\s*\d+)?/;
const OPTION = /^\s*([^\s{}]+)\s*\{/;
/** Which counts a form is for, as in `{0} none|[1,*] some`. */
const RANGE = /^\s*(?:\{\d[\d,]*\}|[[\]]-?\w+,\s*[\w*+]+[[\]])\s*/;
const NAME = String.raw`([\p{L}\p{N}_$.]+)`;
const GAP = new RegExp(
  [
    TAG,
    String.raw`\{\{[\s-]*${NAME}[^{}]*\}\}`,
    String.raw`[%$]?\{\s*${NAME}[^{}]*\}`,
    String.raw`%\(${NAME}\)[sd]|%(?:(\d)\$)?[sd]\b|%(\w+)%|__(\w+)__`,
    String.raw`\$t\(${NAME}[^()]*\)|@(?:\.\w+)?:${NAME}`,
  ].join('|'),
  'gu',
);

/** The plural forms that a text holds, and at the odd indexes what stands between them. Joined, they are the text. */
export function splitAtForms(text: string): string[] {
  const cuts = [0];
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(/[{}]|\[\[|\]\]|\|+/g)) {
    if (!found.startsWith('|')) depth += '{[['.includes(found) ? 1 : -1;
    else if (depth === 0) cuts.push(index, index + found.length);
  }
  return cuts.map((cut, index) => text.slice(cut, cuts[index + 1]));
}

export const rangeIn = (form: string): string => RANGE.exec(form)?.[0] ?? '';

export const variantsOf = memoized((template: string): Variant[] => {
  const forms = splitAtForms(template).filter((_form, index) => index % 2 === 0);
  const ofForms = forms.flatMap((form, index) =>
    expand(form.slice(rangeIn(form).length).trim(), { [FORM]: String(index) }),
  );
  // A bar may also be just that, as in a page's title.
  return [...expand(template, {}), ...(forms.length > 1 ? ofForms : [])];
});

/** Takes each option of ICU's `{count, plural, one {…} other {…}}` in turn. */
function expand(text: string, choices: Variant['choices'], depth = 0): Variant[] {
  const choice = depth < MAX_CHOICES ? CHOICE.exec(text) : null;
  if (!choice) return [{ parts: partsOf(text), choices }];
  const [head, name = '', kind] = choice;
  const options: [option: string, body: string][] = [];
  let rest = text.slice(choice.index + head.length);
  for (let option = OPTION.exec(rest); option; option = OPTION.exec(rest)) {
    const end = closingBrace(rest, option[0].length);
    const body = rest.slice(option[0].length, end);
    options.push([option[1] ?? '', kind === 'select' ? body : body.replaceAll('#', `{${name}}`)]);
    rest = rest.slice(end + 1);
  }
  const [before, after] = [text.slice(0, choice.index), rest.replace(/^\s*\}/, '')];
  return options.flatMap(([option, body]) => expand(before + body + after, { ...choices, [name]: option }, depth + 1));
}

function closingBrace(text: string, from: number): number {
  let at = from;
  for (let depth = 1; at < text.length; at++) {
    depth += Number(text[at] === '{') - Number(text[at] === '}');
    if (depth === 0) break;
  }
  return at;
}

function partsOf(text: string): Variant['parts'] {
  const parts: Variant['parts'] = [];
  let [from, position] = [0, 0];
  for (const found of text.matchAll(GAP)) {
    const [source, ...names] = found;
    const name = source.startsWith('<') ? undefined : (names.find(Boolean) ?? String(++position));
    parts.push(text.slice(from, found.index), { source, name });
    from = found.index + source.length;
  }
  return [...parts, text.slice(from)];
}

/** The variant's text with these values. Its tags stay. */
export const fill = ({ parts }: Variant, values: Record<string, string>): string =>
  parts.map((part) => (typeof part === 'string' ? part : part.name ? (values[part.name] ?? '') : part.source)).join('');
