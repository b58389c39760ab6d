/** Reads `crowdin.yml` as Crowdin's CLI does. */
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { parse as parseDotenv } from 'dotenv';
import * as z from 'zod';
import type { Settings } from '../../config/schema.ts';
import { isRecord } from '../../shared/collections.ts';
import { firstExisting } from '../../shared/files.ts';
import { brokenFile, parseYaml, readText } from '../../shared/text-file.ts';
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
  credential(name: Credential): string | undefined;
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
      dest: z.string().trim().nullish(),
    }),
    { error: 'expected a list of source files' },
  ),
});

/** Undefined if the project has no Crowdin configuration. */
export function readCrowdinConfig({ root, crowdin }: Settings, identityFile?: string): CrowdinConfig | undefined {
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
  const identity = identityPath ? readMap(identityPath) : {};
  const environment = { ...readDotenv(root, '.env'), ...readDotenv(root, '.env.local'), ...process.env };
  const credential = (name: Credential): string | undefined => {
    const valuesIn = (map: Record<string, unknown>): unknown[] => [environment[String(map[`${name}_env`])], map[name]];
    const values = [...valuesIn(identity), ...valuesIn(config), environment[VARIABLES[name]]];
    return values
      .map((value) => (typeof value === 'string' || typeof value === 'number' ? String(value).trim() : ''))
      .find(Boolean);
  };

  const basePath = path.resolve(
    path.dirname(file),
    (credential('base_path') ?? '.').replace(/^~(?=$|[\\/])/, homedir()),
  );
  const options = {
    basePath,
    preserveHierarchy: parsed.data.preserve_hierarchy ?? false,
    includeHidden: parsed.data.settings?.ignore_hidden_files === false,
  };
  if (!options.preserveHierarchy && parsed.data.files.some(({ dest }) => dest)) {
    throw brokenFile(file, undefined, '"dest" works only with preserve_hierarchy.', 'Add "preserve_hierarchy: true".');
  }
  return {
    file,
    sources: parsed.data.files.flatMap((group) => expandSources(group, options)),
    credential,
    variableFor: (name) => z.string().catch(VARIABLES[name]).parse(config[`${name}_env`]),
  };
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
