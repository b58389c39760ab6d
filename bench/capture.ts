import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DEFAULT_VIEWPORTS } from '../pipeline/config/schema.ts';
import { unique } from '../pipeline/shared/collections.ts';
import { storiesIn, type Story } from '../pipeline/stories/story.ts';
import { CLI, withoutCredentials, type Project } from '../tests/support/project.ts';
import type { Plan } from './baselines.ts';
import { measure, pageLoadsOf, phasesOf, spread, type Measured } from './measure.ts';

export interface Comparison {
  title: string;
  /** The built Storybook, and the folder in which `shoot` runs. */
  folder: string;
  project: string;
  /** Takes every story of each nth story file. */
  sample: number;
  viewports: (keyof typeof DEFAULT_VIEWPORTS)[];
  workers: number;
  rounds: number;
  /** Generated stories are all alike, so each nth tells the recipe's pace. @default 1 */
  recipeStride?: number;
}

const DEBUG = { NODE_DEBUG: 'story-context' };

export function timeShoot(project: Project, ...flags: string[]): Promise<Measured> {
  return measure(project.start(['shoot', '--storybook', 'storybook-static', ...flags], DEBUG));
}

function sampleOf({ folder, sample }: Comparison): Story[] {
  const index = path.join(folder, 'index.json');
  const stories = storiesIn(JSON.parse(readFileSync(index, 'utf8')));
  if (!stories?.length) throw new Error(`${index} lists no stories. Give --storybook the output of "storybook build".`);
  const files = unique(stories.map(({ file }) => file)).sort();
  return stories.filter(({ file }) => files.indexOf(file) % sample === 0);
}

/** The recipe, `shoot` and the ceiling take turns, so that each ratio comes from the same minutes. */
export async function compareWithRecipe(comparison: Comparison): Promise<void> {
  const { folder, project, sample, viewports, workers, rounds, recipeStride = 1 } = comparison;
  const ids = sampleOf(comparison).map(({ id }) => id);
  const captures = ids.length * viewports.length;
  const scratch = mkdtempSync(path.join(tmpdir(), 'story-context-bench-'));
  const out = path.join(scratch, 'out');
  const run = (...args: string[]): Promise<Measured> => {
    rmSync(out, { recursive: true, force: true });
    return measure(spawn(process.execPath, args, { cwd: project, env: { ...withoutCredentials(), ...DEBUG } }));
  };

  // A baseline prints its pace without its start-up. Ours is charged for the whole process.
  const baseline = async (mode: string, stride = 1): Promise<Measured> => {
    const some = ids.filter((_id, index) => index % stride === 0);
    const jobs = viewports.flatMap((name) => some.map((id) => ({ id, ...DEFAULT_VIEWPORTS[name] })));
    const planFile = path.join(scratch, 'plan.json');
    writeFileSync(planFile, JSON.stringify({ folder, out, jobs, workers } satisfies Plan));
    const measured = await run(...process.execArgv, path.join(import.meta.dirname, 'baselines.ts'), mode, planFile);
    return { ...measured, seconds: captures / Number(measured.stdout) };
  };
  const shoot = (): Promise<Measured> =>
    run(
      ...[CLI, 'shoot', '--storybook', folder, '--out', out, '--offline', '--workers', String(workers)],
      ...viewports.flatMap((name) => ['--viewport', name]),
      ...(sample > 1 ? ids.flatMap((id) => ['--story', id]) : []),
    );

  const results: Record<string, Measured>[] = [];
  try {
    for (let round = 0; round < rounds; round++) {
      results.push({
        recipe: await baseline('recipe', recipeStride),
        shoot: await shoot(),
        ceiling: await baseline('ceiling'),
      });
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  console.log(`\n${comparison.title}: ${captures} captures, ${workers} workers, median (least to most) of ${rounds}`);
  print(results, captures);
}

function print(results: Record<string, Measured>[], captures: number): void {
  const rowOf = (name: string): [string, object] => {
    const each = (value: (own: Measured, recipe: Measured) => number, digits?: number): string =>
      spread(
        results.flatMap(({ [name]: own, recipe }) => (own && recipe ? value(own, recipe) : [])),
        digits,
      );
    const row = {
      seconds: each(({ seconds }) => seconds),
      'captures/s': each(({ seconds }) => captures / seconds),
      'times the recipe': each((own, recipe) => recipe.seconds / own.seconds),
      'peak MB': each(({ peakMegabytes }) => peakMegabytes, 0),
    };
    return [name, row];
  };
  console.table(Object.fromEntries(Object.keys(results[0] ?? {}).map(rowOf)));

  const last = results.at(-1)?.shoot;
  if (!last) return;
  console.log(`The last shoot: ${/^Captured .*/m.exec(last.stdout)?.[0]}\nms a capture: ${phasesOf(last)}`);
  console.log(`Page loads, where the recipe has ${captures}:`);
  console.table(pageLoadsOf(last));
}
