import type { TriedLanguage } from '../project/languages.ts';
import type { Inputs } from '../output/format.ts';
import { hashOfData } from '../shared/hash.ts';
import type { CatalogFiles } from './catalog-files.ts';

/** A hash of all that a language can have given a story with these inputs. Translations within the code count as code. */
export function versionOfTranslations(
  { language, translations }: TriedLanguage,
  { strings, allStrings }: Inputs,
  catalogFiles: CatalogFiles,
): string {
  if (language.origin === 'pseudo') return '';
  const lookups = strings.map(([library, namespace, key]) => translations.contentOf({ library, namespace, key }));
  // What was not read by key, or may not have been found by it, counts whole.
  const byKey = allStrings === undefined ? translations.files : [];
  return hashOfData([language.origin, lookups, catalogFiles.versionOf(language.locale, byKey)]);
}
