/** Works out which files are the source catalogs, and which namespace each one is. */
import path from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import type { Settings } from '../config/schema.ts';
import { unique, uniqueBy } from '../shared/collections.ts';
import { UserError, type Omission } from '../shared/errors.ts';
import { displayPath, readIfPresent, relativePath } from '../shared/files.ts';
import { some } from '../shared/words.ts';
import type { CatalogSource } from './catalog.ts';
import { findCompiledJson, findCompiledModule } from './compiled.ts';
import { formatOf, omissionsByFormat, parseCatalog } from './formats.ts';
import type { LinguiProject } from './lingui.ts';
import { isLocale, splitAtLocale } from '../shared/locales.ts';
import { MODULE } from './module.ts';
import { moduleIfValid, withMounts } from './mounts.ts';
import { parsePo, PO, withLibraryKeys } from './po.ts';
import { withRecordsFolded } from './records.ts';
import { inUsualFolders, namesakesOf, USUAL_FOLDERS } from './search.ts';

export interface Discovery {
  sourceLocale: string;
  sources: CatalogSource[];
  /** The same catalogs in the other languages. */
  translations: { file: string; locale: string }[];
}

/** @param listed The files that go to the translation service, or undefined if the project lists none. */
export function findSources(
  settings: Settings,
  lingui: LinguiProject | undefined,
  listed: string[] | undefined,
): { sources: CatalogSource[]; omissions: Omission[] } {
  const { root, sourceLocale } = settings;
  const known = new Set(lingui?.sources.flatMap(({ file, template }) => [file, template]));
  const declared = settings.catalogs.map(({ file }) => file);
  const [refusal] = omissionsByFormat(declared.filter((file) => !known.has(file) && !formatOf(file)));
  if (refusal) throw new UserError(`The catalogs setting names ${refusal.cause}`, refusal.fix);

  const files = unique([...declared, ...(listed ?? inUsualFolders(settings))]).filter((file) => !known.has(file));
  const pos = files.filter((file) => PO.test(file) && (declared.includes(file) || isLinguis(file, lingui)));
  const code = files.filter((file) => !declared.includes(file) && isOtherCode(file));
  const trees = files.filter((file) => formatOf(file) && !PO.test(file) && !code.includes(file));
  const sources = [
    ...nameLinguiCatalogs([
      ...(lingui?.sources ?? []),
      ...pos.map((file) => ({ file, keys: 'ids' as const, namespace: '', parse: parsePo })),
    ]),
    ...withMounts(trees.map((file) => treeCatalog(file, root, sourceLocale))),
  ].map((source) => withSetting(forAnyLibrary(source), settings));

  const omissions = omissionsByFormat(files.filter((file) => !formatOf(file)));
  if (code.length > 0)
    omissions.push({
      cause: `${some(code.map(displayPath))}: skipped, as this code exports no object of texts.`,
      fix: 'If stories show its strings, export them as one object literal.',
    });
  const foreign = files.filter((file) => PO.test(file) && !pos.includes(file));
  if (foreign.length > 0)
    omissions.push({
      cause: `${some(foreign.map(displayPath))}: skipped, as nothing says that Lingui uses this PO file.`,
      fix: 'If stories show its strings, name it in the catalogs setting.',
    });
  return { sources: withCompiledFiles(sources, settings), omissions };
}

/** Nothing says which library reads a PO file. */
const forAnyLibrary = (source: CatalogSource): CatalogSource => ({
  ...source,
  parse: async (file, bytes) => (await source.parse(file, bytes)).map(withLibraryKeys),
});

function withSetting(source: CatalogSource, { catalogs }: Settings): CatalogSource {
  const declared = catalogs.filter(({ file }) => file === source.file || file === source.template);
  if (!declared[0]) return source;
  return { ...source, declared, namespace: declared[0].namespace, unnamed: false };
}

export function discoveryOf(sources: CatalogSource[], { root, sourceLocale: preferred }: Settings): Discovery {
  const localePaths = filesOf(sources).flatMap((file) => splitAtLocale(relativePath(root, file), preferred) ?? []);
  const translations = localePaths.flatMap(({ before, locale: own, after }) =>
    globSync(`${escapePath(before).replace(/\\\./g, '.')}*${escapePath(after)}`, { cwd: root })
      .map((file) => ({ file: path.resolve(root, file), locale: file.slice(before.length, -after.length) }))
      .filter(
        ({ file, locale }) => locale !== own && isLocale(locale) && !sources.some((source) => source.file === file),
      ),
  );
  return {
    sourceLocale: preferred ?? localePaths[0]?.locale ?? 'en',
    sources,
    translations: uniqueBy(translations, ({ file }) => file).sort((a, b) => (a.file < b.file ? -1 : 1)),
  };
}

export const filesOf = (sources: CatalogSource[]): string[] =>
  sources.flatMap(({ file, compiledFile }) => (compiledFile ? [file, compiledFile] : file));

/** The compiled files that a search has found are no catalogs themselves. */
function withCompiledFiles(sources: CatalogSource[], settings: Settings): CatalogSource[] {
  const jsonFiles = namesakesOf(filesOf(sources), settings);
  const completed = sources.map((source) => ({
    ...source,
    compiledFile: source.keys === 'ids' ? findCompiledModule(source.file) : findCompiledJson(source.file, jsonFiles),
  }));
  const compiledFiles = new Set(completed.map(({ compiledFile }) => compiledFile));
  return completed.filter(({ file }) => !compiledFiles.has(file));
}

/** A broken module may be a catalog, and gets its error when it is read. */
function isOtherCode(file: string): boolean {
  const module = MODULE.test(file) ? moduleIfValid(file) : undefined;
  return module !== undefined && !module.tree;
}

/** A project may also send its server's PO files to be translated. */
function isLinguis(file: string, lingui: LinguiProject | undefined): boolean {
  return (!lingui && /\.po$/i.test(file)) || (readIfPresent(file)?.includes('lingui') ?? false);
}

/** `en/common.json` and `common/en.json` are both "common". A lone `en.json` does not say. */
function treeCatalog(file: string, root: string, preferred: string | undefined): CatalogSource {
  const parse: CatalogSource['parse'] = (name, bytes) => withRecordsFolded(parseCatalog(name, bytes));
  const split = splitAtLocale(relativePath(root, file), preferred);
  const source = { file, keys: 'paths' as const, locale: split?.locale, parse };
  if (!split) return { ...source, namespace: path.parse(file).name, unnamed: true };
  const after = split.after.replace(/\.\w+$/, '').slice(1);
  if (after) return { ...source, namespace: after };
  const before = path.posix.basename(split.before.slice(0, -1));
  const isUsual = !before || USUAL_FOLDERS.includes(before);
  return { ...source, namespace: isUsual ? 'translation' : before, unnamed: true };
}

/** One catalog is "messages". Each of several has its `{name}`, else the folder that tells it from the others. */
function nameLinguiCatalogs(sources: CatalogSource[]): CatalogSource[] {
  if (sources.length === 1) return sources.map((source) => ({ ...source, namespace: 'messages' }));
  const partsOf = ({ file }: CatalogSource): string[] => file.replace(/\.\w+$/, '').split(path.sep);
  return sources.map((source) => {
    const parts = partsOf(source);
    const rivals = sources.filter((other) => other !== source).map(partsOf);
    const telling =
      parts.find((part) => rivals.every((rival) => !rival.includes(part))) ??
      parts.filter((part, index) => rivals.some((rival) => rival[index] !== part)).join('-');
    return { ...source, namespace: source.namespace || telling };
  });
}
