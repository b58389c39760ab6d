import { native } from './native.ts';
import { taskScope } from './scope.ts';

/** `laps` holds the milliseconds of each phase of the task. */
export const stopwatch = taskScope.state((): { laps: Record<string, number>; lapStart: number } => ({
  laps: {},
  lapStart: native.now(),
}));

/** Adds the time since the last call to `phase`. */
export function lap(phase: string): void {
  const [watch, now] = [stopwatch(), native.now()];
  watch.laps[phase] = (watch.laps[phase] ?? 0) + now - watch.lapStart;
  watch.lapStart = now;
}
