import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom } from './files.ts';

const TIMEOUT = 10_000;
/** A command that needs a password fails, and does not ask for one. */
const NO_PROMPTS = {
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  SSH_ASKPASS: 'false',
  SSH_ASKPASS_REQUIRE: 'force',
};

/** What a short git command prints. Undefined if it fails, or git is not installed. */
export function askGit(folder: string, ...args: string[]): string | undefined {
  const env = { ...process.env, ...NO_PROMPTS };
  const { status, stdout } = spawnSync('git', args, { cwd: folder, env, encoding: 'utf8', timeout: TIMEOUT });
  return status === 0 ? stdout.trim() : undefined;
}

/** The top folder of the repository that holds `folder`, if one does. */
export const repositoryOf = (folder: string): string | undefined =>
  foldersUpFrom(folder).find((parent) => existsSync(path.join(parent, '.git')));
