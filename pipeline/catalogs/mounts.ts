/** Where an `index.ts` puts the catalogs that it imports, which decides the keys that the app asks for. */
import path from 'node:path';
import { unique } from '../shared/collections.ts';
import { UserError } from '../shared/errors.ts';
import { firstExisting, foldersUpFrom, readIfPresent } from '../shared/files.ts';
import { decode } from '../shared/text-file.ts';
import type { CatalogSource } from './catalog.ts';
import { MODULE, readModule, type CatalogModule } from './module.ts';

const INDEXES = ['ts', 'js', 'mts', 'mjs'].map((extension) => `index.${extension}`);

/** Undefined for a file that is missing or broken. */
export function moduleIfValid(file: string): CatalogModule | undefined {
  try {
    const bytes = readIfPresent(file);
    return bytes && readModule(file, decode(file, bytes));
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Gives a `mount` to each source that a module of its language imports, and leaves out the modules that do only that. */
export function withMounts(sources: CatalogSource[]): CatalogSource[] {
  const indexes = sources.flatMap((source) =>
    foldersOfLanguage(source).flatMap((one) => firstExisting(one, INDEXES) ?? []),
  );
  const files = unique([...sources.map(({ file }) => file), ...indexes]);
  const byStem = new Map(files.flatMap((file) => [stemOf(file), file].map((name) => [name, file] as const)));
  const includers = new Map(
    files
      .filter((file) => MODULE.test(file))
      .flatMap((file) =>
        (moduleIfValid(file)?.includes ?? []).map(({ specifier, path: keys }) => {
          const target = path.resolve(path.dirname(file), specifier);
          return [byStem.get(target) ?? byStem.get(stemOf(target)), { file, keys }] as const;
        }),
      ),
  );

  const mountOf = (file: string, source: CatalogSource, seen: string[]): string[] => {
    const includer = seen.includes(file) ? undefined : includers.get(file);
    if (includer) return [...mountOf(includer.file, source, [...seen, file]), ...includer.keys];
    const top = foldersOfLanguage(source).at(-1) ?? stemOf(file);
    return path.relative(top, stemOf(file)).split(path.sep).filter(Boolean);
  };
  const onlyJoins = ({ file }: CatalogSource): boolean => {
    const { tree, includes = [] } = (MODULE.test(file) && moduleIfValid(file)) || {};
    return includes.length > 0 && !JSON.stringify(tree ?? {}).includes(':"');
  };
  return sources
    .filter((source) => !onlyJoins(source))
    .map((source) => (includers.has(source.file) ? { ...source, mount: mountOf(source.file, source, []) } : source));
}

/** What an import may call the file. */
const stemOf = (file: string): string => file.replace(/(?:[\\/]index)?\.(?:[cm]?[jt]s|json|ya?ml)$/, '');

/** From the file's own folder up to the one that is named after its language, if there is one. */
function foldersOfLanguage({ file, locale }: CatalogSource): string[] {
  const folders = foldersUpFrom(path.dirname(file));
  return folders.slice(0, folders.findIndex((folder) => path.basename(folder) === locale) + 1);
}
