/** Finds and reads the catalogs that a project's Lingui configuration describes. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { escapePath, globSync } from 'tinyglobby';
import { importConfigFile } from '../config/load.ts';
import type { Settings } from '../config/schema.ts';
import { isRecord } from '../shared/collections.ts';
import { messageOf, UserError } from '../shared/errors.ts';
import { displayPath, firstExisting, foldersUpFrom, readJsonIfValid, resolveFrom, toPosix } from '../shared/files.ts';
import { brokenFile, decode } from '../shared/text-file.ts';
import type { CatalogSource, Entry } from './catalog.ts';
import { parseCatalog } from './formats.ts';
import { decodePo, normalizeId, parsePo } from './po.ts';

type Parsed = Record<string, { message?: string; translation?: string; context?: string; obsolete?: boolean }>;

interface Formatter {
  catalogExtension: string;
  parse(content: string, context: { locale: string; sourceLocale: string; filename: string }): Parsed | Promise<Parsed>;
}

interface LinguiConfig {
  rootDir?: string;
  locales?: string[];
  sourceLocale?: string;
  format?: string | Formatter;
  catalogs?: { path: string }[];
}

export interface LinguiProject {
  sourceLocale: string;
  /** `namespace` is the catalog's `{name}`, or empty. */
  sources: CatalogSource[];
}

const CONFIG_NAMES = [
  ...['ts', 'js', 'mjs', 'cjs', 'mts'].map((extension) => `lingui.config.${extension}`),
  '.linguirc',
  '.linguirc.json',
];

/** Undefined if the project has no Lingui configuration. */
export async function loadLingui({ linguiConfig, configDir, root }: Settings): Promise<LinguiProject | undefined> {
  const file = linguiConfig ?? findLinguiConfig(path.dirname(configDir)) ?? findLinguiConfig(root);
  return file ? loadLinguiProject(file) : undefined;
}

/** The nearest configuration at or above a folder, within the repository. */
function findLinguiConfig(folder: string): string | undefined {
  for (const candidate of foldersUpFrom(folder)) {
    const manifest = path.join(candidate, 'package.json');
    const file = firstExisting(candidate, CONFIG_NAMES) ?? (configInManifest(manifest) && manifest);
    if (file || existsSync(path.join(candidate, '.git'))) return file;
  }
  return undefined;
}

function configInManifest(file: string): LinguiConfig | undefined {
  const manifest = path.basename(file) === 'package.json' && readJsonIfValid(file);
  return isRecord(manifest) && isRecord(manifest.lingui) ? manifest.lingui : undefined;
}

async function loadLinguiProject(configFile: string): Promise<LinguiProject> {
  const config = await loadConfig(configFile);
  const rootDir = path.resolve(path.dirname(configFile), config.rootDir ?? '.');
  const sourceLocale = config.sourceLocale || (config.locales?.[0] ?? 'en');
  const formatter = typeof config.format === 'object' ? config.format : undefined;
  const extension =
    formatter?.catalogExtension ?? (config.format === 'minimal' || config.format === 'lingui' ? '.json' : '.po');
  const parse = parserFor(extension, formatter, sourceLocale);

  const sources = (config.catalogs ?? [{ path: '<rootDir>/locale/{locale}/messages' }]).flatMap((catalog) => {
    const stem = toPosix(path.resolve(rootDir, catalog.path.replace('<rootDir>', '.')));
    const [before = '', ...rest] = (stem.replaceAll('{locale}', sourceLocale) + extension).split('{name}');
    const files =
      rest.length > 0
        ? globSync([before, ...rest].map(escapePath).join('*'), { absolute: true, cwd: rootDir })
        : [before];
    return files.sort().flatMap((found): CatalogSource[] => {
      const name = found.slice(before.length, rest.length > 0 ? found.indexOf(rest[0] ?? '', before.length + 1) : 0);
      const template = path.resolve(
        `${stem
          .replaceAll('{name}', name)
          .replace(/\/\{locale\}$/, '/messages')
          .replaceAll('{locale}/', '')}.pot`,
      );
      const file = [path.resolve(found), template].find((candidate) => existsSync(candidate));
      const fileIn = (locale: string): string =>
        path.resolve(stem.replaceAll('{name}', name).replaceAll('{locale}', locale) + extension);
      return file ? [{ file, template, keys: 'ids', namespace: name, parse, fileIn }] : [];
    });
  });
  return { sourceLocale, sources };
}

/** Lingui's own loader knows its defaults and old keys. A package manager may keep it below the CLI. */
async function loadConfig(file: string): Promise<LinguiConfig> {
  const folder = path.dirname(file);
  const cli = resolveFrom(folder, '@lingui/cli') ?? resolveFrom(folder, '@lingui/cli/api');
  const loader = (cli && resolveFrom(path.dirname(cli), '@lingui/conf')) ?? resolveFrom(folder, '@lingui/conf');
  if (!loader) return configInManifest(file) ?? ((await importConfigFile(file)) as LinguiConfig);
  try {
    const { getConfig } = (await import(pathToFileURL(loader).href)) as {
      getConfig: (options: object) => LinguiConfig;
    };
    return getConfig({ cwd: folder, configPath: file, skipValidation: true });
  } catch (error) {
    throw new UserError(
      `Lingui could not load ${displayPath(file)}: ${messageOf(error)}`,
      'Correct it, so that "lingui extract" runs.',
    );
  }
}

function parserFor(extension: string, formatter: Formatter | undefined, locale: string): CatalogSource['parse'] {
  const isPo = extension === '.po';
  if (!formatter) return isPo ? parsePo : (file, bytes) => fromJson(parseCatalog(file, bytes));

  return async (file, bytes) => {
    // Our own readers go first, for their errors name the line.
    const items = isPo ? parsePo(file, bytes) : extension === '.json' ? parseCatalog(file, bytes) : [];
    let parsed: Parsed;
    try {
      parsed = await formatter.parse((isPo ? decodePo : decode)(file, bytes), {
        locale,
        sourceLocale: locale,
        filename: file,
      });
    } catch (error) {
      throw brokenFile(file, undefined, `the project's Lingui formatter could not read it: ${messageOf(error)}`);
    }
    const current = Object.entries(parsed).filter(([, { obsolete }]) => !obsolete);
    if (!isPo)
      return current.map(([id, { translation, message }]) => ({
        key: id,
        path: [id],
        text: translation || (message ?? id),
      }));

    // The formatter knows the run-time ids, and only the file knows the msgids that Crowdin shows.
    const byMsgid = Map.groupBy(items, (item) => `${item.po?.msgctxt ?? ''}\0${item.po?.msgid}`);
    for (const [id, { message, context }] of current) {
      const item = byMsgid.get(`${context ?? ''}\0${message}`)?.[0];
      if (item && item.key !== normalizeId(id)) item.aliases = [...(item.aliases ?? []), id];
    }
    return items;
  };
}

/** In the `minimal` style an id holds its text. In the `lingui` style it holds a record. */
function fromJson(leaves: Entry[]): Entry[] {
  return [...Map.groupBy(leaves, ({ path }) => String(path?.[0]))].map(([id, fields]) => {
    const field = (name?: string): string | undefined => fields.find(({ path }) => path?.[1] === name)?.text;
    return { key: id, path: [id], text: field() || field('translation') || (field('message') ?? id) };
  });
}
