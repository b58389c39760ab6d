/** Tells the source language from the target languages in paths, without asking Crowdin for its list. */
import { isLocale, languageOf, nameOfLanguage, normalizeLocale } from '../shared/locales.ts';
import { memoized, unique } from '../shared/collections.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const MAX_CODE_PARTS = 3;

const languageNames = memoized(
  () => new Set(LETTERS.flatMap((first) => LETTERS.map((second) => nameOfLanguage(first + second)?.split(' ')[0]))),
);

/** The locales in a path, as in `app-pt-BR.json`. The "pt" of that is not one. */
function localesIn(path: string): string[] {
  return path.split(/[^\w-]/).flatMap((word) => {
    const parts = word.split(/(?=[-_])/);
    const found: string[] = [];
    for (let start = 0; start < parts.length; start++) {
      const runs = Array.from({ length: MAX_CODE_PARTS }, (_, more) => parts.slice(start, start + more + 1));
      const spell = (run: string[]): string => run.join('').replace(/^[-_]/, '');
      const longest = runs.findLast((run) => isLocale(spell(run)));
      if (!longest) continue;
      found.push(spell(longest));
      start += longest.length - 1;
    }
    return found;
  });
}

export class Languages {
  /** As the paths spell it. */
  private readonly source: string;
  /** A language that the pattern spells out is what the user sends. */
  private readonly spelledOut: string[];
  private readonly sourceNames: (string | undefined)[];

  constructor(pattern: string, files: string[], sourceLocale = 'en') {
    this.spelledOut = localesIn(pattern);
    const present = unique(files.flatMap(localesIn));
    const kin = present.filter((locale) => languageOf(locale) === languageOf(sourceLocale));
    const spelled = (wanted: string): string | undefined =>
      kin.find((locale) => normalizeLocale(locale) === normalizeLocale(wanted));
    const language = languageOf(sourceLocale);
    const usualRegion = isLocale(language) ? new Intl.Locale(language).maximize().region : undefined;
    this.source =
      spelled(sourceLocale) ?? spelled(language) ?? spelled(`${language}-${usualRegion}`) ?? kin[0] ?? sourceLocale;
    this.sourceNames = [this.source, ...this.spelledOut].map((locale) => nameOfLanguage(languageOf(locale)));
  }

  /** The parts of a path that a placeholder such as `%locale%` can have made. */
  readonly targetsIn = (file: string, placeholder: string): string[] => {
    if (placeholder === 'language')
      return (file.match(/[A-Z][a-z]+(?:,? [A-Z][a-z]+)*/g) ?? []).filter(
        (name) => languageNames('').has(name.split(/,? /)[0]) && !this.sourceNames.includes(name),
      );
    const codes = localesIn(file).filter((locale) => locale !== this.source && !this.spelledOut.includes(locale));
    if (placeholder === 'osx_code') return codes.map((code) => `${code}.lproj`);
    if (placeholder !== 'three_letters_code') return codes;
    const names = (file.match(/(?<![a-z])[a-z]{3}(?![a-z])/gi) ?? []).map((code) => [code, nameOfLanguage(code)]);
    return names.flatMap(([code = '', name]) => (name && !this.sourceNames.includes(name) ? code : []));
  };

  /** The paths that the file would have in the source language, if it is in another. */
  originalsOf(file: string): string[] {
    return this.targetsIn(file, 'locale').map((locale) =>
      file.replace(new RegExp(`(?<![a-zA-Z\\d])${locale}(?![a-zA-Z\\d])`, 'g'), this.source),
    );
  }
}
