/** Finds the translations that do not fit where their source text does. It writes only its own records. */
import { Explorations } from './capture/exploring/explorations.ts';
import { storeTrial } from './capture/results/store-trial.ts';
import type { Result } from './capture/scheduling/task.ts';
import { fitTask, type Fitting } from './capture/tasks/fit.ts';
import { readLanguages, type TriedLanguage } from './project/languages.ts';
import type { Fingerprints } from './changes/fingerprint.ts';
import { versionOfTranslations } from './changes/translations.ts';
import { FitRecords, type FitRecord } from './output/fit.ts';
import { OutputFolder, slotKey, type Slot } from './output/folder.ts';
import { FORMAT_VERSION, type Failure } from './output/format.ts';
import { readLast, writeLast } from './output/history.ts';
import type { Project } from './project/project.ts';
import { problemsIn, type Problem } from './report/fit.ts';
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
} from './run.ts';
import { sortedBy, unique } from './shared/collections.ts';
import { UserError } from './shared/errors.ts';
import type { Listener } from './shared/listener.ts';
import { count } from './shared/words.ts';
import type { App } from './stories/source.ts';
import type { Story } from './stories/story.ts';
import { visitPages, type Visited } from './visit.ts';

export interface FitOptions extends RunOptions {
  locale?: string[];
}

export interface FitResult {
  problems: Problem[];
  checked: string[];
  unchanged: string[];
  failed: Failure[];
  /** Lines to print. */
  advice: string[];
}

interface Job extends Slot, Pick<Story, 'file' | 'tests'> {
  /** Those that it has no current result for. */
  languages: TriedLanguage['language'][];
}

interface Context {
  records: FitRecords;
  languages: Map<string, TriedLanguage>;
  fingerprints: Fingerprints | undefined;
  failed: Failure[];
  /** The ids of the stories that this run has shown. */
  tried: Set<string>;
}

/** The caller holds the folder's lock. */
export async function fit(project: Project, options: FitOptions, listener: Listener): Promise<FitResult> {
  const languages = await readLanguages(options.locale ?? [], project);
  return withSession(project, options, listener, async (session) => {
    const begun = runIn(session, project, options, listener);
    const folder = new OutputFolder(project.settings.out);
    const records = new FitRecords(folder);
    const context: Context = {
      records,
      languages,
      fingerprints: await fingerprintsOf(begun),
      failed: [],
      tried: new Set(),
    };

    const { app } = session.source;
    const { advice, ...found } = app
      ? await tryPages(begun, app, context)
      : { advice: await tryStories(begun, context) };
    const run = { ...begun, ...found };
    const last = readLast(folder, 'fit');
    const stories = [
      ...run.included.map(({ id }) => ({ id })),
      ...ofOtherKind(run.source, last?.stories ?? [], ({ id }) => id),
    ];
    const whole = { stories, viewports: Object.keys(project.settings.viewports) };
    records.prune(whole);
    writeLast(folder, 'fit', { ...whole, build: versionOf(run), shard: shardOf(run, last?.shard) });

    const slots = slotsOf(run);
    const results = [...languages.keys()].flatMap((locale) =>
      slots.flatMap((slot) => records.read(locale, slot) ?? []),
    );
    for (const language of languages.values()) requireTranslations(language, results, context, listener);
    const failedIds = new Set(context.failed.map(({ storyId }) => storyId));
    const { tried } = context;
    return {
      problems: problemsIn(results, project.catalogs, records),
      checked: [...tried].filter((id) => !failedIds.has(id)).sort(),
      unchanged: unique(slots.map(({ storyId }) => storyId).filter((id) => !tried.has(id))).sort(),
      failed: sortedBy(context.failed, slotKey),
      advice,
    };
  });
}

const slotsOf = ({ stories, viewports }: Run): Omit<Job, 'languages'>[] =>
  stories.flatMap(({ id, file, tests }) => viewports.map((viewport) => ({ storyId: id, viewport, file, tests })));

/** Returns advice. */
function tryStories(run: Run, context: Context): Promise<string[]> {
  const { languages } = context;
  const jobs = findJobs(run, context, slotsOf(run));
  if (jobs.length > 0)
    run.listener.step(`Trying ${count(jobs.length, 'capture')} in ${[...languages.keys()].join(', ')}`);
  const earlierStories = run.project.settings.explore ? new Explorations(run).earlierStoriesFor(jobs) : undefined;
  const task = fitTask((locale) => languages.get(locale)?.translations, run.aim, earlierStories);
  return runJobs(run, task, jobs, (job, result) => store(run, context, job, result));
}

const tryPages = (run: Run, app: App, context: Context): Promise<Visited> =>
  visitPages(run, app, {
    taskWith: (precedents) => fitTask((locale) => context.languages.get(locale)?.translations, run.aim, precedents),
    job: { languages: [...context.languages.values()].map(({ language }) => language) },
    captureIn: ({ capture }) => capture,
    store: (job, result) => store(run, context, job, result),
  });

function findJobs(run: Run, { records, languages, fingerprints }: Context, slots: Omit<Job, 'languages'>[]): Job[] {
  const redoesAll = reasonToRedoAll(run) !== undefined;
  return slots.flatMap((slot) => {
    const isCurrent = (tried: TriedLanguage): boolean => {
      const record = records.read(tried.language.locale, slot);
      if (redoesAll || !record?.inputs || !fingerprints || !records.readPictures(record)) return false;
      return (
        record.translations === versionOfTranslations(tried, record.inputs, run.catalogFiles) &&
        !fingerprints.whatChanged(slot, record.inputs)
      );
    };
    const outdated = [...languages.values()].filter((tried) => !isCurrent(tried));
    return outdated.length > 0 ? { ...slot, languages: outdated.map(({ language }) => language) } : [];
  });
}

function store(
  run: Run,
  { records, languages, fingerprints, failed, tried: shown }: Context,
  job: Job,
  result: Result<Fitting>,
): string {
  const { storyId, viewport } = job;
  shown.add(storyId);
  const date = new Date().toISOString();
  if (result.status === 'failed') {
    const { reason } = result;
    failed.push({ storyId, viewport, reason });
    const nothing = {
      formatVersion: FORMAT_VERSION,
      translated: 0,
      misfits: [],
      rooms: [],
    } satisfies Partial<FitRecord>;
    for (const { locale } of job.languages)
      records.write({ ...nothing, storyId, viewport, locale, date, failure: reason }, []);
    return 'failed';
  }
  const { value: report, pictures = [], timedOut } = result.status === 'done' ? result : {};
  for (const gap of report?.gaps ?? []) run.listener.warn(gap, { storyId });
  for (const { locale } of job.languages) {
    const trials = report?.trials.filter((one) => one.locale === locale) ?? [];
    const lookups = [...(report?.lookups ?? []), ...trials.flatMap((trial) => trial.lookups)];
    const lacksFont = trials.some((trial) => trial.lacksFont);
    if (lacksFont) run.listener.warn(warningOfNoFont(locale), { storyId });
    // Neither a missing font nor a slow server is among the inputs, so such a result must not count as current.
    const isUnsure = lacksFont || timedOut || report?.gaps;
    const inputs = isUnsure ? undefined : fingerprints?.inputsOf(job, report && { ...report, lookups });
    const tried = languages.get(locale);
    const translations = tried && inputs && versionOfTranslations(tried, inputs, run.catalogFiles);
    storeTrial(
      records,
      { storyId, viewport, locale, date, inputs, translations },
      report,
      pictures,
      run.project.catalogs,
    );
  }
  const problems = job.languages.flatMap(({ locale }) => records.read(locale, job)?.misfits ?? []);
  return report ? count(problems.length, 'problem') : 'skipped';
}

const warningOfNoFont = (locale: string): string =>
  `Not checked in "${locale}", as this machine has no font for it. Install one, such as fonts-noto-core or fonts-noto-cjk.`;

/** Whether the app has loaded a language shows only once its stories have been tried. */
function requireTranslations(tried: TriedLanguage, results: FitRecord[], context: Context, listener: Listener): void {
  const { locale, origin } = tried.language;
  const own = results.filter((record) => record.locale === locale && !record.failure);
  if (own.length === 0 || own.some(({ translated }) => translated > 0)) return;
  if (origin !== 'app')
    return listener.warn(`None of the strings that these stories show is translated to "${locale}".`);
  for (const record of own) context.records.remove(locale, record);
  throw new UserError(
    `There are no translations for "${locale}": the stories got none from the app, and ${tried.lack}.`,
    'Check the code, and download the translations or load them in the preview. "--locale pseudo" needs none.',
  );
}
