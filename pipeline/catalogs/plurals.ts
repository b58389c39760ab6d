/** i18next spells a plural as one key for each form: `files_one`, `files_other`, `place_ordinal_two`. */

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];
const FORM = new RegExp(`^(.+)([^\\p{L}\\p{N}])(?:${CATEGORIES.join('|')}|plural)$`, 'su');

/** The key without its form, which keeps `_ordinal` and any context. Undefined if it has no form. */
export const pluralStem = (key: string): string | undefined => FORM.exec(key)?.[1];

/** The keys of all forms that `key` may belong with, whether `key` has a form's suffix or not. */
export function pluralForms(key: string, exists: (key: string) => boolean): string[] {
  const [, stem = key, separator = '_'] = FORM.exec(key) ?? [];
  const forms = [...CATEGORIES, 'plural'].map((category) => stem + separator + category).filter(exists);
  // Without a `_one`, the bare key is the singular. With one, it is another string.
  const bareIsSingular = forms.length > 0 && !exists(`${stem}${separator}one`) && exists(stem);
  return bareIsSingular ? [stem, ...forms] : forms;
}

/** The key under which all forms count as one string. `step_one` and `step_two` alone are no plural. */
export function unitOf(key: string, exists: (key: string) => boolean): string {
  const forms = pluralForms(key, exists);
  const isPlural = forms.length > 1 && forms.includes(key) && forms.some((form) => /_(?:other|plural)$/.test(form));
  return isPlural ? (pluralStem(key) ?? key) : key;
}
