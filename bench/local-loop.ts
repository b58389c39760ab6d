import { OWN_BUILD_VARIABLE } from '../pipeline/shared/addon-signals.ts';
import { withDevServer } from '../tests/support/dev-server.ts';
import { STORYBOOK, type Project } from '../tests/support/project.ts';
import { measure, spread } from './measure.ts';
import { generateStorybook, ROWS } from './storybooks.ts';

const FULL_BUILD = 'storybook build';

/** One story out of 1,000: with a build of its own, and against a dev server. */
export async function measureLocalLoop(rounds: number): Promise<void> {
  const project = generateStorybook(1000, ROWS.small);
  const results: Record<string, number>[] = [];
  for (let round = 0; round < rounds; round++) results.push(await timeRound(project));
  project.remove();

  console.log(`\nOne story of 1,000, median (least to most) of ${rounds}`);
  console.table(
    Object.keys(results[0] ?? {}).map((what) => ({
      what,
      seconds: spread(results.map((seconds) => seconds[what] ?? NaN)),
      'of the full build': spread(
        results.map((seconds) => (seconds[what] ?? NaN) / (seconds[FULL_BUILD] ?? NaN)),
        2,
      ),
    })),
  );
}

async function timeRound(project: Project): Promise<Record<string, number>> {
  const build = async (flags: string[] = [], env = {}): Promise<number> => {
    const command = [STORYBOOK, 'build', '--quiet', '--disable-telemetry', ...flags];
    return (await measure(project.spawn(process.execPath, command, env))).seconds;
  };
  const shoot = async (story: string, ...flags: string[]): Promise<number> =>
    (await measure(project.start(['shoot', '--story', story, '--force', ...flags]))).seconds;

  return {
    [FULL_BUILD]: await build(),
    '… of one story file': await build(['--preview-only'], { [OWN_BUILD_VARIABLE]: '["f7--v-1"]' }),
    'shoot --story': await shoot('f7--v-1'),
    ...(await withDevServer(project, async (url) => ({
      "… on a dev server's first visit": await shoot('f8--v-1', '--storybook', url),
      '… on a dev server in use': await shoot('f9--v-1', '--storybook', url),
    }))),
  };
}
