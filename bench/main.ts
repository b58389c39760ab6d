/**
 * `pnpm bench [small] [heavy] [app] [growth] [loop] [upload] [gallery] [fit] [pages]`, or
 * `pnpm bench --storybook <built folder> [--project <folder>] [--sample n]`.
 * `pnpm bench loop --project <folder> --story <id> --edit <file>` times the local loop of a real app.
 * `pnpm bench pages --url <address>` compares `shoot --url` with a plain script.
 * All take `--rounds n`, and the comparisons `--viewport <name>` and `--workers n`.
 */
import { availableParallelism, cpus } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { DEFAULT_VIEWPORTS } from '../pipeline/config/schema.ts';
import type { Project } from '../tests/support/project.ts';
import { generateApp } from './app.ts';
import { compareWithRecipe, type Comparison } from './capture.ts';
import { measureFit } from './fit.ts';
import { measureGallery } from './gallery.ts';
import { measureGrowth } from './growth.ts';
import { measureGeneratedLoop, measureLocalLoop } from './local-loop.ts';
import { comparePages, measurePageGrowth } from './pages.ts';
import { generateStorybook, ROWS } from './storybooks.ts';
import { measureUpload } from './upload.ts';

const STORIES = 200;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    storybook: { type: 'string' },
    url: { type: 'string' },
    project: { type: 'string' },
    story: { type: 'string' },
    edit: { type: 'string' },
    sample: { type: 'string', default: '1' },
    viewport: { type: 'string', multiple: true, default: Object.keys(DEFAULT_VIEWPORTS) },
    workers: { type: 'string', default: String(availableParallelism()) },
    rounds: { type: 'string', default: '3' },
  },
});

function countOf(flag: 'sample' | 'workers' | 'rounds'): number {
  if (!/^[1-9]\d*$/.test(values[flag])) throw new Error(`Give --${flag} a whole number of 1 or more.`);
  return Number(values[flag]);
}

function viewportOf(name: string): Comparison['viewports'][number] {
  if (name === 'desktop' || name === 'mobile') return name;
  throw new Error(`There is no viewport "${name}". Use desktop or mobile.`);
}

const common = {
  sample: countOf('sample'),
  workers: countOf('workers'),
  rounds: countOf('rounds'),
  viewports: values.viewport.map(viewportOf),
};

async function compareGenerated(title: string, project: Project): Promise<void> {
  await project.buildStorybook();
  const folder = project.path('storybook-static');
  await compareWithRecipe({ ...common, title, folder, project: project.root, recipeStride: 4 });
  project.remove();
}

const BENCHMARKS: Record<string, () => Promise<void>> = {
  small: () => compareGenerated('Small stories', generateStorybook(STORIES, ROWS.small)),
  heavy: () => compareGenerated('Heavy screens', generateStorybook(STORIES, ROWS.heavy)),
  app: () => compareGenerated('An app', generateApp(STORIES)),
  growth: measureGrowth,
  loop() {
    const { project, story, edit } = values;
    if (!project) return measureGeneratedLoop(common.rounds);
    if (!story || !edit) throw new Error('With --project, give loop a --story and one of its components as --edit.');
    return measureLocalLoop({
      project: path.resolve(process.env.INIT_CWD ?? '', project),
      story,
      edit,
      rounds: common.rounds,
    });
  },
  upload: measureUpload,
  gallery: measureGallery,
  pages: () => (values.url ? comparePages(values.url, common.workers) : measurePageGrowth(common.workers)),
  fit: () => measureFit(common.rounds),
};

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
if (values.storybook) {
  // pnpm runs its scripts in this repository, wherever it was called.
  const folder = path.resolve(process.env.INIT_CWD ?? '', values.storybook);
  const project = values.project ? path.resolve(process.env.INIT_CWD ?? '', values.project) : path.dirname(folder);
  await compareWithRecipe({ ...common, title: values.storybook, folder, project });
}
for (const name of positionals.length > 0 || values.storybook ? positionals : ['small', 'heavy', 'app']) {
  const benchmark = BENCHMARKS[name];
  if (!benchmark) throw new Error(`There is no benchmark "${name}". Use ${Object.keys(BENCHMARKS).join(', ')}.`);
  await benchmark();
}
