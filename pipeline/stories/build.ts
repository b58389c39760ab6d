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
import { findAngularTarget } from './angular.ts';

const LOG_LINES = 30;
const MAX_LOG = 1_000_000;
/** Nothing may be asked, reported, left running, or taken from a cache that knows nothing of our variables. */
const UNATTENDED = {
  STORYBOOK_DISABLE_TELEMETRY: '1',
  NG_CLI_ANALYTICS: 'false',
  NX_DAEMON: 'false',
  NX_SKIP_NX_CACHE: 'true',
  NX_NO_CLOUD: 'true',
};
/** Angular's builders refuse these. */
const ONLY_OF_CLI = ['--no-version-updates', '--exact-port'];

interface Installed {
  script: string;
  version: string;
}

/** The user's own copy of Storybook. */
export function findStorybook(settings: Settings): Installed {
  if (!existsSync(settings.configDir)) {
    throw new UserError(
      `There is no Storybook configuration at ${displayPath(settings.configDir)}.`,
      'Run the command in the folder that holds .storybook, name the folder with --config-dir, or pass a built Storybook with --storybook. For an app with no Storybook, use --url.',
    );
  }
  return findCommand(settings, 'storybook', 'storybook', 'Storybook');
}

function findCommand({ root, configDir }: Settings, name: string, command: string, title = name): Installed {
  const manifestFile = resolveFrom(configDir, `${name}/package.json`) ?? resolveFrom(root, `${name}/package.json`);
  if (!manifestFile)
    throw new UserError(`${title} is not installed in this project.`, "Install the project's dependencies.");
  const { bin, version } = JSON.parse(readFileSync(manifestFile, 'utf8')) as {
    bin: string | Record<string, string>;
    version: string;
  };
  return {
    script: path.join(path.dirname(manifestFile), typeof bin === 'string' ? bin : (bin[command] ?? '')),
    version,
  };
}

/** What Node is to run, where, and how a user would say that. */
function commandLine(
  settings: Settings,
  command: 'build' | 'dev',
  flags: string[],
): { args: string[]; cwd: string; typed: string } {
  const { script, version } = findStorybook(settings);
  const target = findAngularTarget(settings, command);
  if (!target) {
    const common = ['--config-dir', settings.configDir, '--disable-telemetry', '--quiet'];
    const args = [script, command, ...flags, ...common, ...(parseInt(version) >= 9 ? ['--preview-only'] : [])];
    return { args, cwd: settings.root, typed: `storybook ${command}` };
  }
  const { tool, name, workspace } = target;
  const own = [...flags.filter((flag) => !ONLY_OF_CLI.includes(flag)), '--quiet'];
  return {
    args: [findCommand(settings, ...tool).script, 'run', name, ...own],
    cwd: workspace,
    typed: `${tool[1]} run ${name}`,
  };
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
  const { args, cwd, typed } = commandLine(settings, command, flags);
  // A test runner's NODE_ENV=test would give another bundle than the one that gets deployed.
  const env = { ...environmentWithoutSecrets(), ...variables, ...UNATTENDED, NODE_ENV: 'production' };
  const child = spawn(process.execPath, args, { cwd, env, signal });
  let log = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-MAX_LOG)));

  const failure = (): UserError => {
    const lines = stripVTControlCharacters(log)
      .split('\n')
      .filter((line) => /\w/.test(line) && !/^\W*at (?:.*\)|\S+)$|^\W*\(?file:\/\//.test(line));
    return new UserError(
      `The Storybook ${command === 'dev' ? 'dev server' : command} failed:\n${lines.slice(-LOG_LINES).join('\n')}`,
      `Fix the error above. "npx ${typed}" shows the whole log.`,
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
