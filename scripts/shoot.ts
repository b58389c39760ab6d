import { CATALOG } from '../decorators/protocol/index.ts';
import type { ShootResult } from '../pipeline/capture/results/summary.ts';
import { loadProjectForCapture, type Project } from '../pipeline/project/project.ts';
import { displayPath } from '../pipeline/shared/files.ts';
import { count, some } from '../pipeline/shared/words.ts';
import { shoot, shootQuickly, type ShootOptions } from '../pipeline/shoot.ts';
import { watch } from '../pipeline/watch.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { withGallery } from './gallery.ts';
import { exclusively } from './lock.ts';
import { describeFailures, describeIncomplete, failedStoriesIn, nounsFor, summaryOf } from './summaries.ts';
import { colors, plain } from './terminal.ts';

type Flags = ShootOptions & { watch?: boolean };
type Take = typeof shootQuickly;

const MAX_REASONS = 3;

export async function run(context: Context<Flags>): Promise<Outcome> {
  const { flags, settings, terminal } = context;
  const load = (): Promise<Project> => loadProjectForCapture(settings, terminal.warn);
  const shootAndShow = (project: Project, take: Take): Promise<Outcome> =>
    exclusively(context, () => withGallery(project, terminal, shootAndSummarize(project, context, take)));
  if (!flags.watch) return shootAndShow(await load(), shootQuickly);

  return watch(load, flags, terminal, {
    shoot: (project, session) => shootAndShow(project, (...args) => shoot(...args, session)),
    saved: (files) => terminal.say(['', plain(`Saved ${some(files.map(displayPath))}`)]),
    failed: (error) => terminal.fail(error),
    waiting: () => terminal.say(['Watching for changes. Ctrl-C stops.']),
  });
}

export async function shootAndSummarize(
  project: Project,
  { flags, settings, terminal }: Context<Flags>,
  take: Take = shoot,
): Promise<Outcome & { stories: string[] }> {
  const started = performance.now();
  const { pictures, changed, advice, selected, ...result } = await take(project, flags, terminal);
  const listed = (files: string[]): string[] => files.map((file) => `  ${displayPath(file)}`);
  const changes = changed.length > 0 ? ['Changed:', ...listed(changed)] : ['No picture has changed.'];
  const nouns = nounsFor(flags, settings);
  const [one, several] = nouns;
  const withoutPicture = result.withoutPicture.length;
  const failedStories = failedStoriesIn(result.failed);
  const others = { unchanged: result.unchanged.length, skipped: result.skipped.length, failed: failedStories };

  terminal.say([
    ...describeFailures(result.failed),
    ...result.unhooked.map(
      (library) =>
        `${colors.red('Failed:')} ` +
        (library === CATALOG
          ? 'No text could be traced to its catalog any more, so no screenshot is replaced or deleted. Check that the catalogs on disk are those of the build.'
          : `No message of ${library} was recorded, though the app uses it, so no screenshot is replaced or deleted. ` +
            'Use a version that can be hooked, and check that the preview does not mock it.'),
    ),
    ...describeIncomplete(result.incomplete),
    ...advice.map(plain),
    `Captured ${summaryOf(result.captured, others, started, nouns)}`,
    ...(flags.watch ? changes : flags.story ? listed(pictures) : reasonsOf(result)).map(plain),
    ...(withoutPicture > 0
      ? [
          `${count(withoutPicture, `${one} has`, `${several} have`)} no picture, as ${one === 'page' ? 'no further string shows' : 'no message was resolved'}.`,
        ]
      : []),
  ]);
  const hasFailed = failedStories > settings.maxFailures || result.unhooked.length > 0;
  return { result, stories: selected, exitCode: hasFailed ? EXIT.failed : EXIT.done };
}

/** The commonest reasons for which stories were captured. */
function reasonsOf({ reasons }: Pick<ShootResult, 'reasons'>): string[] {
  const byReason = [...Map.groupBy(Object.entries(reasons), ([, reason]) => reason)];
  return byReason
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MAX_REASONS)
    .map(([reason, { length }]) => `  ${length.toLocaleString('en-US')} because ${reason}`);
}
