/** From the codes given to `fit` to the files that hold each language. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Language } from '../../decorators/protocol/index.ts';
import type { Project } from './project.ts';
import { unique, uniqueBy } from '../shared/collections.ts';
import { UserError } from '../shared/errors.ts';
import { displayPath, relativePath } from '../shared/files.ts';
import { some } from '../shared/words.ts';
import type { Catalog, CatalogSource } from '../catalogs/catalog.ts';
import { Catalogs } from '../catalogs/catalogs.ts';
import { nameOfLanguage, normalizeLocale, splitAtLocale } from '../shared/locales.ts';
import { Translations } from '../catalogs/translations.ts';

export interface TriedLanguage {
  language: Language;
  translations: Translations;
  /** Why the catalogs give nothing, in words. */
  lack: string;
}

const PSEUDO = 'pseudo';

/** By the code as it was given. */
export async function readLanguages(codes: string[], project: Project): Promise<Map<string, TriedLanguage>> {
  if (codes.length === 0)
    throw new UserError('No language was given.', 'Add --locale with a code such as de, or --locale pseudo.');
  const languages = await Promise.all(uniqueBy(codes, normalizeLocale).map((code) => readLanguage(code, project)));
  return new Map(languages.map((tried) => [tried.language.locale, tried]));
}

async function readLanguage(locale: string, project: Project): Promise<TriedLanguage> {
  const { catalogs, discovery } = project;
  if (locale === PSEUDO)
    return { language: { locale, origin: 'pseudo' }, translations: new Translations(catalogs, new Map()), lack: '' };
  const spellings = spellingsOf(locale);
  if (normalizeLocale(locale) === normalizeLocale(discovery.sourceLocale))
    throw new UserError(`"${locale}" is the source language.`, 'Give --locale a language that it is translated to.');

  const translated = new Map<string, Catalog>();
  const expected: string[] = [];
  for (const source of discovery.sources) {
    const candidates = pathsOf(source, spellings, project);
    expected.push(...candidates.slice(0, 1));
    const file = candidates.find((one) => existsSync(one) && !discovery.sources.some((own) => own.file === one));
    if (!file) continue;
    const { all, unreadable } = await Catalogs.read([{ ...source, file, compiledFile: undefined }]);
    if (unreadable[0]) throw unreadable[0];
    for (const catalog of all) translated.set(source.file, catalog);
  }

  const translations = new Translations(catalogs, translated);
  const lack =
    translated.size > 0
      ? `nothing is translated in ${some(translations.files.map(displayPath))}`
      : `there is no ${expected[0] ? displayPath(expected[0]) : 'catalog of that language'}`;
  return { language: { locale, origin: translations.isEmpty ? 'app' : 'catalogs' }, translations, lack };
}

/** Where a source catalog's translation may be, best first. */
function pathsOf(source: CatalogSource, spellings: string[], project: Project): string[] {
  const { root } = project.settings;
  const split = splitAtLocale(relativePath(root, source.file), project.discovery.sourceLocale);
  return [
    ...(project.listing?.sources.find(({ file }) => file === source.file)?.translationsIn?.(spellings) ?? []),
    ...spellings.flatMap((spelling) => source.fileIn?.(spelling) ?? []),
    ...spellings.flatMap((spelling) => (split ? path.resolve(root, split.before + spelling + split.after) : [])),
  ];
}

/** How a path may spell the language, the most exact first. */
function spellingsOf(code: string): string[] {
  const { language, region, usualRegion } = parseLocale(code);
  const regional = ['-', '_', '-r'].map((joint) => `${language}${joint}${region ?? usualRegion}`);
  const exact = [code, code.replaceAll('_', '-'), code.replaceAll('-', '_')];
  const codes = [...exact, ...(region ? [...regional, language] : regional)];
  return unique([...codes.flatMap((one) => [one, one.toLowerCase()]), nameOfLanguage(language) ?? code]);
}

function parseLocale(code: string): { language: string; region?: string; usualRegion?: string } {
  try {
    const locale = new Intl.Locale(code.replaceAll('_', '-'));
    return { language: locale.language, region: locale.region, usualRegion: locale.maximize().region };
  } catch {
    throw new UserError(`"${code}" is not a language's code.`, 'Give --locale a code such as de or pt-BR, or pseudo.');
  }
}
