import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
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
const MAX_LOG = 1_000_000;

/** The user's own copy of Storybook. */
export function findStorybook({ root, configDir }: Settings): { script: string; version: string } {
  if (!existsSync(configDir)) {
    throw new UserError(
      `There is no Storybook configuration at ${displayPath(configDir)}.`,
      'Run the command in the folder that holds .storybook, name the folder with --config-dir, or pass a built Storybook with --storybook. For an app with no Storybook, use --url.',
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

interface Started {
  child: ChildProcessWithoutNullStreams;
  /** For when it has ended too soon. It quotes the end of the log. */
  failure: () => UserError;
}

/** Starts the user's Storybook command, for the preview alone. */
export function startStorybook(
  settings: Settings,
  [command, ...flags]: ['build' | 'dev', ...string[]],
  variables: Record<string, string>,
  signal: AbortSignal,
): Started {
  const { script, version } = findStorybook(settings);
  const common = ['--config-dir', settings.configDir, '--disable-telemetry', '--quiet'];
  const child = spawn(
    process.execPath,
    [script, command, ...flags, ...common, ...(parseInt(version) >= 9 ? ['--preview-only'] : [])],
    {
      cwd: settings.root,
      // A test runner's NODE_ENV=test would give another bundle than the one that gets deployed.
      env: { ...environmentWithoutSecrets(), ...variables, NODE_ENV: 'production', STORYBOOK_DISABLE_TELEMETRY: '1' },
      signal,
    },
  );
  let log = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-MAX_LOG)));

  const failure = (): UserError => {
    const lines = stripVTControlCharacters(log)
      .split('\n')
      .filter((line) => /\w/.test(line) && !/^\W*at (?:.*\)|\S+)$|^\W*\(?file:\/\//.test(line));
    return new UserError(
      `The Storybook ${command === 'dev' ? 'dev server' : command} failed:\n${lines.slice(-LOG_LINES).join('\n')}`,
      `Fix the error above. "npx storybook ${command}" shows the whole log.`,
    );
  };
  return { child, failure };
}

/** Builds the user's Storybook into `folder`. */
export async function buildStorybook(
  settings: Settings,
  patterns: string[],
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const variables = { [OWN_BUILD_VARIABLE]: JSON.stringify(patterns.length > 0 ? patterns : ['*']) };
  const { child, failure } = startStorybook(settings, ['build', '--output-dir', folder], variables, signal);
  child.stdin.end();
  const [exitCode] = (await once(child, 'close')) as [number | null];
  if (exitCode !== 0 || !existsSync(path.join(folder, 'iframe.html'))) throw failure();
}
