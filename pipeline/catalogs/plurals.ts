/**
 * i18next spells a plural as one key for each form: `files_one`, `files_other`, `place_ordinal_two`.
 * Its format v3 has `files` and `files_plural`, or numbers them: `files_0`, `files_1`, `files_2`.
 */

const NAMED = ['zero', 'one', 'two', 'few', 'many', 'other', 'plural'];
const NUMBERED = ['0', '1', '2', '3', '4', '5'];
export const SUFFIXES = [...NAMED, ...NUMBERED];

const NAMED_FORM = new RegExp(`^(.+)([^\\p{L}\\p{N}])(?:${NAMED.join('|')})$`, 'su');
const NUMBERED_FORM = /^(.+)_[0-5]$/s;

type Exists = (key: string) => boolean;

/** The key without its form, which keeps `_ordinal` and any context. Undefined if it has no form. */
export const pluralStem = (key: string): string | undefined => (NAMED_FORM.exec(key) ?? NUMBERED_FORM.exec(key))?.[1];

/** The keys of all forms that `key` may belong with, whether `key` has a form's suffix or not. */
export function pluralForms(key: string, exists: Exists): string[] {
  const named = namedForms(key, exists);
  return named.length > 0 ? named : numberedForms(key, exists);
}

/** The same where nothing says whether a count was given. `files.one` is a form only if there is a `files.other`. */
export function formsBeside(key: string, exists: Exists): string[] {
  const forms = namedForms(key, exists);
  const has = (suffix: string): boolean => forms.some((form) => form.endsWith(suffix));
  return forms.includes(key) && ((has('one') && has('other')) || has('_plural')) ? forms : [];
}

function namedForms(key: string, exists: Exists): string[] {
  const [, stem = key, separator = '_'] = NAMED_FORM.exec(key) ?? [];
  const forms = NAMED.map((category) => stem + separator + category).filter(exists);
  // Without a `_one`, the bare key is the singular. With one, it is another string.
  const bareIsSingular = forms.length > 0 && !exists(`${stem}${separator}one`) && exists(stem);
  return bareIsSingular ? [stem, ...forms] : forms;
}

/** They begin at 0 and have no gap, and no language has a seventh. */
function numberedForms(key: string, exists: Exists): string[] {
  const stem = NUMBERED_FORM.exec(key)?.[1] ?? key;
  const forms = NUMBERED.map((number) => `${stem}_${number}`).filter(exists);
  return forms.every((form, index) => form === `${stem}_${index}`) && !exists(`${stem}_6`) ? forms : [];
}

/**
 * The key under which all forms count as one string. `step_one` and `step_two` alone are no plural.
 * Nor are `level_0` and `level_1`, unless one of them `takesCount`.
 */
export function pluralKeyOf(key: string, exists: Exists, takesCount: Exists): string {
  const forms = pluralForms(key, exists);
  const isSure = (form: string): boolean =>
    NUMBERED_FORM.test(form) ? takesCount(form) : /_(?:other|plural)$/.test(form);
  return forms.length > 1 && forms.includes(key) && forms.some(isSure) ? (pluralStem(key) ?? key) : key;
}
