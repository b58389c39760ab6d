import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const REPOSITORY = path.resolve(import.meta.dirname, '../..');
export const CLI = path.join(REPOSITORY, 'dist/cli.js');
/** Storybook's command, relative to a project. */
export const STORYBOOK = 'node_modules/storybook/dist/bin/dispatcher.js';

export type Files = Record<string, string | Uint8Array | object>;
type Environment = Record<string, string | undefined>;

export interface Run {
  code: number | null;
  stdout: string;
  stderr: string;
}

export async function finish(child: ChildProcessWithoutNullStreams): Promise<Run> {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text: string) => (output[name] += text));
  const [code] = (await once(child, 'close')) as [number | null];
  return { code, ...output };
}

/** The environment of a child that must not find the machine's Crowdin credentials, or the branch that CI is on. */
export function withoutCredentials(): Environment {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:CROWDIN_|FORCE_COLOR|VITEST|GITHUB_|CI_|GIT_)/.test(name)),
  );
}

/** A user's project in a temporary folder. */
export class Project {
  readonly root: string;

  constructor(files: Files = {}, name = 'project') {
    this.root = path.join(realpathSync(mkdtempSync(path.join(tmpdir(), 'story-context-test-'))), name);
    this.write({ 'package.json': { type: 'module', private: true }, 'identity.yml': '{}', ...files });
  }

  /** Lends it this repository's packages, and this package itself. */
  withPackages(): this {
    mkdirSync(this.path('node_modules'), { recursive: true });
    for (const name of readdirSync(path.join(REPOSITORY, 'node_modules')).filter((entry) => !entry.startsWith('.'))) {
      symlinkSync(path.join(REPOSITORY, 'node_modules', name), this.path('node_modules', name));
    }
    symlinkSync(REPOSITORY, this.path('node_modules/storybook-translation-context'));
    return this;
  }

  copy(folder: string, to = '.'): this {
    cpSync(path.resolve(REPOSITORY, folder), this.path(to), { recursive: true });
    return this;
  }

  path(...parts: string[]): string {
    return path.resolve(this.root, ...parts);
  }

  write(files: Files): this {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(file)), { recursive: true });
      writeFileSync(
        this.path(file),
        typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2),
      );
    }
    return this;
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  edit(file: string, from: string, to: string): this {
    if (!this.read(file).includes(from)) throw new Error(`${file} does not hold ${from}`);
    return this.write({ [file]: this.read(file).replace(from, to) });
  }

  spawn(command: string, args: string[], env: Environment = {}): ChildProcessWithoutNullStreams {
    return spawn(command, args, { cwd: this.root, env: { ...withoutCredentials(), ...env } });
  }

  /** Starts our command. It always gets the project's own identity, never the machine's. */
  start(args: string[], env?: Environment): ChildProcessWithoutNullStreams {
    const identity = /^[a-z]/.test(args[0] ?? '') ? ['--identity', this.path('identity.yml')] : [];
    return this.spawn(process.execPath, [CLI, ...args, ...identity], env);
  }

  cli(args: string[], env?: Environment): Promise<Run> {
    return finish(this.start(args, env));
  }

  /** Runs a program that must succeed. */
  async must(command: string, args: string[], env?: Environment): Promise<Run> {
    const run = await finish(this.spawn(command, args, env));
    if (run.code !== 0)
      throw new Error(`${command} ${args.join(' ')} exited with ${run.code}:\n${run.stdout}${run.stderr}`);
    return run;
  }

  /** Builds the Storybook as its owner would, into `storybook-static`. */
  async buildStorybook(): Promise<this> {
    await this.must(process.execPath, [STORYBOOK, 'build', '--quiet', '--preview-only', '--disable-telemetry'], {
      NODE_ENV: 'production',
    });
    return this;
  }

  remove(): void {
    rmSync(path.dirname(this.root), { recursive: true, force: true });
  }
}

export const storybookMain = (more = ''): string =>
  `export default { stories: ['../src/**/*.stories.jsx'], addons: ['storybook-translation-context'], framework: '@storybook/react-vite', ${more} };`;
