/** Which branch and commit a project's folder is at. */
import { isRecord, memoized } from '../shared/collections.ts';
import { readJsonIfValid } from '../shared/files.ts';
import { askGit, repositoryOf } from '../shared/git.ts';
import type { Revision } from './format.ts';

/** CI services check out a commit and not a branch, and give the branch in one of these. */
const BRANCH_VARIABLES = [
  'GITHUB_REF_NAME',
  'CI_COMMIT_REF_NAME',
  'BITBUCKET_BRANCH',
  'BUILDKITE_BRANCH',
  'BUILD_SOURCEBRANCH',
  'CIRCLE_BRANCH',
  'BRANCH_NAME',
];
const USUAL_DEFAULTS = ['main', 'master', 'trunk'];
const DETACHED = 'HEAD';

export class Checkout {
  readonly defaultBranch: string;
  /** Undefined outside a repository. */
  readonly branch: string | undefined;
  private readonly root: string;

  constructor({ root, defaultBranch }: { root: string; defaultBranch?: string }) {
    this.root = root;
    const isRepository = repositoryOf(root) !== undefined;
    this.defaultBranch = defaultBranch ?? (isRepository ? this.findDefaultBranch() : 'main');
    this.branch = isRepository ? this.findBranch() : undefined;
  }

  /** The code that is checked out, as of now. */
  revision(): Revision {
    const { branch } = this;
    const date = new Date().toISOString();
    const id = branch && this.git('rev-parse', '--verify', 'HEAD');
    if (!id) return { date, branch };
    const base = this.git('merge-base', id, `refs/remotes/${this.remoteOf(branch)}/${branch}`) ?? id;
    return { date, branch, commit: { id, date: this.dateOf(id), baseDate: this.dateOf(base) } };
  }

  /** Whether the commit holds all that its branch has. Undefined if the remote could not be asked. */
  isUpToDate(commit: string, branch: string): boolean | undefined {
    const tips = [...this.knownTipsOf(branch), this.remoteTipOf(branch)];
    if (tips.some((tip) => tip && !this.isAncestor(tip, commit))) return false;
    return tips.includes(undefined) ? undefined : true;
  }

  /** Empty if there is no remote, or it lacks the branch. This is the only use of the network. */
  private readonly remoteTipOf = memoized((branch) =>
    this.git('remote') === ''
      ? ''
      : this.git('ls-remote', '--', this.remoteOf(branch), `refs/heads/${branch}`)?.replace(/\s.*/s, ''),
  );

  private readonly knownTipsOf = memoized((branch) =>
    [`refs/heads/${branch}`, `refs/remotes/${this.remoteOf(branch)}/${branch}`].flatMap(
      (ref) => this.git('rev-parse', '--verify', ref) ?? [],
    ),
  );

  private readonly remoteOf = memoized((branch) => this.git('config', `branch.${branch}.remote`) ?? 'origin');

  private findDefaultBranch(): string {
    return (
      process.env.CI_DEFAULT_BRANCH ??
      defaultBranchOnGitHub() ??
      this.git('symbolic-ref', 'refs/remotes/origin/HEAD')?.replace('refs/remotes/origin/', '') ??
      USUAL_DEFAULTS.find((name) => this.knownTipsOf(name).length > 0) ??
      // A repository that has no remote may call its one line of work anything.
      (this.git('remote') === '' ? this.git('branch', '--show-current') || 'main' : 'main')
    );
  }

  private findBranch(): string {
    const current = this.git('branch', '--show-current');
    if (current) return current;
    if (this.knownTipsOf(this.defaultBranch).some((tip) => this.isAncestor('HEAD', tip))) return this.defaultBranch;
    const given = BRANCH_VARIABLES.map((name) => process.env[name]).find(Boolean);
    return given?.replace(/^refs\/heads\//, '') ?? DETACHED;
  }

  private isAncestor(older: string, newer: string): boolean {
    return this.ancestryOf(older)(newer);
  }

  /** An upload asks about the same two commits for each screenshot. */
  private readonly ancestryOf = memoized((older) =>
    memoized((newer) => this.git('merge-base', '--is-ancestor', older, newer) !== undefined),
  );

  private dateOf(commit: string): string {
    const seconds = this.git('show', '--no-patch', '--no-show-signature', '--format=%ct', commit);
    return new Date(1000 * Number(seconds ?? 0)).toISOString();
  }

  private git(...args: string[]): string | undefined {
    return askGit(this.root, ...args);
  }
}

/** GitHub's checkout has no `origin/HEAD`, but the event that started the workflow names the branch. */
function defaultBranchOnGitHub(): string | undefined {
  const event = readJsonIfValid(process.env.GITHUB_EVENT_PATH ?? '');
  const name = isRecord(event) && isRecord(event.repository) && event.repository.default_branch;
  return typeof name === 'string' ? name : undefined;
}
