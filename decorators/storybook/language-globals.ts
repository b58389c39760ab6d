import type { PageLanguage } from '../languages/page-language.ts';
import { LOCALE_GLOBALS } from '../protocol/index.ts';

type Globals = Record<string, unknown>;
export type GlobalTypes = Record<string, { toolbar?: { items?: (string | { value?: string })[] } } | undefined>;

/** The globals by which a preview most likely chooses a language and its direction, as `{ locale: 'he', dir: 'rtl' }`. */
export function globalsFor(
  { locale, names, direction }: PageLanguage,
  globals: Globals,
  types: GlobalTypes = {},
): Globals {
  const directions = Object.keys(globals).filter((name) => globals[name] === (direction === 'rtl' ? 'ltr' : 'rtl'));
  const chosen: Globals = Object.fromEntries(directions.map((name) => [name, direction]));
  const name = LOCALE_GLOBALS.find((one) => one in globals);
  if (!name) return chosen;
  // A preview may throw for a language that its toolbar does not offer. The i18n addons list theirs in `locales`.
  const items = types[name]?.toolbar?.items ?? Object.keys(globals.locales ?? {});
  const offered = items.map((item) => (typeof item === 'string' ? item : item.value));
  const value = offered.length > 0 ? names.find((one) => offered.includes(one)) : locale;
  return value ? { ...chosen, [name]: value } : chosen;
}
