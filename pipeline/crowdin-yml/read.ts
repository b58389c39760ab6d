/** Reads `crowdin.yml` as Crowdin's CLI does. */
import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { parse as parseDotenv } from 'dotenv';
import * as z from 'zod';
import type { Settings } from '../config/schema.ts';
import { isRecord } from '../shared/collections.ts';
import { UserError, type Omission } from '../shared/errors.ts';
import { displayPath, firstExisting } from '../shared/files.ts';
import { repositoryOf } from '../shared/git.ts';
import { keepSecret } from '../shared/secrets.ts';
import { brokenFile, parseYaml, readText } from '../shared/text-file.ts';
import { withSlashes } from './patterns.ts';
import { expandSources, type SourceFile } from './source-files.ts';

const VARIABLES = {
  project_id: 'CROWDIN_PROJECT_ID',
  api_token: 'CROWDIN_PERSONAL_TOKEN',
  base_path: 'CROWDIN_BASE_PATH',
  base_url: 'CROWDIN_BASE_URL',
};

export type Credential = keyof typeof VARIABLES;

export interface CrowdinConfig {
  file: string;
  sources: SourceFile[];
  omissions: Omission[];
  credential(name: Credential): string | undefined;
  /** Where that value comes from, in words. */
  originOf(name: Credential): string | undefined;
  /** The environment variable that would supply a credential. */
  variableFor(name: Credential): string;
}

const flag = z.union([z.boolean(), z.literal([0, 1]).transform(Boolean), z.stringbool()], {
  error: 'expected true or false',
});
const schema = z.object({
  preserve_hierarchy: flag.nullish(),
  settings: z.object({ ignore_hidden_files: flag.nullish() }).nullish(),
  files: z.array(
    z.object({
      source: z.string({ error: 'it has no "source" pattern' }).trim(),
      ignore: z.union([z.array(z.string()), z.string().transform((one) => [one])]).nullish(),
      translation: z.string().trim().nullish().catch(undefined),
      dest: z.string().trim().nullish(),
    }),
    { error: 'expected a list of source files' },
  ),
});

export const noConfigError = ({ root }: Settings): UserError =>
  new UserError(
    [
      `There is no crowdin.yml in ${root}. This would do, with your project's id and paths:`,
      'project_id: 123456',
      'files:',
      '  - source: /locales/en/*.json',
      '    translation: /locales/%two_letters_code%/%original_file_name%',
    ].join('\n'),
    'Write one, run the command beside it, or name it with --crowdin-config.',
  );

/** Undefined if the project has no Crowdin configuration. */
export function readCrowdinConfig({ root, crowdin, sourceLocale, identityFile }: Settings): CrowdinConfig | undefined {
  const file = crowdin.config ?? firstExisting(root, ['crowdin.yml', 'crowdin.yaml']);
  if (!file) return undefined;
  const config = readMap(file);
  const parsed = schema.safeParse(config);
  if (!parsed.success) {
    const problems = parsed.error.issues.map(({ path: [key, index, field], message }) =>
      typeof index === 'number'
        ? `item ${index + 1} of "files"${field === 'source' ? '' : ` (${String(field ?? '')})`}: ${message}`
        : `"${String(key)}": ${message}`,
    );
    throw brokenFile(file, undefined, `${problems.join('; ')}.`);
  }

  const identityPath = identityFile ?? firstExisting(homedir(), ['.crowdin.yml', '.crowdin.yaml']);
  const files = [...(identityPath ? [{ file: identityPath, map: readMap(identityPath) }] : []), { file, map: config }];
  const supplyOf = supplierOf(files, root);
  for (const { map } of files) keepSecret(process.env[String(map.api_token_env)]);

  const base = withSlashes(supplyOf('base_path')?.value ?? '.').replace(/^~(?=$|\/)/, homedir());
  const basePath = path.resolve(path.dirname(file), base);
  const hasDest = parsed.data.files.some(({ dest }) => dest);
  const options = {
    basePath,
    top: repositoryOf(basePath) ?? basePath,
    // The CLI refuses `dest` without it, so such a file is for a Git integration, where it is on by default.
    preserveHierarchy: parsed.data.preserve_hierarchy ?? hasDest,
    includeHidden: parsed.data.settings?.ignore_hidden_files === false,
    sourceLocale,
  };
  if (!options.preserveHierarchy && hasDest) {
    throw brokenFile(file, undefined, '"dest" works only with preserve_hierarchy.', 'Set "preserve_hierarchy: true".');
  }
  const groups = parsed.data.files.map((group) => expandSources(group, options));
  const noBase = {
    cause: `base_path leads to ${displayPath(basePath)}, which does not exist.`,
    fix: `Correct it in ${supplyOf('base_path')?.origin}. It is relative to the folder of ${path.basename(file)}.`,
  };
  return {
    file,
    sources: groups.flatMap(({ sources }) => sources),
    omissions: existsSync(basePath) ? groups.flatMap(({ omissions }) => omissions) : [noBase],
    credential: (name) => supplyOf(name)?.value,
    originOf: (name) => supplyOf(name)?.origin,
    variableFor: (name) => z.string().catch(VARIABLES[name]).parse(config[`${name}_env`]),
  };
}

interface Supply {
  value: string;
  origin: string;
}

/** @param files Strongest first. */
function supplierOf(
  files: { file: string; map: Record<string, unknown> }[],
  root: string,
): (name: Credential) => Supply | undefined {
  const environments = [
    { values: process.env, place: '' },
    ...['.env.local', '.env'].map((name) => ({ values: readDotenv(root, name), place: ` in ${name}` })),
  ];
  const supply = (value: unknown, origin: string): Supply[] => {
    const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
    return text ? [{ value: text, origin }] : [];
  };
  const fromVariable = (variable: string): Supply[] => {
    const found = environments.find(({ values }) => variable in values);
    return supply(found?.values[variable], `the variable ${variable}${found?.place}`);
  };
  return (name) =>
    [
      ...files.flatMap(({ file, map }) => [
        ...fromVariable(String(map[`${name}_env`])),
        ...supply(map[name], displayPath(file)),
      ]),
      ...fromVariable(VARIABLES[name]),
    ][0];
}

function readMap(file: string): Record<string, unknown> {
  const data = parseYaml(file, readText(file)) ?? {};
  if (!isRecord(data)) throw brokenFile(file, 1, 'expected keys with values.');
  return data;
}

function readDotenv(folder: string, name: string): Record<string, string> {
  const file = firstExisting(folder, [name]);
  // Python projects often have a folder of this name.
  return file && statSync(file).isFile() ? parseDotenv(readText(file)) : {};
}
