import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { loadSettings } from '../pipeline/config/load.ts';
import { findStorybook } from '../pipeline/stories/build.ts';
import { CLI, withoutCredentials } from '../tests/support/project.ts';
import { roundsOf } from '../tests/support/watch.ts';
import { generateApp } from './app.ts';
import { measure, spread } from './measure.ts';

export interface Loop {
  project: string;
  story: string;
  /** A component of that story, relative to the project. It is saved a few times, and then put back. */
  edit: string;
  rounds: number;
}

const BUILD = 'storybook build';
const SAVES = 3;

export async function measureGeneratedLoop(rounds: number): Promise<void> {
  const project = generateApp(200);
  await measureLocalLoop({ project: project.root, story: 'f7--v-0', edit: 'src/Screen.jsx', rounds });
  project.remove();
}

/** A run with nothing changed, one story, and one save, each against Storybook's own build. */
export async function measureLocalLoop(loop: Loop): Promise<void> {
  const scratch = mkdtempSync(path.join(tmpdir(), 'story-context-bench-'));
  const start = (...args: string[]): ChildProcessWithoutNullStreams =>
    spawn(process.execPath, args, { cwd: loop.project, env: withoutCredentials() });
  const shoot = (...flags: string[]): ChildProcessWithoutNullStreams =>
    start(CLI, 'shoot', '--offline', '--out', path.join(scratch, 'out'), ...flags);
  const { script } = findStorybook(await loadSettings({ cwd: loop.project }));
  const secondsOf = async (child: ChildProcessWithoutNullStreams): Promise<number> => (await measure(child)).seconds;

  // The second run takes the captures that timed out in the first again.
  for (let run = 0; run < 2; run++) await measure(shoot());
  const results: Record<string, number>[] = [];
  for (let round = 0; round < loop.rounds; round++)
    results.push({
      [BUILD]: await secondsOf(
        start(script, 'build', '--quiet', '--disable-telemetry', '-o', path.join(scratch, 'build')),
      ),
      'shoot, with nothing changed': await secondsOf(shoot()),
      'shoot --story': await secondsOf(shoot('--story', loop.story, '--force')),
      'shoot --watch, a save': await timeSaves(
        shoot('--story', loop.story, '--watch'),
        path.join(loop.project, loop.edit),
      ),
    });
  rmSync(scratch, { recursive: true });

  console.log(`\nThe local loop, median (least to most) of ${loop.rounds}`);
  console.table(
    Object.keys(results[0] ?? {}).map((what) => ({
      what,
      seconds: spread(results.map((seconds) => seconds[what] ?? NaN)),
      'of the build': spread(
        results.map((seconds) => (seconds[what] ?? NaN) / (seconds[BUILD] ?? NaN)),
        3,
      ),
    })),
  );
}

/** The mean time from a save until the pictures and the gallery are written. */
async function timeSaves(watch: ChildProcessWithoutNullStreams, file: string): Promise<number> {
  const afterRound = roundsOf(watch);
  const original = readFileSync(file, 'utf8');
  await afterRound();
  const started = performance.now();
  try {
    for (let save = 0; save < SAVES; save++) {
      const output = await afterRound(() => writeFileSync(file, `${original}\nconsole.debug(${save});\n`));
      if (!output.includes('Captured 1 story in')) throw new Error(`A save did not capture the story:\n${output}`);
    }
    return (performance.now() - started) / 1000 / SAVES;
  } finally {
    writeFileSync(file, original);
    watch.kill('SIGINT');
    await once(watch, 'close');
  }
}
