import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { hasCode, UserError } from '../shared/errors.ts';
import { relativePath } from '../shared/files.ts';

/** The working tree against the point where it branched from a ref. Git is run without a shell. */
export class GitComparison {
  private readonly top: string;
  private readonly base: string;

  constructor(folder: string, ref: string) {
    this.top = folder;
    const toTop = this.ask('rev-parse', '--show-cdup');
    if (toTop === undefined)
      throw new UserError(
        '--changed-since needs a git repository, and this is none.',
        'Run it in a clone, or leave the flag out.',
      );
    this.top = path.resolve(realpathSync(folder), toTop);

    const commit = this.ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
    const base = commit && this.ask('merge-base', commit, 'HEAD');
    if (!base) {
      const cause = commit ? `"${ref}" shares no history with HEAD` : `Git does not know the ref "${ref}"`;
      throw this.ask('rev-parse', '--is-shallow-repository') === 'true'
        ? new UserError(
            `${cause} in this shallow clone.`,
            'Fetch the history: "git fetch --unshallow", or fetch-depth: 0 in actions/checkout.',
          )
        : new UserError(`${cause}.`, 'Check its spelling, and fetch it if it is a remote branch.');
    }
    this.base = base;
  }

  /** Added, edited and removed files, committed or not. */
  changedFiles(): string[] {
    return [
      ...this.list('diff', '--name-only', '--no-renames', '-z', this.base, '--'),
      ...this.list('ls-files', '--others', '--exclude-standard', '-z'),
    ];
  }

  /** All files that git does not ignore. */
  sourceFiles(): string[] {
    return this.list('ls-files', '--cached', '--others', '--exclude-standard', '-z');
  }

  /** Undefined if the file did not exist then. */
  contentBefore(file: string): Buffer | undefined {
    return this.run('show', `${this.base}:${relativePath(this.top, file)}`);
  }

  private list(...args: string[]): string[] {
    const output = this.run(...args);
    if (!output) throw new UserError(`"git ${args[0]}" failed.`, 'Check the repository with "git status".');
    return output
      .toString()
      .split('\0')
      .filter(Boolean)
      .map((file) => path.join(this.top, file));
  }

  private ask(...args: string[]): string | undefined {
    return this.run(...args)
      ?.toString()
      .trim();
  }

  private run(...args: string[]): Buffer | undefined {
    try {
      return execFileSync('git', args, { cwd: this.top, stdio: ['ignore', 'pipe', 'ignore'], maxBuffer: Infinity });
    } catch (error) {
      if (hasCode(error, 'ENOENT'))
        throw new UserError('--changed-since needs git, which was not found.', 'Install git.');
      return undefined;
    }
  }
}
