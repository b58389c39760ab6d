import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { finish, type Run } from '../tests/support/project.ts';

export interface Measured extends Run {
  seconds: number;
  /** The most that the process and its descendants held at once. Zero where there is no `/proc`. */
  peakMegabytes: number;
}

const SAMPLE_INTERVAL = 1000;

/** Proportional set size, which counts the memory that browser processes share only once. */
function megabytesOfTree(pid: number): number {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean),
    );
    const own = Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1] ?? 0) / 1024;
    return children.reduce((sum, child) => sum + megabytesOfTree(Number(child)), own);
  } catch {
    return 0; // It has just ended.
  }
}

/** Times a whole process, which must succeed. */
export async function measure(child: ChildProcessWithoutNullStreams): Promise<Measured> {
  const started = performance.now();
  let peakMegabytes = 0;
  const sampler = setInterval(
    () => (peakMegabytes = Math.max(peakMegabytes, megabytesOfTree(child.pid ?? 0))),
    SAMPLE_INTERVAL,
  );
  const run = await finish(child);
  clearInterval(sampler);
  if (run.code !== 0)
    throw new Error(`The measured process exited with ${run.code}:\n${run.stdout}${run.stderr.slice(-2000)}`);
  return { ...run, seconds: (performance.now() - started) / 1000, peakMegabytes: Math.round(peakMegabytes) };
}

/** "median (least to most)" */
export function spread(values: number[], digits = 1): string {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const median = ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
  return (
    median.toFixed(digits) +
    (values.length > 1 ? ` (${sorted[0]?.toFixed(digits)} to ${sorted.at(-1)?.toFixed(digits)})` : '')
  );
}

/** The mean milliseconds of each phase, from the lines that `NODE_DEBUG=story-context` prints. */
export function phasesOf({ stderr }: Run, page: 'camera' | 'twin'): string {
  const samples = [...stderr.matchAll(/: laps (.*)/g)].map(
    ([, json = '']) => (JSON.parse(json) as Record<string, Record<string, number>>)[page] ?? {},
  );
  const mean = (phase: string): number => samples.reduce((sum, laps) => sum + (laps[phase] ?? 0), 0) / samples.length;
  return Object.keys(samples[0] ?? {})
    .map((phase) => `${phase} ${mean(phase).toFixed(1)}`)
    .join(', ');
}
