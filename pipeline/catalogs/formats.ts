/** Which files we can read as catalogs, and what to say of the others. */
import path from 'node:path';
import type { Omission } from '../shared/errors.ts';
import { displayPath } from '../shared/files.ts';
import { parseJson, parseYaml } from '../shared/text-file.ts';
import { some } from '../shared/words.ts';
import type { Parser } from './catalog.ts';
import { readModule } from './module.ts';
import { parsePo, PO } from './po.ts';
import { parseTree } from './tree.ts';

export interface Format {
  name: string;
  files: RegExp;
  parse: Parser;
}

const tree =
  (read: (file: string, text: string) => unknown): Parser =>
  (file, bytes) =>
    parseTree(file, bytes, read);

export const FORMATS: Format[] = [
  { name: 'JSON', files: /\.json$/i, parse: tree(parseJson) },
  { name: 'YAML', files: /\.ya?ml$/i, parse: tree((file, text) => parseYaml(file, text) ?? {}) },
  { name: 'PO', files: PO, parse: parsePo },
  { name: 'JavaScript', files: /\.[cm]?js$/i, parse: tree((file, text) => readModule(file, text).tree) },
  { name: 'TypeScript', files: /\.[cm]?ts$/i, parse: tree((file, text) => readModule(file, text).tree) },
];

export const formatOf = (file: string): Format | undefined => FORMATS.find(({ files }) => files.test(file));

/** The file must have one of the formats. */
export const parseCatalog: Parser = (file, bytes) => (formatOf(file) as Format).parse(file, bytes);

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

export function omissionsByFormat(files: string[]): Omission[] {
  const names = new Intl.ListFormat('en-GB').format(FORMATS.map(({ name }) => name));
  const unreadFormatOf = (file: string): string | undefined =>
    UNREAD_FORMATS.find(([pattern]) => pattern.test(file))?.[1];
  return [...Map.groupBy(files, (file) => unreadFormatOf(file) ?? path.extname(file)).values()].map((alike) => {
    const format = unreadFormatOf(alike[0] ?? '');
    return {
      cause: `${some(alike.map(displayPath))}: ${format ? `this is ${format}, and ` : ''}only ${names} can be read as a catalog.`,
      fix: 'If stories show its strings, keep them in one of those formats.',
      isUsual: !format,
    };
  });
}
