/** What `shoot` and `fit` share: a source of pages, the stories that are asked for, and browsers to show them in. */
import type { StoryRequest } from '../decorators/protocol/index.ts';
import { EMBED_VARIABLE } from './addon/graph-file.ts';
import { appUrlsOf, openApp, type SourceFlags } from './app/app.ts';
import { BrowserPool } from './capture/browser/pool.ts';
import { Aim } from './capture/exploring/aim.ts';
import { fingerprintedOptions, pageOptionsOf, type PageOptions } from './capture/page/options.ts';
import { runtimeScript } from './capture/page/runtime-client.ts';
import { ScriptEdits } from './capture/page/script-edits.ts';
import { Unrecorded } from './capture/page/unrecorded.ts';
import { prepareApp } from './capture/page/prepare-app.ts';
import { foreignIn } from './catalogs/foreign.ts';
import { warningsOfUnpatched } from './capture/results/silence.ts';
import { runTask, type IdleWorkers } from './capture/scheduling/run-task.ts';
import type { Result, Task } from './capture/scheduling/task.ts';
import { Translations } from './catalogs/translations.ts';
import { BuildContents } from './changes/build-contents.ts';
import { CatalogFiles } from './changes/catalog-files.ts';
import { Fingerprints } from './changes/fingerprint.ts';
import type { StoryList } from './output/format.ts';
import { isPage } from './output/names.ts';
import type { Project } from './project/project.ts';
import { memoized, sum, unique } from './shared/collections.ts';
import { UserError } from './shared/errors.ts';
import { hashOf, hashOfData } from './shared/hash.ts';
import type { Listener } from './shared/listener.ts';
import { VERSION } from './shared/own-package.ts';
import { count, some } from './shared/words.ts';
import { includedStories, storiesMatching, storiesOfShard, type Shard } from './stories/select.ts';
import type { PageSource } from './stories/source.ts';
import type { Story } from './stories/story.ts';
import { hostOf, openStorybook } from './stories/storybook.ts';

export interface RunOptions extends SourceFlags {
  story?: string[];
  viewport?: string[];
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
  aim: Aim;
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
  const appUrls = appUrlsOf(options, settings);
  // An app may have several hosts, and so goes offline page by page.
  const onlyHost = options.offline && appUrls.length === 0 ? hostOf(storybook) : undefined;

  const lifetime = new AbortController();
  const end = (): void => lifetime.abort();
  process.once('exit', end);
  const opening: Promise<PageSource> =
    appUrls.length > 0
      ? openApp(settings, appUrls, lifetime.signal, listener)
      : openStorybook(settings, { source: storybook, patterns: story ?? [], usesServer }, lifetime.signal, listener);
  const browsers = new BrowserPool(settings.browser, onlyHost, queues);
  try {
    const source = await opening;
    if (source.app) await prepareApp(settings, source.app, browsers);
    return await work({ source, browsers });
  } finally {
    await browsers.close();
    process.off('exit', end);
    end();
  }
}

export function runIn(session: Session, project: Project, options: RunOptions, listener: Listener): Run {
  const { settings, discovery } = project;
  const { source } = session;
  const { offline = false, story } = options;
  const included = source.app ? [] : includedStories(source.stories, settings);
  const matching = story && !source.app ? storiesMatching(story, included, source.stories) : included;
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
    aim: new Aim(project, build?.code),
    tool: `${VERSION} ${hashOf(runtimeScript('runtime.js'))}`,
    settingsOf: memoized((viewport) =>
      fingerprintedOptions(pageOptionsOf(project, viewport, source, offline), offline),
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
    source.app ? [] : included,
    Object.keys(project.settings.viewports).map(settingsOf),
    project.settings.explore,
    project.catalogs.versionOfAll(),
    build ? [build.previewHash, Object.values(build.hashesById()).sort()] : source.version,
  ]);
}

/** A folder may hold the same shard of stories and of pages, from two runs. */
export function shardOf({ options: { shard }, stories, source }: Run, earlier: StoryList['shard']): StoryList['shard'] {
  const isSame = earlier?.index === shard?.index && earlier?.count === shard?.count;
  const others = isSame ? ofOtherKind(source, earlier?.stories ?? [], String) : [];
  return shard && { ...shard, stories: [...others, ...stories.map(({ id }) => id)] };
}

/** For a run of stories, the entries that are of pages, and the other way round. */
export const ofOtherKind = <Entry>({ app }: PageSource, entries: Entry[], idOf: (entry: Entry) => string): Entry[] =>
  entries.filter((entry) => isPage(idOf(entry)) !== (app !== undefined));

/** Why no earlier result can stand, if none can. Warns where the user may not expect it. */
export function reasonToRedoAll({ source, build, options, listener }: Run): string | undefined {
  if (options.force) return '--force was given';
  if (build) return undefined;
  if (source.own) return 'a dev server does not say what has changed';
  const reason = source.lacksHooks
    ? 'the Storybook was built without the addon'
    : source.folder
      ? `the build has no import graph. One that is made elsewhere needs ${EMBED_VARIABLE}=1, and its builder must be Vite or Webpack 5`
      : 'a Storybook at a URL does not say what its stories import';
  if (!options.story) listener.warn(`Capturing everything, because ${reason}.`);
  return reason;
}

/** How a task's pages are set up. `advice` then says what `--offline` has blocked in them. */
export function pagesOf(
  { project, options, source }: Run,
  task: Pick<Task<never, never>, 'pageSettings' | 'translationsIn'>,
): { optionsAt: (viewport: string) => PageOptions; advice: () => string[] } {
  const blocked = new Map<string, number>();
  const shared = {
    preview: {},
    scriptEdits: source.lacksHooks ? new ScriptEdits() : undefined,
    unrecorded: new Unrecorded(project, source),
  };
  const inSource = new Translations(project.catalogs);
  const optionsAt = (viewport: string): PageOptions => {
    const own = pageOptionsOf(project, viewport, source, options.offline ?? false);
    return {
      ...own,
      ...shared,
      settings: { ...own.settings, ...task.pageSettings },
      translationsOf(locale, messages, instances) {
        const foreign = new Set(messages.filter(foreignIn({ instances }, project.catalogs)));
        const translations = task.translationsIn?.(locale) ?? inSource;
        return {
          templates: translations.templatesOf(messages.filter((message) => !foreign.has(message))),
          foreign: unique([...foreign].flatMap(({ instance }) => instance ?? [])),
        };
      },
      onRequestFailed(address) {
        const url = new URL(address);
        if (url.hostname && own.mayReach?.(url) === false) blocked.set(url.host, (blocked.get(url.host) ?? 0) + 1);
      },
    };
  };
  const advice = (): string[] =>
    blocked.size > 0
      ? [`--offline blocked ${count(sum([...blocked.values()]), 'request')} to ${some([...blocked.keys()].sort())}.`]
      : [];
  return { optionsAt, advice };
}

/**
 * Runs a task for each job. Returns lines to print: what made the run slow, and what was blocked.
 * @param store Returns what became of the job, in words.
 */
export async function runJobs<Job extends Omit<StoryRequest, 'viewportNames'>, Value>(
  run: Run,
  task: Task<NoInfer<Job> & StoryRequest, Value>,
  jobs: Job[],
  store: (job: Job, result: Result<Value>) => Promise<string> | string,
): Promise<string[]> {
  const { project, options, listener, browsers, idleWorkers, build } = run;
  const { workers, viewports } = project.settings;
  const pages = pagesOf(run, task);
  let done = 0;
  const advice = await runTask(
    task,
    jobs.map((job) => ({ ...job, viewportNames: Object.keys(viewports), stylesheets: build?.stylesheetsOf(job.file) })),
    {
      browsers,
      idleWorkers,
      pageOptionsAt: pages.optionsAt,
      workers,
      isolate: options.isolate ?? false,
      warn: listener.warn,
    },
    async (job, result) => {
      const outcome = await store(job, result);
      listener.progress(Math.min(++done, jobs.length), jobs.length, `${job.storyId} at ${job.viewport}: ${outcome}`);
    },
  );
  return [...advice, ...pages.advice()];
}
