/** The first half of the job: from a Storybook to an up-to-date output folder. */
import { captureAll, type FinalTake } from './capture/crew.ts';
import { runtimeScript } from './capture/page-link.ts';
import { Rig } from './capture/rig.ts';
import { storeCapture } from './capture/store.ts';
import { Tally, type ShootResult } from './capture/tally.ts';
import { warningsAbout } from './capture/warnings.ts';
import { BuildContents } from './changes/build-contents.ts';
import { CatalogFiles } from './changes/catalog-files.ts';
import { Fingerprints } from './changes/fingerprint.ts';
import { GitComparison } from './changes/git.ts';
import { changesSince } from './changes/since-ref.ts';
import { listWork, type Job } from './changes/work-list.ts';
import { OutputFolder, slotKey } from './output/folder.ts';
import { FORMAT_VERSION, type Failure, type StoryList } from './output/format.ts';
import { isFromTest } from './output/names.ts';
import type { Project } from './project.ts';
import { sortedBy } from './shared/collections.ts';
import { UserError } from './shared/errors.ts';
import { hashOf, hashOfData } from './shared/hash.ts';
import type { Listener } from './shared/listener.ts';
import { VERSION } from './shared/own-package.ts';
import { count, some } from './shared/words.ts';
import { openStorybook, type Storybook } from './stories/open.ts';
import { includedStories, storiesMatching, storiesOfShard, type Shard } from './stories/select.ts';

export interface ShootOptions {
  story?: string[];
  viewport?: string[];
  storybook?: string;
  force?: boolean;
  changedSince?: string;
  shard?: Shard;
  isolate?: boolean;
  offline?: boolean;
}

/** The caller holds the folder's lock. */
export async function shoot(project: Project, options: ShootOptions, listener: Listener): Promise<ShootResult> {
  const { settings } = project;
  const unknown = options.viewport?.find((name) => !Object.hasOwn(settings.viewports, name));
  if (unknown !== undefined)
    throw new UserError(
      `There is no viewport "${unknown}".`,
      `Use one of ${Object.keys(settings.viewports).join(', ')}.`,
    );
  const git = options.changedSince === undefined ? undefined : new GitComparison(settings.root, options.changedSince);

  const lifetime = new AbortController();
  const end = (): void => lifetime.abort();
  process.once('exit', end);
  let rig: Rig | undefined;
  try {
    const storybook = await openStorybook(
      settings,
      { source: options.storybook, patterns: options.story ?? [] },
      lifetime.signal,
      listener,
    );
    rig = new Rig(project, storybook.url, options.offline ?? false);
    return await shootStorybook({ project, storybook, rig, git }, options, listener);
  } finally {
    await rig?.close();
    process.off('exit', end);
    end();
  }
}

interface Run {
  project: Project;
  storybook: Storybook;
  rig: Rig;
  git?: GitComparison;
}

async function shootStorybook(
  { project, storybook, rig, git }: Run,
  options: ShootOptions,
  listener: Listener,
): Promise<ShootResult> {
  const { settings, catalogs, discovery } = project;
  const folder = new OutputFolder(settings.out);
  const viewportNames = Object.keys(settings.viewports);
  const included = includedStories(storybook.stories, settings);
  const matching = options.story ? storiesMatching(options.story, included, storybook.stories) : included;
  const selected = options.shard ? storiesOfShard(matching, options.shard) : matching;

  const catalogFiles = new CatalogFiles(settings.root, discovery);
  const build = storybook.folder ? BuildContents.read(storybook.folder, catalogFiles.isCatalog) : undefined;
  const earlier = folder.readStoryList();
  const tool = `${VERSION} ${hashOf(runtimeScript())}`;
  const browser = (await rig.browser()).version();
  const fingerprints =
    build &&
    new Fingerprints({
      tool,
      browser,
      settingsOf: (name) => rig.settingsOf(name),
      build,
      catalogs,
      catalogFiles,
      earlierModules: earlier?.modules ?? {},
    });

  const noGraph = storybook.folder
    ? 'the build has no import graph, as its builder is not Vite or Webpack 5'
    : 'a Storybook at a URL does not say what its stories import';
  if (!build && !options.force && !options.story) listener.warn(`Capturing everything, because ${noGraph}.`);
  const failedBefore = new Set(earlier?.failures.map(slotKey));
  const work = listWork(
    selected,
    viewportNames.filter((name) => options.viewport?.includes(name) ?? true),
    {
      folder,
      everything: options.force ? '--force was given' : build ? undefined : noGraph,
      fingerprints,
      since: git && build && (await changesSince(git, project, build, catalogFiles)),
      failedBefore: (slot) => failedBefore.has(slotKey(slot)),
    },
  );
  if (work.damaged.length > 0) {
    listener.warn(
      `Taking ${count(work.damaged.length, 'damaged or unknown capture')} again: ${some(work.damaged.map(({ storyId }) => storyId))}.`,
    );
  }

  const tally = new Tally();
  for (const slot of work.current) {
    if (slot.skipped) tally.addSkipped(slot);
    else tally.addUnchanged(slot, slot.frames?.map(({ name }) => folder.framePath(slot, name)) ?? []);
  }

  /** Returns what became of the job, in words. */
  const settle = async (job: Job, take: FinalTake): Promise<string> => {
    if (take.status === 'failed') {
      tally.addFailed(job, take.reason);
      return 'failed';
    }
    if (take.status === 'skipped') {
      folder.write({ ...job, skipped: true, inputs: fingerprints?.inputsOf(job) }, []);
      tally.addSkipped(job);
      return 'skipped';
    }
    const reason = typeof job.reason === 'string' ? job.reason : job.reason(take.capture);
    if (!reason) {
      tally.addUnchanged(job, []);
      return 'it uses no changed string';
    }
    tally.addCaptured(
      job,
      reason,
      await storeCapture(folder, job, { ...take, inputs: fingerprints?.inputsOf(job, take.capture) }, catalogs),
    );
    for (const warning of warningsAbout(take.capture, catalogs, discovery.sourceLocale))
      listener.warn(warning, job.storyId);
    return reason;
  };

  let done = 0;
  if (work.jobs.length > 0) listener.step(`Taking ${count(work.jobs.length, 'capture')}`);
  await captureAll(
    work.jobs.map((job) => ({ ...job, viewportNames, stylesheets: build?.stylesheetsOf(job.file) })),
    {
      browser: rig.browser,
      studioFor: rig.studioFor,
      workers: settings.workers,
      isolate: options.isolate ?? false,
      warn: listener.warn,
    },
    async (job, take) => {
      const outcome = await settle(job, take);
      listener.progress(++done, work.jobs.length, `${job.storyId} at ${job.viewport}: ${outcome}`);
    },
  );

  const modules = build?.hashesById() ?? {};
  const stillStands = (failure: Failure): boolean =>
    !tally.settled.has(slotKey(failure)) &&
    viewportNames.includes(failure.viewport) &&
    included.some(({ id }) => id === failure.storyId);
  const list: StoryList = {
    formatVersion: FORMAT_VERSION,
    build: hashOfData([
      tool,
      included,
      viewportNames.map((name) => rig.settingsOf(name)),
      catalogs.versionOfAll(),
      build ? [build.previewHash, Object.values(modules).sort()] : storybook.previewHtml,
    ]),
    viewports: viewportNames,
    stories: included.map(({ id, title, name }) => ({ id, title, name })),
    failures: sortedBy([...(earlier?.failures.filter(stillStands) ?? []), ...tally.failed], slotKey),
    // A build of some story files knows nothing of the others' modules.
    modules: options.story ? { ...earlier?.modules, ...modules } : modules,
    shard: options.shard && { ...options.shard, stories: selected.map(({ id }) => id) },
  };
  folder.writeStoryList(list);
  folder.prune(list, isFromTest);
  return tally.result();
}
