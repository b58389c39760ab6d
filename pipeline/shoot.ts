/** The first half of the job: from a Storybook to an up-to-date output folder. */
import { BrowserPool } from './capture/browser/pool.ts';
import { captureAll } from './capture/scheduling/capture-all.ts';
import { runtimeScript } from './capture/page/runtime-client.ts';
import { fingerprintedOptions, previewOptionsOf, type PreviewOptions } from './capture/page/options.ts';
import { warningOfNoMessage, warningsOfUnpatched } from './capture/results/silence.ts';
import { storeCapture } from './capture/results/store.ts';
import { Tally, type ShootResult } from './capture/results/tally.ts';
import { warningsAbout } from './capture/results/warnings.ts';
import type { CaptureResult } from './capture/scheduling/capture-story.ts';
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
import { memoized, sortedBy } from './shared/collections.ts';
import { UserError } from './shared/errors.ts';
import { hashOf, hashOfData } from './shared/hash.ts';
import type { Listener } from './shared/listener.ts';
import { VERSION } from './shared/own-package.ts';
import { count, some } from './shared/words.ts';
import { hostOf, openStorybook, type Storybook } from './stories/open.ts';
import { includedStories, storiesMatching, storiesOfShard, type Shard } from './stories/select.ts';
import type { Story } from './stories/story.ts';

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
  const onlyHost = options.offline ? hostOf(options.storybook) : undefined;

  const lifetime = new AbortController();
  const end = (): void => lifetime.abort();
  process.once('exit', end);
  const opening = openStorybook(
    settings,
    { source: options.storybook, patterns: options.story ?? [] },
    lifetime.signal,
    listener,
  );
  // A whole run may find that nothing has changed. Someone who names a story is waiting for it.
  const queues = options.story ? (options.viewport ?? Object.keys(settings.viewports)).length : 1;
  const browsers = new BrowserPool(settings.browser, onlyHost, Math.min(queues, settings.workers));
  try {
    return await new Shoot(project, await opening, browsers, options, listener).run(git);
  } finally {
    await browsers.close();
    process.off('exit', end);
    end();
  }
}

/** One run over an open Storybook: decides what to capture, captures it, and records what it saw. */
class Shoot {
  private readonly folder: OutputFolder;
  private readonly earlier: StoryList | undefined;
  private readonly viewportNames: string[];
  /** The stories that the configuration includes, and those of them that this run is for. */
  private readonly included: Story[];
  private readonly selected: Story[];
  private readonly catalogFiles: CatalogFiles;
  private readonly build: BuildContents | undefined;
  private readonly tool = `${VERSION} ${hashOf(runtimeScript())}`;
  private readonly tally = new Tally();

  constructor(
    private readonly project: Project,
    private readonly storybook: Storybook,
    private readonly browsers: BrowserPool,
    private readonly options: ShootOptions,
    private readonly listener: Listener,
  ) {
    const { settings, discovery } = project;
    this.folder = new OutputFolder(settings.out);
    this.earlier = this.folder.readStoryList();
    this.viewportNames = Object.keys(settings.viewports);
    this.included = includedStories(storybook.stories, settings);
    const matching = options.story ? storiesMatching(options.story, this.included, storybook.stories) : this.included;
    this.selected = options.shard ? storiesOfShard(matching, options.shard) : matching;
    this.catalogFiles = new CatalogFiles(settings.root, discovery);
    this.build = storybook.folder ? BuildContents.read(storybook.folder, this.catalogFiles.isCatalog) : undefined;
  }

  async run(git: GitComparison | undefined): Promise<ShootResult> {
    const { build, viewportNames, listener } = this;
    for (const warning of warningsOfUnpatched(build?.libraries ?? [])) listener.warn(warning);
    const fingerprints = await this.fingerprints();
    const jobs = await this.findJobs(fingerprints, git);

    let done = 0;
    if (jobs.length > 0) listener.step(`Taking ${count(jobs.length, 'capture')}`);
    const { workers } = this.project.settings;
    const advice = await captureAll(
      jobs.map((job) => ({ ...job, viewportNames, stylesheets: build?.stylesheetsOf(job.file) })),
      {
        browsers: this.browsers,
        previewAt: this.previewAt,
        workers,
        isolate: this.options.isolate ?? false,
        warn: listener.warn,
      },
      async (job, result) => {
        const outcome = await this.store(job, result, fingerprints);
        listener.progress(++done, jobs.length, `${job.storyId} at ${job.viewport}: ${outcome}`);
      },
    );

    if (this.tally.isSilent) listener.warn(warningOfNoMessage(build?.libraries, this.project.settings.configDir));

    const list = this.storyList();
    this.folder.writeStoryList(list);
    this.folder.prune(list, isFromTest);
    return { ...this.tally.result(), advice };
  }

  private readonly previewAt = (viewport: string): PreviewOptions =>
    previewOptionsOf(this.project, viewport, this.storybook.url, this.browsers.onlyHost);

  private readonly settingsOf = memoized((viewport) =>
    fingerprintedOptions(this.previewAt(viewport), this.browsers.onlyHost !== undefined),
  );

  private async fingerprints(): Promise<Fingerprints | undefined> {
    const { tool, build, catalogFiles } = this;
    if (!build) return undefined;
    return new Fingerprints({
      tool,
      browser: await this.browsers.version(),
      settingsOf: this.settingsOf,
      build,
      catalogs: this.project.catalogs,
      catalogFiles,
      earlier: this.earlier,
    });
  }

  /** What needs no capture goes straight to the tally. */
  private async findJobs(fingerprints: Fingerprints | undefined, git: GitComparison | undefined): Promise<Job[]> {
    const { folder, build, options, listener, tally } = this;
    const noGraph = this.storybook.folder
      ? 'the build has no import graph, as its builder is not Vite or Webpack 5'
      : 'a Storybook at a URL does not say what its stories import';
    if (!build && !options.force && !options.story) listener.warn(`Capturing everything, because ${noGraph}.`);
    if (build?.hasOutlines === false && !options.force)
      listener.warn(
        'Going by the import graph alone, because the build does not say which components a story renders. ' +
          'Build it with this version of the addon, and from ES modules.',
      );

    const failedBefore = new Set(this.earlier?.failures.map(slotKey));
    const viewports = this.viewportNames.filter((name) => options.viewport?.includes(name) ?? true);
    const { jobs, current, damaged } = listWork(this.selected, viewports, {
      folder,
      everything: options.force ? '--force was given' : build ? undefined : noGraph,
      fingerprints,
      since: git && build && (await changesSince(git, this.project, build, this.catalogFiles)),
      failedBefore: (slot) => failedBefore.has(slotKey(slot)),
    });

    const damagedIds = some(damaged.map(({ storyId }) => storyId));
    if (damagedIds)
      listener.warn(`Taking ${count(damaged.length, 'damaged or unknown capture')} again: ${damagedIds}.`);
    for (const slot of current) {
      if (slot.skipped) tally.addSkipped(slot);
      else tally.addUnchanged(slot, slot.frames?.map(({ name }) => folder.framePath(slot, name)) ?? []);
    }
    return jobs;
  }

  /** Returns what became of the job, in words. */
  private async store(job: Job, result: CaptureResult, fingerprints: Fingerprints | undefined): Promise<string> {
    const { folder, tally } = this;
    const { catalogs, discovery } = this.project;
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
      tally.addUnchanged(job, []);
      return 'it uses no changed string';
    }
    const inputs = fingerprints?.inputsOf(job, result.capture);
    tally.addCaptured(job, reason, await storeCapture(folder, job, { ...result, inputs }, catalogs));
    for (const warning of warningsAbout(result.capture, catalogs, discovery.sourceLocale)) {
      this.listener.warn(warning, job.storyId);
    }
    return reason;
  }

  private storyList(): StoryList {
    const { build, earlier, included, viewportNames, tally } = this;
    const { story, shard } = this.options;
    const modules = build?.hashesById() ?? {};
    const stillStands = (failure: Failure): boolean =>
      !tally.settled.has(slotKey(failure)) &&
      viewportNames.includes(failure.viewport) &&
      included.some(({ id }) => id === failure.storyId);
    return {
      formatVersion: FORMAT_VERSION,
      build: hashOfData([
        this.tool,
        included,
        viewportNames.map(this.settingsOf),
        this.project.catalogs.versionOfAll(),
        build ? [build.previewHash, Object.values(modules).sort()] : this.storybook.previewHtml,
      ]),
      viewports: viewportNames,
      stories: included.map(({ id, title, name }) => ({ id, title, name })),
      failures: sortedBy([...(earlier?.failures.filter(stillStands) ?? []), ...tally.failed], slotKey),
      // A build of some story files knows nothing of the others' modules.
      modules: story ? { ...earlier?.modules, ...modules } : modules,
      previewFiles: build?.code.preview.files,
      shard: shard && { ...shard, stories: this.selected.map(({ id }) => id) },
    };
  }
}
