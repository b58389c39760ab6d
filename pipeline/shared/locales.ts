/** Languages as they appear in paths and at run time. */
import { isPseudoLocale, languageOf } from '../../decorators/protocol/portable.ts';

const LOCALE = /^([a-z]{2}|fil|ckb|haw|yue|kab|ast)(?:[-_][A-Za-z\d]{2,8}){0,2}$/;
const REGIONAL = /^[a-z]+(?:[-_](?:[A-Z][a-z]{3}|[a-zA-Z]{2}|r[A-Z]{2}|\d{3})){0,2}$/;
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export const normalizeLocale = (locale: string): string => locale.toLowerCase().replaceAll('_', '-');
export { isPseudoLocale, languageOf };

/** In English. Undefined for a code that is no language's. */
export const nameOfLanguage = (code: string): string | undefined =>
  /^[a-z]{2,3}$/.test(code) ? languageNames.of(code) : undefined;

export function isLocale(text: string): boolean {
  const language = REGIONAL.test(text) ? LOCALE.exec(text)?.[1] : undefined;
  return language ? nameOfLanguage(language) !== undefined : /^pseudo(?:[-_]\w+)?$/.test(text);
}

/** A path cut around the folder or the part of the file's name that is its locale. */
export interface LocalePath {
  before: string;
  locale: string;
  after: string;
}

/** @param file A POSIX path within the project, so that the folders above it cannot pass for locales. */
export function splitAtLocale(file: string, preferred = 'en'): LocalePath | undefined {
  const found = [...file.matchAll(/[^/.]+(?=[/.])/g)].filter(([part]) => isLocale(part) || part === preferred);
  const isFolder = ({ 0: part, index }: RegExpExecArray): boolean => file[index + part.length] === '/';
  const best =
    found.findLast(([part]) => languageOf(part) === languageOf(preferred)) ?? found.findLast(isFolder) ?? found.at(-1);
  return best && { before: file.slice(0, best.index), locale: best[0], after: file.slice(best.index + best[0].length) };
}
