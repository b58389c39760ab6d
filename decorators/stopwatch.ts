import { native } from './waiting/native.ts';

let laps: Record<string, number> = {};
let lapStart = 0;

/** Books the time since the last call to `phase`. */
export function lap(phase: string): void {
  const now = native.now();
  laps[phase] = (laps[phase] ?? 0) + now - lapStart;
  lapStart = now;
}

/** Returns the milliseconds of each phase, and starts anew. */
export function takeLaps(): Record<string, number> {
  const taken = laps;
  laps = {};
  lapStart = native.now();
  return taken;
}
