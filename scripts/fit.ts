import { fit, type FitOptions } from '../pipeline/fit.ts';
import { loadProjectForCapture } from '../pipeline/project/project.ts';
import { FAULTS, nameOfString, type Problem } from '../pipeline/report/fit.ts';
import { problemsAsMarkdown } from '../pipeline/report/markdown.ts';
import { unique } from '../pipeline/shared/collections.ts';
import { count, headlineOf, some } from '../pipeline/shared/words.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { refreshGallery } from './gallery.ts';
import { exclusively } from './lock.ts';
import { describeFailures, failedStoriesIn, nounsFor, summaryOf } from './summaries.ts';
import { colors, plain } from './terminal.ts';

const MAX_PROBLEMS = 50;

export async function run(context: Context<FitOptions & { markdown?: boolean }>): Promise<Outcome> {
  const { flags, settings, terminal } = context;
  const project = await loadProjectForCapture(settings, terminal.warn);
  return exclusively(context, async () => {
    const started = performance.now();
    const { advice, ...result } = await fit(project, flags, terminal);
    const { problems, checked, unchanged, failed } = result;
    const gallery = refreshGallery(project, terminal, 'fit');
    const failedStories = failedStoriesIn(failed);

    terminal.say(
      flags.markdown
        ? [problemsAsMarkdown(problems, failed)]
        : [
            ...describeFailures(failed),
            ...advice.map(plain),
            ...problems.slice(0, MAX_PROBLEMS).flatMap(describeProblem),
            ...(problems.length > MAX_PROBLEMS ? [`and ${problems.length - MAX_PROBLEMS} more.`] : []),
            `${count(problems.length, 'translation does', 'translations do')} not fit. Checked ${summaryOf(checked, { unchanged: unchanged.length, failed: failedStories }, started, nounsFor(flags, settings))}`,
            ...gallery,
          ],
    );
    return { result, exitCode: problems.length > 0 || failedStories > settings.maxFailures ? EXIT.failed : EXIT.done };
  });
}

function describeProblem(problem: Problem): string[] {
  const { locale, kind, source, translation, viewport, frame, places } = problem;
  const stories = some(unique(places.map(({ storyId }) => storyId)), 1);
  return [
    `${colors.yellow(`${locale}:`)} ${plain(`"${headlineOf(translation.text)}" ${FAULTS[kind]}, where "${headlineOf(source.text)}" fits.`)}`,
    `  ${plain(`${headlineOf(nameOfString(problem))}, at ${viewport}${frame && `, ${frame},`} in ${stories}`)}`,
  ];
}
