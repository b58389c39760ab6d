/** Which files we can read as catalogs, and what to say of the others. */
import path from 'node:path';
import { displayPath } from '../shared/files.ts';
import { some } from '../shared/words.ts';
import type { Omission } from './catalog.ts';

export const PO = /\.pot?$/i;
export const MODULE = /\.[cm]?[jt]s$/i;
export const TREE = /\.(?:json|ya?ml|[cm]?[jt]s)$/i;

/** Other formats that hold strings by key. Documents, such as Markdown, hold none that a story could show. */
const UNREAD_FORMATS: [RegExp, string][] = [
  [/\.[jt]sx$/i, 'JSX'],
  [/\.json5$/i, 'JSON5'],
  [/\.jsonc$/i, 'JSON with comments'],
  [/\.xli?f+$/i, 'XLIFF'],
  [/\.(?:xc)?strings(?:dict)?$/i, "Apple's .strings format"],
  [/\.ftl$/i, 'Fluent'],
  [/\.properties$/i, 'a .properties file'],
  [/\.(?:xml|resx)$/i, 'XML'],
  [/\.(?:arb|toml|csv|ini)$/i, 'a format of its own'],
];

export const isReadable = (file: string): boolean => PO.test(file) || TREE.test(file);

export function omissionsByFormat(files: string[]): Omission[] {
  const formatOf = (file: string): string | undefined => UNREAD_FORMATS.find(([pattern]) => pattern.test(file))?.[1];
  return [...Map.groupBy(files, (file) => formatOf(file) ?? path.extname(file)).values()].map((alike) => {
    const format = formatOf(alike[0] ?? '');
    return {
      cause: `${some(alike.map(displayPath))}: ${format ? `this is ${format}, and ` : ''}only JSON, YAML, PO, JavaScript and TypeScript can be read as a catalog.`,
      fix: 'If stories show its strings, keep them in one of those formats.',
      isUsual: !format,
    };
  });
}
