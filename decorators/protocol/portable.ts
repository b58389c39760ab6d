/** Helpers that the page and Node both need. */

export function memoized<Value, Key = string>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** An address as it may be printed and stored: a query, a fragment or a user's name can hold a token. */
export const withoutSecrets = (url: string): string => url.replace(/[?#].*/s, '').replace(/(?<=\/\/)[^/]*@/, '');

/** The globals by which previews choose a language. */
export const LOCALE_GLOBALS = ['locale', 'language', 'lang'];

/** `pt` for `pt_BR`. */
export const languageOf = (locale: string): string => locale.toLowerCase().replace(/[-_].*/, '');

export const isPseudoLocale = (locale: string): boolean => /pseudo|^cimode$|^qps|[-_]X[A-C]$/i.test(locale);

/** Any region will do. `dev` is i18next's name for whatever language the developers write in. */
export const isSourceLanguage = (locale: string, sourceLocale: string): boolean =>
  locale === 'dev' || (languageOf(locale) === languageOf(sourceLocale) && !isPseudoLocale(locale));

/** In a control's label or in an address, in the commonest source languages. */
export const SIGNS_OUT =
  /(?<![a-z])(?:log|sign)[-_ ]?(?:out|off)(?![a-z])|abmelden|ausloggen|d[eé]connex|d[eé]connect|cerrar[-_ ]sesi|uitloggen|end[-_]session/i;

export const TELLS_OF_ERROR =
  /error|fail|unable|could ?n.?t|can ?n?.?t\b|wrong|problem|lost|try again|retry|unavailable|offline|not (?:found|connected)/i;

/** How the reason begins, if a story has failed in `play`. */
export const PLAY_THREW = 'The play function threw';

/** In the preview's head, it shows that the addon is registered. */
export const MARKER = 'story-context-addon';
