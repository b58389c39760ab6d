/** Decides whether what we hold is newer than a screenshot in Crowdin. Each objection is a reason for the user to read. */
import type { Checkout } from '../../output/checkout.ts';
import type { Revision } from '../../output/format.ts';
import { memoized } from '../../shared/collections.ts';
import type { RemoteScreenshot } from '../client/api.ts';
import { branchName } from '../client/credentials.ts';
import { wasRetagged } from './ownership.ts';
import { isAsWeLeftIt, type LogEntry, type UploadLog } from './upload-log.ts';

export interface RunContext {
  checkout: Checkout;
  /** The Crowdin branch, and whether it was named for this run alone. */
  crowdinBranch?: { name: string; isFromFlag: boolean };
  /** When the `shoot` of this very run began. */
  shotSince?: string;
  /** The i18n libraries of which the last `shoot` could record nothing. */
  unhooked?: string[];
}

const OLDER_CAPTURE = 'changed in Crowdin after this folder last checked the story. Run shoot first';
const OLDER_COMMIT = 'Crowdin has a newer state than this commit. Pull, then run sync';

const isBefore = (earlier: string, later: string): boolean => Date.parse(earlier) < Date.parse(later);

export class Permissions {
  constructor(
    private readonly log: UploadLog,
    private readonly context: RunContext,
  ) {}

  /** Why code of this revision may not replace, retag or delete the screenshot, if it may not. */
  objectionToChanging(remote: RemoteScreenshot, revision: Revision): string | undefined {
    return this.objectionToRun(revision) ?? this.objectionOfAge(remote, revision);
  }

  /** Why the screenshot may be newer than the revision, if it may. */
  private objectionOfAge(remote: RemoteScreenshot, revision: Revision): string | undefined {
    const entry = this.log.entryOf(remote);
    const { commit } = revision;
    // As when last week's CI job is run again, and restores today's cache.
    const isFromLaterCommit = commit && entry?.committedAt && isBefore(commit.date, entry.committedAt);
    if (isFromLaterCommit && !this.isUpToDate(revision)) return OLDER_COMMIT;
    if (entry && this.isUntouched(remote)) return undefined;

    if (!this.wasCheckedAfter(remote.updatedAt, revision, entry)) return OLDER_CAPTURE;
    if (!commit || !isBefore(commit.baseDate, remote.updatedAt)) return undefined;
    // The write is later than our commit. It came from a later commit, or else from somebody's working copy.
    return (this.isUpToDate(revision) ?? process.env.CI) ? undefined : OLDER_COMMIT;
  }

  /** A screenshot that we uploaded is gone: a person deleted it, or a run that knows its story to be gone. */
  objectionToRestoring(entry: LogEntry, revision: Revision, all: RemoteScreenshot[]): string | undefined {
    if (all.length === 0) return undefined;
    if (this.isUpToDate(revision) === false) return OLDER_COMMIT;
    const isOutdatedBy = (other: RemoteScreenshot): boolean =>
      !this.isUntouched(other) && !this.wasCheckedAfter(other.updatedAt, revision, entry);
    return all.some(isOutdatedBy) ? OLDER_CAPTURE : undefined;
  }

  private objectionToRun({ branch }: Revision): string | undefined {
    const { checkout, unhooked = [] } = this.context;
    if (unhooked.length > 0) return `the messages of ${unhooked.join(' and ')} were not recorded`;
    const other = [checkout.branch, branch].find((one) => one !== undefined && !this.ownsScreenshots(one));
    return (
      other &&
      `the git branch "${other}" only adds screenshots, as it is not "${checkout.defaultBranch}". ` +
        'Name a Crowdin branch with --branch, or set defaultBranch'
    );
  }

  /** The git branch `feat/x` owns those of the Crowdin branch `feat.x`, but never those of `[owner.repo] main`. */
  private ownsScreenshots(gitBranch: string): boolean {
    const { checkout, crowdinBranch } = this.context;
    if (gitBranch === checkout.defaultBranch) return true;
    if (!crowdinBranch) return false;
    const isNamedAfter = (branch: string): boolean => ` ${crowdinBranch.name}`.endsWith(` ${branchName(branch)}`);
    return isNamedAfter(gitBranch) || (crowdinBranch.isFromFlag && !isNamedAfter(checkout.defaultBranch));
  }

  private readonly isUntouched = memoized((remote: RemoteScreenshot) => {
    const entry = this.log.entryOf(remote);
    return entry !== undefined && isAsWeLeftIt(entry, remote) === true && !wasRetagged(remote, entry);
  });

  /** If no `shoot` has run since our upload, the capture is older than any later write, whatever the clocks say. */
  private wasCheckedAfter(time: string, { date }: Revision, entry: LogEntry | undefined): boolean {
    const { shotSince } = this.context;
    if (shotSince && !isBefore(date, shotSince)) return true;
    return date !== entry?.checkedAt && !isBefore(date, time);
  }

  private isUpToDate({ commit, branch }: Revision): boolean | undefined {
    return commit && branch ? this.context.checkout.isUpToDate(commit.id, branch) : undefined;
  }
}
