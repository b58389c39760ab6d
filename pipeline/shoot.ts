/** The first half of the job: from a Storybook to an up-to-date output folder. */
import { Explorations } from './capture/exploring/explorations.ts';
import { warningOfNoMessage } from './capture/results/silence.ts';
import { storeCapture } from './capture/results/store.ts';
import { Tally, type ShootResult } from './capture/results/tally.ts';
import { warningsAbout } from './capture/results/warnings.ts';
import type { CaptureResult } from './capture/scheduling/capture-story.ts';
import type { Fingerprints } from './changes/fingerprint.ts';
import { currentCommit, GitComparison } from './changes/git.ts';
import { changesSince } from './changes/since-ref.ts';
import { listWork, type Job } from './changes/work-list.ts';
import { OutputFolder, slotKey } from './output/folder.ts';
import { FORMAT_VERSION, type Failure, type StoryList } from './output/format.ts';
import { writeLast } from './output/history.ts';
import { isFromTest } from './output/names.ts';
import type { Project } from './project.ts';
import { fingerprintsOf, reasonToRedoAll, runJobs, withRun, type Run, type RunOptions } from './run.ts';
import { sortedBy } from './shared/collections.ts';
import { hashOfData } from './shared/hash.ts';
import type { Listener } from './shared/listener.ts';
import { count, some } from './shared/words.ts';

export interface ShootOptions extends RunOptions {
  changedSince?: string;
}

/** What the stages read from and add to. */
interface Books {
  folder: OutputFolder;
  earlier: StoryList | undefined;
  fingerprints: Fingerprints | undefined;
  tally: Tally;
  explorations: Explorations | undefined;
}

/** In a Storybook that has no more, it takes little time to try every control in every story. */
const MAX_STORIES_EXPLORED_ALONE = 100;

/** The caller holds the folder's lock. */
export function shoot(project: Project, options: ShootOptions, listener: Listener): Promise<ShootResult> {
  const { root, out, configDir, explore } = project.settings;
  const git = options.changedSince === undefined ? undefined : new GitComparison(root, options.changedSince);
  return withRun(project, options, listener, async (run) => {
    const folder = new OutputFolder(out);
    const earlier = folder.readStoryList();
    const tally = new Tally();
    const sharesExploring = explore && run.included.length > MAX_STORIES_EXPLORED_ALONE;
    const explorations = sharesExploring ? new Explorations(run.stories, run.viewports) : undefined;
    const books = { folder, earlier, tally, explorations, fingerprints: await fingerprintsOf(run, earlier) };

    const advice = await takeCaptures(run, books, await findJobs(run, books, git));
    if (tally.isSilent) listener.warn(warningOfNoMessage(run.build?.libraries, configDir));

    const list = storyListOf(run, books);
    folder.writeStoryList(list);
    folder.prune(list, isFromTest);
    writeLast(folder, 'shoot', { commit: currentCommit(root), changes: tally.changes });
    return { ...tally.result(), advice };
  });
}

/** Returns advice. A story that had left a control to others may turn out to need another capture. */
async function takeCaptures(run: Run, books: Books, jobs: Job[]): Promise<string[]> {
  const { explorations } = books;
  if (jobs.length > 0) run.listener.step(`Taking ${count(jobs.length, 'capture')}`);
  const precedents = explorations?.precedentsWithout(jobs);
  const advice = await runJobs(run, jobs, (job, result) => store(run, books, job, result), { precedents });

  const reason = 'other stories no longer cover a control that it left to them';
  const further = (await explorations?.outdated())?.map((job) => ({ ...job, reason })) ?? [];
  return further.length > 0 ? [...advice, ...(await takeCaptures(run, books, further))] : advice;
}

/** What needs no capture goes straight to the tally. */
async function findJobs(run: Run, books: Books, git: GitComparison | undefined): Promise<Job[]> {
  const { project, build, catalogFiles, listener } = run;
  const { folder, earlier, fingerprints, tally, explorations } = books;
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
    explorations?.set(slot, slot.explored);
    if (slot.skipped) tally.addSkipped(slot);
    else
      tally.addUnchanged(
        slot,
        slot.frames?.map(({ name }) => folder.framePath(slot, name)),
      );
  }
  return jobs;
}

/** Returns what became of the job, in words. */
async function store(
  run: Run,
  { folder, fingerprints, tally, explorations }: Books,
  job: Job,
  result: CaptureResult,
): Promise<string> {
  const { catalogs, discovery } = run.project;
  explorations?.set(job, result.status === 'captured' ? result.explored : undefined);
  if (result.status === 'failed') {
    tally.addFailed(job, result.reason);
    return 'failed';
  }
  if (result.status === 'skipped') {
    folder.write({ ...job, skipped: true, inputs: fingerprints?.inputsOf(job) }, []);
    tally.addSkipped(job);
    return 'skipped';
  }
  const reason = typeof job.reason === 'string' ? job.reason : job.reason(result.capture);
  if (!reason) {
    tally.addUnchanged(job);
    return 'it uses no changed string';
  }
  const inputs = fingerprints?.inputsOf(job, result.capture);
  const before = folder.readRecord(job)?.frames ?? [];
  const frames = await storeCapture(folder, job, { ...result, inputs }, catalogs);
  tally.addCaptured(
    job,
    reason,
    frames.map(({ name }) => folder.framePath(job, name)),
  );
  tally.addChanges(job, before, frames);
  for (const warning of warningsAbout(result.capture, catalogs, discovery.sourceLocale))
    run.listener.warn(warning, job.storyId);
  return reason;
}

function storyListOf(run: Run, { earlier, tally }: Books): StoryList {
  const { project, options, build, included } = run;
  const viewports = Object.keys(project.settings.viewports);
  const modules = build?.hashesById() ?? {};
  const stillStands = (failure: Failure): boolean =>
    !tally.settled.has(slotKey(failure)) &&
    viewports.includes(failure.viewport) &&
    included.some(({ id }) => id === failure.storyId);
  return {
    formatVersion: FORMAT_VERSION,
    build: hashOfData([
      run.tool,
      included,
      viewports.map(run.settingsOf),
      project.catalogs.versionOfAll(),
      build ? [build.previewHash, Object.values(modules).sort()] : run.storybook.previewHtml,
    ]),
    viewports,
    stories: included.map(({ id, title, name }) => ({ id, title, name })),
    failures: sortedBy([...(earlier?.failures.filter(stillStands) ?? []), ...tally.failed], slotKey),
    // A build of some story files knows nothing of the others' modules.
    modules: options.story ? { ...earlier?.modules, ...modules } : modules,
    previewFiles: build?.code.preview.files,
    shard: options.shard && { ...options.shard, stories: run.stories.map(({ id }) => id) },
  };
}
