import { isSourceLanguage, type Resolution } from '../../../decorators/protocol/index.ts';
import { isPseudoLocale } from '../../shared/locales.ts';

/** Returns the language of one of a story's messages, if that is not the source's and should be. */
export function otherLanguageAmong(
  messages: Resolution[],
  sourceLocale: string,
): (message: Resolution) => string | undefined {
  const isSource = (language = ''): boolean => isSourceLanguage(language, sourceLocale);
  // Beside the source language, a message that names another is meant to be in it.
  const hasSource = messages.some(({ language, namesLanguage }) => !namesLanguage || isSource(language));
  return ({ language, askedLanguage = '', namesLanguage }) => {
    if (namesLanguage && hasSource && !isPseudoLocale(language ?? '')) return undefined;
    const shown = isPseudoLocale(askedLanguage) && !isSource(language) ? askedLanguage : language;
    return shown && !isSource(shown) ? shown : undefined;
  };
}
