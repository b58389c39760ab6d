/** The first half of the job: from a Storybook to an up-to-date output folder. */
import { appUrlsOf } from './app/app.ts';
import { Explorations } from './capture/exploring/explorations.ts';
import { warningOfNoMessage } from './capture/results/silence.ts';
import type { ShootResult } from './capture/results/summary.ts';
import { photographTask, type Photograph } from './capture/tasks/photograph.ts';
import type { Fingerprints } from './changes/fingerprint.ts';
import { GitComparison } from './changes/git.ts';
import { KnownFailures } from './changes/known-failures.ts';
import { changesSince } from './changes/since-ref.ts';
import { listWork, type Job } from './changes/work-list.ts';
import { Checkout } from './output/checkout.ts';
import { FitRecords } from './output/fit.ts';
import { OutputFolder, slotKey } from './output/folder.ts';
import { FORMAT_VERSION, type Failure, type StoryList } from './output/format.ts';
import { readLast, writeLast } from './output/history.ts';
import { isFromTest } from './output/names.ts';
import { withCheck } from './output/revisions.ts';
import type { Project } from './project/project.ts';
import {
  fingerprintsOf,
  ofOtherKind,
  reasonToRedoAll,
  runIn,
  runJobs,
  shardOf,
  versionOf,
  withSession,
  type Run,
  type RunOptions,
  type Session,
} from './run.ts';
import { sortedBy } from './shared/collections.ts';
import { relativePath } from './shared/files.ts';
import { repositoryOf } from './shared/git.ts';
import type { Listener } from './shared/listener.ts';
import { count, some } from './shared/words.ts';
import { ShootResults } from './shoot-results.ts';
import { visitPages, type Visited } from './visit.ts';
import type { App } from './stories/source.ts';
import { ServerError } from './stories/dev-server.ts';
import { isServerQuicker, noteServerFailure } from './stories/quicker-way.ts';

export type ShootOptions = RunOptions;

/** What the stages read from and add to. */
interface Context {
  folder: OutputFolder;
  earlier: StoryList | undefined;
  fingerprints: Fingerprints | undefined;
  results: ShootResults;
  explorations: Explorations | undefined;
}

/**
 * The caller holds the folder's lock.
 * @param open A session to use, instead of starting one.
 */
export function shoot(
  project: Project,
  options: ShootOptions,
  listener: Listener,
  open?: Session,
): Promise<ShootResult> {
  const { root, out, configDir, explore } = project.settings;
  const git = options.changedSince === undefined ? undefined : new GitComparison(root, options.changedSince);
  // The commit is read before the build, in case someone switches branches meanwhile.
  const revision = new Checkout(project.settings).revision();
  const shootIn = async (session: Session): Promise<ShootResult> => {
    const begun = runIn(session, project, options, listener);
    const folder = new OutputFolder(out);
    const [earlier, last] = [folder.readStoryList(), readLast(folder, 'shoot')];
    const fingerprints = await fingerprintsOf(begun, earlier);
    const results = new ShootResults(begun, folder, fingerprints, new KnownFailures(last?.failures));
    const { summary } = results;
    const explorations = explore ? new Explorations(begun) : undefined;
    const context = { folder, earlier, results, explorations, fingerprints };

    const { app } = session.source;
    const { advice, ...found } = app
      ? await takePages(begun, app, results)
      : { advice: await takeInTurns(begun, context, await findJobs(begun, context, git)) };
    const run = { ...begun, ...found };
    const unhooked = results.finish();
    if (summary.isSilent) listener.warn(warningOfNoMessage(run.build?.libraries, configDir, app ? 'page' : 'story'));

    const list = { ...storyListOf(run, context), unhooked: unhooked.length > 0 ? unhooked : undefined };
    folder.writeStoryList(list);
    folder.prune(list, isFromTest);
    new FitRecords(folder).prune(list);
    writeLast(folder, 'shoot', {
      commit: revision.commit?.id,
      changes: summary.changes,
      configDir: relativePath(repositoryOf(root) ?? root, configDir),
      checks: withCheck(last?.checks ?? [], revision, summary.checked),
      failures: results.failures.at(list.failures),
    });
    const changed = summary.changes.map((change) => folder.framePath(change, change.frame));
    return { ...summary.result(), advice, unhooked, changed, selected: run.stories.map(({ id }) => id) };
  };
  return open ? shootIn(open) : withSession(project, options, listener, shootIn);
}

/** Takes a dev server where that is the quicker way to a few stories, and a build if anything fails on it. */
export async function shootQuickly(project: Project, options: ShootOptions, listener: Listener): Promise<ShootResult> {
  const { settings } = project;
  const { story, storybook, changedSince } = options;
  const buildsSome = story && !(storybook ?? changedSince) && appUrlsOf(options, settings).length === 0;
  if (!buildsSome || !isServerQuicker(settings)) return shoot(project, options, listener);
  const served = await shoot(project, { ...options, usesServer: true }, listener).catch((error: unknown) => {
    if (!(error instanceof ServerError)) throw error;
  });
  if (served?.failed.length === 0) return served;
  const built = await shoot(project, options, listener);
  if (built.failed.length < (served?.failed.length ?? Infinity)) noteServerFailure(settings);
  return built;
}

/** Nothing says whether a page has changed, so each is visited. It keeps only the pictures that add a string. */
function takePages(run: Run, app: App, results: ShootResults): Promise<Visited> {
  return visitPages<Pick<Job, 'reason'>, Photograph>(run, app, {
    taskWith: (precedents) => photographTask(run.aim, precedents),
    job: { reason: 'a running app does not say what has changed' },
    captureIn: (capture) => capture,
    store: (job, result, kept) => results.addPage(job, result, kept),
  });
}

/** Leaves out the known failures whose turn it is not. Returns advice. */
async function takeInTurns(run: Run, context: Context, all: Job[]): Promise<string[]> {
  const { fingerprints, results } = context;
  // Someone who names a story wants to see it tried.
  if (run.options.force || run.options.story || !fingerprints) return takeCaptures(run, context, all);
  const advice: string[] = [];
  const standing = await results.failures.inTurns(all, fingerprints, async (jobs) => {
    advice.push(...(await takeCaptures(run, context, jobs)));
  });
  for (const failure of standing) results.summary.addFailed(failure, failure.reason);
  const untried = `Left ${count(standing.length, 'known failure')} untried, as nothing has changed there. --force tries all.`;
  return standing.length > 0 ? [...advice, untried] : advice;
}

/** Returns advice. */
async function takeCaptures(run: Run, { explorations, results }: Context, first: Job[]): Promise<string[]> {
  const advice: string[] = [];
  const reason = 'no other story covers a control or a string that is within its reach';
  let jobs = first;
  do {
    if (jobs.length > 0) run.listener.step(`Taking ${count(jobs.length, 'capture')}`);
    const task = photographTask(run.aim, explorations?.earlierStoriesFor(jobs));
    const lines = await runJobs(run, task, jobs, (job, result) => {
      const capture = result.status === 'done' ? result.value : undefined;
      explorations?.set(job, capture?.explored, capture?.components);
      return results.add(job, result);
    });
    advice.push(...lines);
    jobs = (await explorations?.outdated(run.aim))?.map((job) => ({ ...job, reason })) ?? [];
  } while (jobs.length > 0);
  return advice;
}

/** What needs no capture goes straight to the summary. */
async function findJobs(run: Run, context: Context, git: GitComparison | undefined): Promise<Job[]> {
  const { project, build, catalogFiles, listener } = run;
  const { folder, earlier, fingerprints, explorations } = context;
  const { summary } = context.results;
  const failedBefore = new Set(earlier?.failures.map(slotKey));
  const { jobs, current, damaged } = listWork(run.stories, run.viewports, {
    folder,
    everything: reasonToRedoAll(run),
    fingerprints,
    since: git && build && (await changesSince(git, project, build, catalogFiles)),
    failedBefore: (slot) => failedBefore.has(slotKey(slot)),
  });

  const damagedIds = some(damaged.map(({ storyId }) => storyId));
  if (damagedIds) listener.warn(`Taking ${count(damaged.length, 'damaged or unknown capture')} again: ${damagedIds}.`);
  for (const slot of current) {
    explorations?.set(slot, slot.explored, slot.components);
    if (slot.skipped) summary.addSkipped(slot);
    else
      summary.addUnchanged(
        slot,
        slot.frames?.map(({ name }) => folder.framePath(slot, name)),
      );
  }
  return jobs;
}

function storyListOf(run: Run, { earlier, results: { summary } }: Context): StoryList {
  const { project, options, build, source } = run;
  const own = run.included.map(({ id, title, name, file }) => ({ id, title, name, file }));
  const stories = sortedBy([...own, ...ofOtherKind(source, earlier?.stories ?? [], ({ id }) => id)], ({ id }) => id);
  const viewports = Object.keys(project.settings.viewports);
  const modules = build?.hashesById() ?? {};
  const stillStands = (failure: Failure): boolean =>
    !summary.settled.has(slotKey(failure)) &&
    viewports.includes(failure.viewport) &&
    stories.some(({ id }) => id === failure.storyId);
  return {
    formatVersion: FORMAT_VERSION,
    build: versionOf(run),
    viewports,
    stories,
    failures: sortedBy([...(earlier?.failures.filter(stillStands) ?? []), ...summary.failed], slotKey),
    // A build of some story files knows nothing of the others' modules.
    modules: options.story || !build ? { ...earlier?.modules, ...modules } : modules,
    previewFiles: build?.code.preview.files ?? earlier?.previewFiles,
    shard: shardOf(run, earlier?.shard),
  };
}
