/** The second half of the job: makes Crowdin match the output folder. It plans, then applies. */
import type { Settings } from '../config/schema.ts';
import { OutputFolder, requireCaptures } from '../output/folder.ts';
import { writeLast } from '../output/history.ts';
import { loadProject, type CrowdinProject } from './project.ts';
import { requireCatalogs } from '../project.ts';
import type { Listener } from '../shared/listener.ts';
import { count, some } from '../shared/words.ts';
import { Crowdin, explainUnreadable, type Pace, type RemoteScreenshot } from './client/api.ts';
import { noConfigError } from './config/config.ts';
import { credentialsOf, type Credentials } from './config/credentials.ts';
import { loadRemoteFiles } from './matching/remote-files.ts';
import { StringFinder } from './matching/string-finder.ts';
import { Uploader, type UploadFailure, type Write } from './screenshots/apply.ts';
import { comparePictures } from './screenshots/compare.ts';
import { Ledger } from './screenshots/ledger.ts';
import { branchName, Naming } from './screenshots/names.ts';
import { outcomeOf } from './screenshots/outcome.ts';
import { hasPeoplesTags, isCurrent } from './screenshots/ownership.ts';
import { counterpartsIn, planUpload, screenshotsDue, type Plan, type Situation } from './screenshots/plan.ts';
import { withoutMassLoss } from './screenshots/safeguards.ts';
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
  /** Deletions and removals of tags that were due but not made: too many without the flag, or an upload failed first. */
  withheld: string[];
  dryRun: boolean;
  /** How many screenshots some limits per string would leave, and none. Empty if a limit is set. */
  savings: { limit: number | undefined; screenshots: number }[];
}

/** Where the upload goes, and what it is matched with. */
export interface Destination {
  project: CrowdinProject;
  credentials: Credentials;
}

const SUGGESTED_LIMITS = [undefined, 3, 1];

/** Needs no network, so `sync` can find a mistake here before it spends minutes on pictures. */
export async function loadDestination(settings: Settings, warn: Listener['warn']): Promise<Destination> {
  const project = await loadProject(settings);
  if (!project.listing) throw noConfigError(settings);
  const credentials = credentialsOf(project.listing);
  requireCatalogs(project, warn);
  return { project, credentials };
}

/** The caller holds the folder's lock. */
export async function upload(
  { project, credentials }: Destination,
  options: UploadOptions,
  listener: Listener,
): Promise<UploadResult> {
  const { concurrency, branch } = project.settings.crowdin;
  const folder = new OutputFolder(project.settings.out);
  requireCaptures(folder);
  const crowdin = new Crowdin(credentials, { ...options, concurrency });
  const ledger = new Ledger(folder, credentials, branchName(branch));

  listener.step(`Reading Crowdin project ${credentials.projectId}`);
  const situation = await readSituation(project, { crowdin, folder, ledger }, listener).catch(explainUnreadable);
  const unrecorded = counterpartsIn(situation).filter(
    ({ remote }) => !isCurrent(ledger.entries.get(remote.name), remote),
  );
  const due = planUpload(situation, await comparePictures(unrecorded, { crowdin, folder, concurrency }, listener));
  const plan = options.allowMassDelete ? due : withoutMassLoss(due, situation.remote.length, listener.warn);

  const writes = writesIn(plan);
  const outcome = {
    unmatched: situation.survey.unmatched,
    dryRun: options.dryRun ?? false,
    savings: savingsIn(situation),
  };
  const tagged = plan.deletions
    .filter((one) => hasPeoplesTags(one, ledger.entries.get(one.name)))
    .map(({ name }) => name);
  if (tagged.length > 0)
    listener.warn(`No story shows these any more, so people's tags go with them: ${some(tagged)}.`);
  if (options.dryRun) return { ...summarize(due, plan, writes, plan.deletions), ...outcome, failed: [] };

  const uploader = new Uploader(crowdin, ledger, folder, concurrency, listener);
  for (const update of plan.updates) if (update.kind === 'none') uploader.adopt(update);
  if (writes.length > 0) listener.step(`Uploading ${count(writes.length, 'screenshot')}`);
  const written = await uploader.write(writes);
  // A screenshot that failed to arrive may be the one that replaces a doomed one.
  const isSafe = uploader.failed.length === 0;
  const deleted = await uploader.delete(isSafe ? plan.deletions : []);
  await uploader.delete(isSafe ? plan.duplicates : []);
  const deletedNames = new Set(deleted.map(({ name }) => name));
  ledger.compact((name) => deletedNames.has(name));
  const present = [...written, ...plan.updates.filter(({ kind }) => kind === 'none')].map(({ wanted }) => wanted);
  writeLast(folder, 'upload', outcomeOf(situation.survey, present));
  return { ...summarize(due, plan, written, deleted), ...outcome, failed: uploader.failed };
}

async function readSituation(
  project: CrowdinProject,
  { crowdin, folder, ledger }: { crowdin: Crowdin; folder: OutputFolder; ledger: Ledger },
  { warn }: Listener,
): Promise<Situation> {
  const { prefix, branch, joinNamespaces, maxScreenshotsPerString: limit } = project.settings.crowdin;
  const naming = new Naming(prefix, branchName(branch));
  const remoteProject = await crowdin.project();
  const files = await loadRemoteFiles(crowdin, remoteProject, project);
  const finder = new StringFinder(project.catalogs, files, remoteProject);
  const remote = await crowdin.screenshots((name) => naming.parse(name) !== undefined);
  const storyList = folder.readStoryList();
  const viewportOrder = storyList?.viewports ?? [];
  const survey = surveyFolder(folder, { naming, joinNamespaces, finder, viewportOrder, warn });
  return { survey, storyList, remote, ledger: ledger.entries, naming, finder, limit };
}

const writesIn = ({ creations, updates }: Plan): Write[] => [
  ...creations.map((wanted) => ({ kind: 'create' as const, wanted })),
  ...updates.filter(({ kind }) => kind === 'replace' || kind === 'retag'),
];

const savingsIn = (situation: Situation): UploadResult['savings'] =>
  situation.limit
    ? []
    : SUGGESTED_LIMITS.map((limit) => ({ limit, screenshots: screenshotsDue({ ...situation, limit }).length }));

function summarize(
  due: Plan,
  allowed: Plan,
  written: Write[],
  deleted: RemoteScreenshot[],
): Pick<UploadResult, 'created' | 'updated' | 'unchanged' | 'deleted' | 'withheld'> {
  const done = new Set<unknown>([...allowed.updates, ...deleted]);
  const namesOf = (writes: Write[]): string[] => writes.map(({ wanted }) => wanted.name);
  return {
    created: namesOf(written.filter(({ kind }) => kind === 'create')),
    updated: namesOf(written.filter(({ kind }) => kind !== 'create')),
    unchanged: namesOf(allowed.updates.filter(({ kind }) => kind === 'none' || kind === 'hold')),
    deleted: deleted.map(({ name }) => name),
    withheld: [
      ...namesOf(due.updates.filter((update) => !done.has(update))),
      ...due.deletions.filter((screenshot) => !done.has(screenshot)).map(({ name }) => name),
    ],
  };
}
