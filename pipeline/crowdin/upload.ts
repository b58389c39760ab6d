/** The second half of the job: makes Crowdin match the output folder. It plans, then applies. */
import type { Settings } from '../config/schema.ts';
import { noConfigError } from '../crowdin-yml/read.ts';
import { Checkout } from '../output/checkout.ts';
import { OutputFolder, requireCaptures } from '../output/folder.ts';
import { writeLast } from '../output/history.ts';
import { safeName } from '../output/names.ts';
import { warningOfStaleTests } from '../output/test-captures.ts';
import { loadProject, requireCatalogs, type Project } from '../project/project.ts';
import { messageOf } from '../shared/errors.ts';
import type { Listener } from '../shared/listener.ts';
import { count } from '../shared/words.ts';
import { Crowdin, explainUnreadable, type Pace, type RemoteScreenshot } from './client/api.ts';
import { branchName, credentialsOf, type Credentials } from './client/credentials.ts';
import { loadRemoteFiles } from './matching/remote-files.ts';
import { StringFinder } from './matching/string-finder.ts';
import { Batch, type UploadFailure } from './screenshots/batch.ts';
import { comparePictures } from './screenshots/compare.ts';
import { screenshotsDue } from './screenshots/due.ts';
import { readLocalState, type LocalScreenshot, type Unmatched } from './screenshots/local-state.ts';
import { Naming } from './screenshots/names.ts';
import { neighboursTest } from './screenshots/neighbours.ts';
import { outcomeOf } from './screenshots/outcome.ts';
import { downloadsFor, findCandidates } from './screenshots/pairing.ts';
import { Permissions } from './screenshots/permissions.ts';
import { planUpload, type LeftAlone, type Plan } from './screenshots/plan.ts';
import { withoutMassLoss } from './screenshots/safeguards.ts';
import type { UploadState } from './screenshots/state.ts';
import type { Update } from './screenshots/update.ts';
import { logNameOf, UploadLog } from './screenshots/upload-log.ts';
import { ScreenshotWriter } from './screenshots/writer.ts';

export interface UploadOptions extends Omit<Pace, 'concurrency'> {
  dryRun?: boolean;
  allowMassDelete?: boolean;
  prune?: boolean;
  /** As `--branch` gave it. The settings hold the branch itself. */
  branch?: string;
  /** Of a `shoot` in the same run: when it began, and its stories if it was not for all. */
  shoot?: { startedAt: string; stories?: string[] };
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
  leftAlone: LeftAlone[];
  dryRun: boolean;
  /** How many screenshots some limits per string would leave, and none. Empty if a limit is set. */
  savings: { limit: number | undefined; screenshots: number }[];
}

/** Where the upload goes, and what it is matched with. */
export interface Destination {
  project: Project;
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
  const { dryRun = false, prune = false } = options;
  const folder = new OutputFolder(project.settings.out);
  requireCaptures(folder);
  const crowdin = new Crowdin(credentials, { ...options, concurrency });
  const log = new UploadLog(folder, logNameOf(credentials, branchName(branch)));

  listener.step(`Reading Crowdin project ${credentials.projectId}`);
  const state = await readState(project, options, { crowdin, folder, log }, listener).catch(explainUnreadable);
  const stale = warningOfStaleTests(folder);
  if (stale) listener.warn(stale);

  const candidates = findCandidates(state);
  const matches = await comparePictures(downloadsFor(candidates), { crowdin, folder, concurrency }, listener);
  const due = planUpload(state, candidates, matches, prune);
  const deletable = state.remote.filter((one) => prune || log.entryOf(one)).length;
  const plan = options.allowMassDelete ? due : withoutMassLoss(due, deletable, listener.warn);

  const batch = new Batch(concurrency, listener);
  const noteOutcome = (error?: string): void =>
    writeLast(folder, 'upload', { ...outcomeOf(state, due, batch, folder), error });
  const done = dryRun
    ? plan
    : await apply(plan, new ScreenshotWriter(crowdin, log, folder, state.remote), batch, listener).catch(
        (error: unknown) => {
          noteOutcome(messageOf(error));
          throw error;
        },
      );
  if (!dryRun) {
    log.compact();
    noteOutcome();
  }
  return {
    ...summarize(due, plan, done, batch),
    unmatched: state.local.unmatched,
    dryRun,
    savings: savingsIn(state),
  };
}

async function readState(
  project: Project,
  { shoot, branch: flag }: UploadOptions,
  { crowdin, folder, log }: { crowdin: Crowdin; folder: OutputFolder; log: UploadLog },
  { warn }: Listener,
): Promise<UploadState> {
  const { settings } = project;
  const { prefix, joinNamespaces, tagsWithoutPosition, maxScreenshotsPerString: limit } = settings.crowdin;
  const branch = branchName(settings.crowdin.branch);
  const naming = new Naming(prefix, branch);
  const remoteProject = await crowdin.project();
  const files = await loadRemoteFiles(crowdin, remoteProject, project);
  const finder = new StringFinder(project.catalogs, files, remoteProject);
  const remote = await crowdin.screenshots((name) => naming.parse(name) !== undefined);
  const storyList = folder.readStoryList();
  const viewportOrder = storyList?.viewports ?? [];
  const selected = shoot?.stories && new Set(shoot.stories.map(safeName));
  return {
    local: readLocalState(folder, {
      naming,
      joinNamespaces,
      finder,
      viewportOrder,
      ignoreKeys: settings.ignoreKeys,
      warn,
    }),
    storyList,
    remote,
    log,
    naming,
    finder,
    limit,
    tagsWithoutPosition,
    permissions: new Permissions(log, {
      checkout: new Checkout(settings),
      crowdinBranch: branch === undefined ? undefined : { name: branch, isFromFlag: flag !== undefined },
      shotSince: shoot?.startedAt,
      unhooked: storyList?.unhooked,
    }),
    isSelected: (story) => selected?.has(story) ?? true,
    isNeighbours: neighboursTest(settings.root, folder, log, naming),
  };
}

const needsWrite = ({ kind }: Update): boolean => kind === 'replace' || kind === 'retag';

/** Returns the part of the plan that was carried out. */
async function apply(plan: Plan, writer: ScreenshotWriter, batch: Batch, listener: Listener): Promise<Plan> {
  for (const update of plan.updates) if (update.kind === 'none') writer.adopt(update);
  const writes = [...plan.creations, ...plan.updates.filter(needsWrite)];
  if (writes.length > 0) listener.step(`Uploading ${count(writes.length, 'screenshot')}`);
  const written = new Set(
    await batch.run(
      writes,
      (write) => ('kind' in write ? write.wanted : write).name,
      (write) => ('kind' in write ? writer.update(write) : writer.create(write)),
    ),
  );
  // A screenshot that failed to arrive may be the one that replaces a doomed one.
  const doomed = batch.failed.length === 0 ? plan.deletions : [];
  return {
    ...plan,
    creations: plan.creations.filter((wanted) => written.has(wanted)),
    updates: plan.updates.filter((update) => written.has(update) || !needsWrite(update)),
    deletions: await batch.run(doomed, nameOf, (remote) => writer.delete(remote)),
  };
}

const nameOf = ({ name }: LocalScreenshot | RemoteScreenshot): string => name;

const savingsIn = (state: UploadState): UploadResult['savings'] =>
  state.limit
    ? []
    : SUGGESTED_LIMITS.map((limit) => ({ limit, screenshots: screenshotsDue({ ...state, limit }).length }));

function summarize(
  due: Plan,
  allowed: Plan,
  done: Plan,
  batch: Batch,
): Omit<UploadResult, 'unmatched' | 'dryRun' | 'savings'> {
  const settled = new Set<unknown>([...allowed.updates, ...done.deletions]);
  const skipped = new Set(batch.leftAlone.map(({ name }) => name));
  const namesOf = (updates: Update[]): string[] => updates.map(({ wanted }) => wanted.name);
  return {
    created: done.creations.map(nameOf),
    updated: namesOf(done.updates.filter(needsWrite)),
    unchanged: namesOf(done.updates.filter((update) => !needsWrite(update))),
    deleted: done.deletions.map(nameOf),
    withheld: [
      ...namesOf(due.updates.filter((update) => !settled.has(update))),
      ...due.deletions.filter((remote) => !settled.has(remote) && !skipped.has(remote.name)).map(nameOf),
    ],
    leftAlone: [...due.leftAlone, ...batch.leftAlone],
    failed: batch.failed,
  };
}
