import { existsSync } from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../shared/errors.ts';
import { displayPath, firstExisting } from '../shared/files.ts';
import { settingsSchema, type Settings } from './schema.ts';

const NAMES = ['ts', 'mts', 'js', 'mjs', 'cjs'].map((extension) => `story-context.config.${extension}`);

/** The flags that override settings. Their paths are relative to `cwd`. */
export interface Overrides {
  cwd?: string;
  config?: string;
  configDir?: string;
  out?: string;
  crowdinConfig?: string;
  identity?: string;
  branch?: string;
  workers?: number;
  explore?: boolean;
}

export async function importConfigFile(file: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  try {
    return await createJiti(file, { moduleCache: false }).import(file, { default: true });
  } catch (error) {
    throw new UserError(`${displayPath(file)} could not be loaded: ${messageOf(error)}`, 'Correct the file.');
  }
}

export async function loadSettings({ cwd = process.cwd(), ...flags }: Overrides = {}): Promise<Settings> {
  const file = flags.config ? path.resolve(cwd, flags.config) : firstExisting(cwd, NAMES);
  if (file && !existsSync(file))
    throw new UserError(`There is no ${displayPath(file)}.`, 'Check the path given to --config.');

  const parsed = settingsSchema.safeParse(file ? await importConfigFile(file) : {});
  if (!parsed.success) {
    const problems = parsed.error.issues.map(
      (issue) => `  ${issue.path.join('.') || 'the default export'}: ${issue.message}`,
    );
    throw new UserError(
      [`${displayPath(file ?? cwd)} has a bad setting:`, ...problems].join('\n'),
      'Correct it. With defineConfig() around the settings, your editor lists the valid ones.',
    );
  }

  const settings = parsed.data;
  const root = file ? path.dirname(file) : cwd;
  const fromRoot = (setting: string): string => path.resolve(root, setting);
  const fromFlag = (flag?: string): string | undefined => flag && path.resolve(cwd, flag);
  return {
    ...settings,
    root,
    identityFile: fromFlag(flags.identity),
    configDir: fromFlag(flags.configDir) ?? fromRoot(settings.configDir),
    out: fromFlag(flags.out) ?? fromRoot(settings.out),
    workers: flags.workers ?? settings.workers,
    explore: flags.explore ?? settings.explore,
    catalogs: settings.catalogs.map((catalog) => ({ ...catalog, file: fromRoot(catalog.file) })),
    linguiConfig: settings.linguiConfig && fromRoot(settings.linguiConfig),
    crowdin: {
      ...settings.crowdin,
      config: fromFlag(flags.crowdinConfig) ?? (settings.crowdin.config && fromRoot(settings.crowdin.config)),
      branch: flags.branch ?? settings.crowdin.branch,
    },
  };
}
