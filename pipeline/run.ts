/** What `shoot` and `fit` share: a source of pages, the stories that are asked for, and browsers to show them in. */
import type { StoryRequest } from '../decorators/protocol/index.ts';
import { EMBED_VARIABLE } from './addon/graph-file.ts';
import { BrowserPool } from './capture/browser/pool.ts';
import { fingerprintedOptions, pageOptionsOf, type PageOptions } from './capture/page/options.ts';
import { runtimeScript } from './capture/page/runtime-client.ts';
import { foreignIn } from './capture/results/foreign.ts';
import { warningsOfUnpatched } from './capture/results/silence.ts';
import { runTask, type IdleWorkers } from './capture/scheduling/run-task.ts';
import type { Result, Task } from './capture/scheduling/task.ts';
import { Translations } from './catalogs/translations.ts';
import { BuildContents } from './changes/build-contents.ts';
import { CatalogFiles } from './changes/catalog-files.ts';
import { Fingerprints } from './changes/fingerprint.ts';
import type { StoryList } from './output/format.ts';
import type { Project } from './project/project.ts';
import { memoized, unique } from './shared/collections.ts';
import { UserError } from './shared/errors.ts';
import { hashOf, hashOfData } from './shared/hash.ts';
import type { Listener } from './shared/listener.ts';
import { VERSION } from './shared/own-package.ts';
import { count, some } from './shared/words.ts';
import { includedStories, storiesMatching, storiesOfShard, type Shard } from './stories/select.ts';
import type { PageSource } from './stories/source.ts';
import type { Story } from './stories/story.ts';
import { hostOf, openStorybook } from './stories/storybook.ts';

export interface RunOptions {
  story?: string[];
  viewport?: string[];
  storybook?: string;
  force?: boolean;
  shard?: Shard;
  isolate?: boolean;
  offline?: boolean;
  /** Whether a dev server of our own stands in for a build. */
  usesServer?: boolean;
}

/** What outlives a run when there are several, as with `--watch`. */
export interface Session {
  source: PageSource;
  browsers: BrowserPool;
  /** Present if workers are to stay open between runs. */
  idleWorkers?: IdleWorkers;
}

export interface Run extends Session {
  project: Project;
  options: RunOptions;
  listener: Listener;
  /** The stories that the configuration includes. */
  included: Story[];
  /** What this run is for. */
  stories: Story[];
  viewports: string[];
  catalogFiles: CatalogFiles;
  /** Absent if the Storybook does not say what its stories are made of. */
  build: BuildContents | undefined;
  tool: string;
  /** All that can change a capture at a viewport, beside the build. */
  settingsOf: (viewport: string) => unknown;
}

/** Whatever this starts has ended when it returns. */
export async function withSession<T>(
  project: Project,
  options: RunOptions,
  listener: Listener,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const { settings } = project;
  const { story, usesServer = false, storybook } = options;
  // A whole run may find that nothing has changed. Someone who names a story is waiting for it.
  const queues = Math.min(viewportsOf(project, options).length, story ? settings.workers : 1);
  const onlyHost = options.offline ? hostOf(storybook) : undefined;

  const lifetime = new AbortController();
  const end = (): void => lifetime.abort();
  process.once('exit', end);
  const opening = openStorybook(
    settings,
    { source: storybook, patterns: story ?? [], usesServer },
    lifetime.signal,
    listener,
  );
  const browsers = new BrowserPool(settings.browser, onlyHost, queues);
  try {
    return await work({ source: await opening, browsers });
  } finally {
    await browsers.close();
    process.off('exit', end);
    end();
  }
}

export function runIn(session: Session, project: Project, options: RunOptions, listener: Listener): Run {
  const { settings, discovery } = project;
  const {
    source,
    browsers: { onlyHost },
  } = session;
  const included = includedStories(source.stories, settings);
  const matching = options.story ? storiesMatching(options.story, included, source.stories) : included;
  const catalogFiles = new CatalogFiles(settings.root, discovery);
  const build = source.folder ? BuildContents.read(source.folder, settings.root, catalogFiles.isCatalog) : undefined;
  for (const warning of warningsOfUnpatched(build?.libraries ?? [])) listener.warn(warning);
  return {
    ...session,
    project,
    options,
    listener,
    included,
    stories: options.shard ? storiesOfShard(matching, options.shard) : matching,
    viewports: viewportsOf(project, options),
    catalogFiles,
    build,
    tool: `${VERSION} ${hashOf(runtimeScript('runtime.js'))}`,
    settingsOf: memoized((viewport) =>
      fingerprintedOptions(pageOptionsOf(project, viewport, source, onlyHost), onlyHost !== undefined),
    ),
  };
}

function viewportsOf({ settings }: Project, { viewport: asked }: RunOptions): string[] {
  const all = Object.keys(settings.viewports);
  const unknown = asked?.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new UserError(`There is no viewport "${unknown}".`, `Use one of ${all.join(', ')}.`);
  return all.filter((name) => asked?.includes(name) ?? true);
}

/** @param earlier What the last run saw. It serves only to name what changed. */
export async function fingerprintsOf(run: Run, earlier?: StoryList): Promise<Fingerprints | undefined> {
  const { tool, build, catalogFiles, settingsOf, project, browsers } = run;
  if (!build) return undefined;
  const browser = await browsers.version();
  const { catalogs, settings } = project;
  return new Fingerprints({
    tool,
    browser,
    settingsOf,
    explore: settings.explore,
    build,
    catalogs,
    catalogFiles,
    earlier,
  });
}

/** Equal for the shards of one run. */
export function versionOf({ tool, included, project, build, source, settingsOf }: Run): string {
  return hashOfData([
    tool,
    included,
    Object.keys(project.settings.viewports).map(settingsOf),
    project.settings.explore,
    project.catalogs.versionOfAll(),
    build ? [build.previewHash, Object.values(build.hashesById()).sort()] : source.version,
  ]);
}

export const shardOf = ({ options: { shard }, stories }: Run): StoryList['shard'] =>
  shard && { ...shard, stories: stories.map(({ id }) => id) };

/** Why no earlier result can stand, if none can. Warns where the user may not expect it. */
export function reasonToRedoAll({ source, build, options, listener }: Run): string | undefined {
  if (options.force) return '--force was given';
  if (build) return undefined;
  if (source.own) return 'a dev server does not say what has changed';
  const reason = source.folder
    ? `the build has no import graph. One that is made elsewhere needs ${EMBED_VARIABLE}=1, and its builder must be Vite or Webpack 5`
    : 'a Storybook at a URL does not say what its stories import';
  if (!options.story) listener.warn(`Capturing everything, because ${reason}.`);
  return reason;
}

/**
 * Runs a task for each job. Returns lines to print: what made the run slow, and what was blocked.
 * @param store Returns what became of the job, in words.
 */
export async function runJobs<Job extends Omit<StoryRequest, 'viewportNames'>, Value>(
  { project, options, listener, source, browsers, idleWorkers, build }: Run,
  task: Task<NoInfer<Job> & StoryRequest, Value>,
  jobs: Job[],
  store: (job: Job, result: Result<Value>) => Promise<string> | string,
): Promise<string[]> {
  const { workers, viewports } = project.settings;
  const blocked: string[] = [];
  const preview = {};
  const inSource = new Translations(project.catalogs);
  const pageOptionsAt = (viewport: string): PageOptions => ({
    ...pageOptionsOf(project, viewport, source, browsers.onlyHost),
    preview,
    translationsOf(locale, messages, instances) {
      const foreign = new Set(messages.filter(foreignIn({ instances }, project.catalogs)));
      const translations = task.translationsIn?.(locale) ?? inSource;
      return {
        templates: translations.templatesOf(messages.filter((message) => !foreign.has(message))),
        foreign: unique([...foreign].flatMap(({ instance }) => instance ?? [])),
      };
    },
    onRequestFailed: (url) => {
      const { host, hostname } = new URL(url);
      if (browsers.onlyHost && hostname && hostname !== browsers.onlyHost) blocked.push(host);
    },
  });
  let done = 0;
  const advice = await runTask(
    task,
    jobs.map((job) => ({ ...job, viewportNames: Object.keys(viewports), stylesheets: build?.stylesheetsOf(job.file) })),
    { browsers, idleWorkers, pageOptionsAt, workers, isolate: options.isolate ?? false, warn: listener.warn },
    async (job, result) => {
      const outcome = await store(job, result);
      listener.progress(Math.min(++done, jobs.length), jobs.length, `${job.storyId} at ${job.viewport}: ${outcome}`);
    },
  );
  const hosts = some(unique(blocked).sort());
  return blocked.length > 0
    ? [...advice, `--offline blocked ${count(blocked.length, 'request')} to ${hosts}.`]
    : advice;
}
