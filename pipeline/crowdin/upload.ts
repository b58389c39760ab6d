/** The second half of the job: makes Crowdin match the output folder. It plans, then applies. */
import type { Settings } from '../config/schema.ts';
import { OutputFolder, requireCaptures } from '../output/folder.ts';
import { loadProject, type Project } from '../project.ts';
import { UserError } from '../shared/errors.ts';
import { displayPath } from '../shared/files.ts';
import type { Listener } from '../shared/listener.ts';
import { count } from '../shared/words.ts';
import { Crowdin, type Pace } from './client/api.ts';
import { Uploader, type UploadFailure } from './screenshots/apply.ts';
import { readCrowdinConfig } from './config/config.ts';
import { credentialsOf, type Credentials } from './config/credentials.ts';
import { Ledger } from './screenshots/ledger.ts';
import { branchName, Naming } from './screenshots/names.ts';
import { planUpload, type Plan, type Write } from './screenshots/plan.ts';
import type { SourceFile } from './config/source-files.ts';
import { loadStringFinder } from './matching/string-finder.ts';
import { RequestFailure } from './client/transport.ts';
import { surveyFolder, type Unmatched } from './screenshots/wanted.ts';

export interface UploadOptions extends Omit<Pace, 'concurrency'> {
  dryRun?: boolean;
  allowMassDelete?: boolean;
}

export interface UploadResult {
  created: string[];
  updated: string[];
  unchanged: string[];
  deleted: string[];
  unmatched: Unmatched[];
  failed: UploadFailure[];
  /** Deletions that were due but not made: too many without the flag, or an upload failed first. */
  withheld: string[];
  dryRun: boolean;
}

/** Where the upload goes, and what it is matched with. */
export interface Destination {
  project: Project;
  credentials: Credentials;
  sources: SourceFile[];
}

/** Needs no network, so `sync` can find a mistake here before it spends minutes on pictures. */
export async function loadDestination(settings: Settings, identityFile?: string): Promise<Destination> {
  const config = readCrowdinConfig(settings, identityFile);
  if (!config)
    throw new UserError(
      `There is no crowdin.yml in ${settings.root}.`,
      'Run the command beside it, or name it with --crowdin-config.',
    );
  const credentials = credentialsOf(config);
  const project = await loadProject(settings, config.sources);
  if (project.catalogs.all.length === 0) {
    throw new UserError(
      `${displayPath(config.file)} matches no JSON, YAML or PO catalog.`,
      'Check its base_path and its source patterns.',
    );
  }
  return { project, credentials, sources: config.sources };
}

/** The caller holds the folder's lock. */
export async function upload(
  { project, credentials, sources }: Destination,
  options: UploadOptions,
  listener: Listener,
): Promise<UploadResult> {
  const { prefix, joinNamespaces, maxScreenshotsPerString: cap, concurrency } = project.settings.crowdin;
  const folder = new OutputFolder(project.settings.out);
  requireCaptures(folder);
  const branch = branchName(project.settings.crowdin.branch);
  const naming = new Naming(prefix, branch);
  const crowdin = new Crowdin(credentials, { ...options, concurrency });

  listener.step(`Reading Crowdin project ${credentials.projectId}`);
  const findStrings = await loadStringFinder(crowdin, project.catalogs, sources, branch).catch(explainUnreadable);
  const remote = await crowdin.screenshots((name) => naming.parse(name) !== undefined).catch(explainUnreadable);
  const storyList = folder.readStoryList();
  const survey = surveyFolder(folder, {
    naming,
    joinNamespaces,
    findStrings,
    viewportOrder: storyList?.viewports ?? [],
    warn: listener.warn,
  });
  const ledger = new Ledger(folder, credentials, branch);
  const plan = planUpload({ survey, storyList, remote, ledger: ledger.entries, naming, cap });

  const mayDelete = !plan.isMassDeletion || options.allowMassDelete;
  if (!mayDelete) {
    listener.warn(
      `${plan.deletions.length} of our ${remote.length} screenshots are due to be deleted, which may be a mistake. Check them with --dry-run, then pass --allow-mass-delete.`,
    );
  }
  const outcome = { unmatched: survey.unmatched, dryRun: options.dryRun ?? false };
  if (options.dryRun)
    return { ...summarize(plan, plan.writes, mayDelete ? plan.deletions : []), ...outcome, failed: [] };

  const uploader = new Uploader(crowdin, ledger, folder, concurrency, listener);
  if (plan.writes.length > 0) listener.step(`Uploading ${count(plan.writes.length, 'screenshot')}`);
  const written = await uploader.write(plan.writes);
  // A screenshot that failed to arrive may be the one that replaces a doomed one.
  const isSafe = uploader.failed.length === 0;
  const deleted = await uploader.delete(isSafe && mayDelete ? plan.deletions : []);
  await uploader.delete(isSafe ? plan.duplicates : []);
  const deletedNames = new Set(deleted.map(({ name }) => name));
  ledger.compact((name) => deletedNames.has(name));
  return { ...summarize(plan, written, deleted), ...outcome, failed: uploader.failed };
}

function summarize(
  plan: Plan,
  written: Write[],
  deleted: Plan['deletions'],
): Omit<UploadResult, 'unmatched' | 'failed' | 'dryRun'> {
  const gone = new Set(deleted);
  return {
    created: written.filter(({ kind }) => kind === 'create').map(({ wanted }) => wanted.name),
    updated: written.filter(({ kind }) => kind !== 'create').map(({ wanted }) => wanted.name),
    unchanged: plan.unchanged,
    deleted: deleted.map(({ name }) => name),
    withheld: plan.deletions.filter((screenshot) => !gone.has(screenshot)).map(({ name }) => name),
  };
}

function explainUnreadable(error: unknown): never {
  if (!(error instanceof RequestFailure)) throw error;
  throw new UserError(
    `Crowdin could not be read: ${error.message}.`,
    'Check base_url and the network, then run again. Nothing was written.',
  );
}
