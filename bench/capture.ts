import path from 'node:path';
import type { Project } from '../tests/support/project.ts';
import { measure, phasesOf, spread, type Measured } from './measure.ts';
import { generateStorybook, ROWS } from './storybooks.ts';

const STORIES = 200;
const CAPTURES = 2 * STORIES;

export function timeShoot(project: Project, ...flags: string[]): Promise<Measured> {
  return measure(
    project.start(['shoot', '--storybook', 'storybook-static', ...flags], { NODE_DEBUG: 'story-context' }),
  );
}

/** The recipe, `shoot` and the ceiling take turns, so that each ratio comes from the same minutes. */
export async function compareWithRecipe(kind: keyof typeof ROWS, rounds: number): Promise<void> {
  const project = await generateStorybook(STORIES, ROWS[kind]).buildStorybook();
  // A baseline prints its pace without its start-up. Ours is charged for the whole process.
  const baseline = async (mode: string): Promise<Measured> => {
    const run = await measure(
      project.spawn(process.execPath, [
        ...process.execArgv,
        path.join(import.meta.dirname, 'baselines.ts'),
        mode,
        'storybook-static',
      ]),
    );
    return { ...run, seconds: CAPTURES / Number(run.stdout) };
  };

  const results: Record<string, Measured>[] = [];
  for (let round = 0; round < rounds; round++) {
    results.push({
      recipe: await baseline('recipe'),
      'recipe with our browser flags': await baseline('tuned'),
      shoot: await timeShoot(project, '--out', `out-${round}`),
      'shoot --offline': await timeShoot(project, '--out', `offline-${round}`, '--offline'),
      ceiling: await baseline('ceiling'),
    });
  }
  project.remove();

  console.log(`\n${kind} stories, ${CAPTURES} captures, median (least to most) of ${rounds}`);
  const rowOf = (name: string): [string, object] => {
    const each = (value: (own: Measured, recipe: Measured) => number): number[] =>
      results.flatMap(({ [name]: own, recipe }) => (own && recipe ? value(own, recipe) : []));
    const row = {
      'captures/s': spread(each(({ seconds }) => CAPTURES / seconds)),
      'times the recipe': spread(each((own, recipe) => recipe.seconds / own.seconds)),
      'peak MB': spread(
        each(({ peakMegabytes }) => peakMegabytes),
        0,
      ),
    };
    return [name, row];
  };
  console.table(Object.fromEntries(Object.keys(results[0] ?? {}).map(rowOf)));
  const last = results.at(-1)?.shoot;
  if (last)
    console.log(`ms a capture, camera: ${phasesOf(last, 'camera')}\nms a capture, twin:   ${phasesOf(last, 'twin')}`);
}
