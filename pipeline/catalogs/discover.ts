/** Works out which files are the source catalogs, and which namespace each one is. */
import path from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import type { Settings } from '../config/schema.ts';
import { unique, uniqueBy } from '../shared/collections.ts';
import { readIfPresent, relativePath } from '../shared/files.ts';
import type { CatalogSource } from './catalog.ts';
import { findCompiled } from './compiled.ts';
import { findLinguiConfig, loadLinguiProject, type LinguiProject } from './lingui.ts';
import { isLocale, splitAtLocale } from './locales.ts';
import { parsePo } from './po.ts';
import { parseTree } from './tree.ts';

export interface Discovery {
  sourceLocale: string;
  sources: CatalogSource[];
  /** The same catalogs in the other languages. */
  translations: { file: string; locale: string }[];
}

const PO = /\.pot?$/i;
const TREE = /\.(?:json|ya?ml)$/i;
const USUAL_FOLDERS = '{locales,locale,i18n,lang,languages,translations}';

/** @param listed The files that go to the translation service, or undefined if the project lists none. */
export async function discoverCatalogs(settings: Settings, listed: string[] | undefined): Promise<Discovery> {
  const { root } = settings;
  const linguiConfig =
    settings.linguiConfig ?? findLinguiConfig(path.dirname(settings.configDir)) ?? findLinguiConfig(root);
  const lingui = linguiConfig ? await loadLinguiProject(linguiConfig) : undefined;
  const preferred = settings.sourceLocale ?? lingui?.sourceLocale;

  const known = new Set(lingui?.sources.flatMap(({ file, template }) => [file, template]));
  const files = unique([
    ...settings.catalogs.map(({ file }) => file),
    ...(listed ?? inUsualFolders(settings, preferred)),
  ]);
  const others = files.filter((file) => !known.has(file));
  const pos = others.filter((file) => PO.test(file) && isLinguis(file, lingui));
  const sources = [
    ...nameLinguiCatalogs([
      ...(lingui?.sources ?? []),
      ...pos.map((file) => ({ file, library: 'lingui' as const, namespace: '', parse: parsePo })),
    ]),
    ...others.filter((file) => TREE.test(file)).map((file) => i18nextCatalog(file, root, preferred)),
  ].map((source) => {
    const setting = settings.catalogs.find(({ file }) => file === source.file);
    const compiledFile = source.library === 'lingui' ? findCompiled(source.file) : undefined;
    return { ...source, compiledFile, ...(setting && { ...setting, unnamed: false }) };
  });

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

function inUsualFolders({ root, out }: Settings, locale = 'en'): string[] {
  const patterns = [`**/${USUAL_FOLDERS}/${escapePath(locale)}{.,/**/*.}{json,yaml,yml}`];
  const ignore = ['**/{node_modules,dist,build,out,coverage,storybook-static}/**', escapePath(relativePath(root, out))];
  return globSync(patterns, { cwd: root, absolute: true, ignore, deep: 7 })
    .map((file) => path.resolve(file))
    .sort();
}

/** A project may also send its server's PO files to be translated. */
function isLinguis(file: string, lingui: LinguiProject | undefined): boolean {
  return (!lingui && /\.po$/i.test(file)) || (readIfPresent(file)?.includes('lingui') ?? false);
}

/** `en/common.json` and `common/en.json` are both "common". A lone `en.json` does not say. */
function i18nextCatalog(file: string, root: string, preferred: string | undefined): CatalogSource {
  const source = { file, library: 'i18next' as const, parse: parseTree };
  const split = splitAtLocale(relativePath(root, file), preferred);
  if (!split) return { ...source, namespace: path.parse(file).name, unnamed: true };
  const after = split.after.replace(TREE, '').slice(1);
  if (after) return { ...source, namespace: after };
  const before = path.posix.basename(split.before.slice(0, -1));
  const isUsual = !before || USUAL_FOLDERS.slice(1, -1).split(',').includes(before);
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
