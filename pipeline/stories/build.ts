import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { OWN_BUILD_VARIABLE } from '../shared/addon-signals.ts';
import type { Settings } from '../config/schema.ts';
import { UserError } from '../shared/errors.ts';
import { displayPath, resolveFrom } from '../shared/files.ts';
import { environmentWithoutSecrets } from '../shared/secrets.ts';

const LOG_LINES = 30;

/** The user's own copy of Storybook. */
export function findStorybook({ root, configDir }: Settings): { script: string; version: string } {
  if (!existsSync(configDir)) {
    throw new UserError(
      `There is no Storybook configuration at ${displayPath(configDir)}.`,
      'Run the command in the folder that holds .storybook, name the folder with --config-dir, or pass a built Storybook with --storybook.',
    );
  }
  const manifestFile = resolveFrom(configDir, 'storybook/package.json') ?? resolveFrom(root, 'storybook/package.json');
  if (!manifestFile)
    throw new UserError('Storybook is not installed in this project.', "Install the project's dependencies.");
  const { bin, version } = JSON.parse(readFileSync(manifestFile, 'utf8')) as {
    bin: string | { storybook: string };
    version: string;
  };
  return { script: path.join(path.dirname(manifestFile), typeof bin === 'string' ? bin : bin.storybook), version };
}

/** Builds the user's Storybook into `folder`. */
export async function buildStorybook(
  settings: Settings,
  patterns: string[],
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const { root, configDir } = settings;
  const { script, version } = findStorybook(settings);
  const flags = ['--config-dir', configDir, '--output-dir', folder, '--disable-telemetry', '--quiet'];
  const build = spawn(
    process.execPath,
    [script, 'build', ...flags, ...(parseInt(version) >= 9 ? ['--preview-only'] : [])],
    {
      cwd: root,
      env: {
        ...environmentWithoutSecrets(),
        [OWN_BUILD_VARIABLE]: JSON.stringify(patterns.length > 0 ? patterns : ['*']),
        // A test runner's NODE_ENV=test would give another bundle than the one that gets deployed.
        NODE_ENV: 'production',
        STORYBOOK_DISABLE_TELEMETRY: '1',
      },
      stdio: ['ignore', 'pipe', 'pipe'],
      signal,
    },
  );
  let log = '';
  for (const stream of [build.stdout, build.stderr]) stream.on('data', (chunk: Buffer) => (log += chunk.toString()));

  const [exitCode] = (await once(build, 'close')) as [number | null];
  if (exitCode === 0 && existsSync(path.join(folder, 'iframe.html'))) return;
  const lines = stripVTControlCharacters(log)
    .split('\n')
    .filter((line) => /\w/.test(line) && !/^\W*at (?:.*\)|\S+)$|^\W*\(?file:\/\//.test(line));
  throw new UserError(
    `The Storybook build failed:\n${lines.slice(-LOG_LINES).join('\n')}`,
    'Fix the error above. "npx storybook build" shows the whole log.',
  );
}
