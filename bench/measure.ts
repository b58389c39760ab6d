import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import type { PageLoad } from '../pipeline/capture/page/page-loads.ts';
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

/** Times a whole process, which must run to its end. A story may fail. */
export async function measure(child: ChildProcessWithoutNullStreams): Promise<Measured> {
  const started = performance.now();
  let peakMegabytes = 0;
  const sampler = setInterval(
    () => (peakMegabytes = Math.max(peakMegabytes, megabytesOfTree(child.pid ?? 0))),
    SAMPLE_INTERVAL,
  );
  const run = await finish(child);
  clearInterval(sampler);
  if (run.code !== 0 && !/^Captured |not fit\. Checked /m.test(run.stdout))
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

/** What `NODE_DEBUG=story-context` printed after `label`, each time. */
function debugged<Data>({ stderr }: Run, label: string): Data[] {
  return [...stderr.matchAll(new RegExp(`\\d: ${label} (.*)`, 'g'))].map(([, json = '']) => JSON.parse(json) as Data);
}

/** The mean milliseconds of each phase. */
export function phasesOf(run: Run): string {
  const samples = debugged<{ laps?: Record<string, number> }>(run, 'photograph').map(({ laps = {} }) => laps);
  const mean = (phase: string): number => samples.reduce((sum, laps) => sum + (laps[phase] ?? 0), 0) / samples.length;
  const phases = new Set(samples.flatMap((laps) => Object.keys(laps)));
  return [...phases].map((phase) => `${phase} ${mean(phase).toFixed(1)}`).join(', ');
}

export function pageLoadsOf(run: Run): Record<string, { loads: number; seconds: number }> {
  const byCause = Map.groupBy(debugged<PageLoad>(run, 'page load'), ({ cause }) => cause);
  const secondsOf = (loads: PageLoad[]): number =>
    Math.round(loads.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 100) / 10;
  return Object.fromEntries(
    [...byCause].map(([cause, own]) => [cause, { loads: own.length, seconds: secondsOf(own) }]),
  );
}
