import { fit, type FitOptions, type FitResult } from '../pipeline/fit.ts';
import { loadProjectForCapture } from '../pipeline/crowdin/project.ts';
import { FAULTS, type Problem } from '../pipeline/report/fit.ts';
import { problemsAsMarkdown } from '../pipeline/report/markdown.ts';
import { unique } from '../pipeline/shared/collections.ts';
import { count, headlineOf, some } from '../pipeline/shared/words.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { describeFailures } from './failures.ts';
import { refreshGallery } from './gallery.ts';
import { exclusively } from './lock.ts';
import { colors, plain } from './terminal.ts';

const MAX_PROBLEMS = 50;

export async function run(context: Context<FitOptions & { markdown?: boolean }>): Promise<Outcome> {
  const { flags, settings, terminal } = context;
  const project = await loadProjectForCapture(settings, terminal.warn);
  return exclusively(context, async () => {
    const started = performance.now();
    const { advice, ...result } = await fit(project, flags, terminal);
    const { problems, failed } = result;
    const gallery = refreshGallery(project, terminal, 'fit');
    const failedStories = unique(failed.map(({ storyId }) => storyId)).length;

    terminal.say(
      flags.markdown
        ? [problemsAsMarkdown(problems, failed)]
        : [
            ...describeFailures(failed),
            ...advice.map(plain),
            ...problems.slice(0, MAX_PROBLEMS).flatMap(describeProblem),
            ...(problems.length > MAX_PROBLEMS ? [`and ${problems.length - MAX_PROBLEMS} more.`] : []),
            `${summaryOf(result, failedStories)} in ${((performance.now() - started) / 1000).toFixed(1)} s.`,
            ...gallery,
          ],
    );
    return { result, exitCode: problems.length > 0 || failedStories > settings.maxFailures ? EXIT.failed : EXIT.done };
  });
}

function describeProblem({ locale, namespace, key, kind, source, translation, viewport, places }: Problem): string[] {
  const stories = some(unique(places.map(({ storyId }) => storyId)), 1);
  return [
    `${colors.yellow(`${locale}:`)} ${plain(`"${headlineOf(translation.text)}" ${FAULTS[kind]}, where "${headlineOf(source.text)}" fits.`)}`,
    `  ${plain(`${headlineOf(`${namespace}:${key}`)}, at ${viewport} in ${stories}`)}`,
  ];
}

function summaryOf({ problems, checked, unchanged }: Omit<FitResult, 'advice'>, failed: number): string {
  const others = Object.entries({ unchanged: unchanged.length, failed }).flatMap(([what, number]) =>
    number > 0 ? `${number} ${what}` : [],
  );
  const stories = count(checked.length, 'story', 'stories') + (others.length > 0 ? ` (${others.join(', ')})` : '');
  return `${count(problems.length, 'translation does', 'translations do')} not fit. Checked ${stories}`;
}
