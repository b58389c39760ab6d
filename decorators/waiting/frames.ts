import { host } from '../shared/host.ts';
import { clock } from './clock.ts';
import { nextFrame } from '../shared/native.ts';

/** A script that has asked for more frames in a row than this is an animation, which counts on their pace. */
const MAX_HURRIED_FRAMES = 2;

/** Like `nextFrame`, but a browser that leaves its frames to us gives it at once. */
export async function promptFrame(): Promise<void> {
  const age = clock.frames.ageOfLoop;
  const isAnimating = age >= MAX_HURRIED_FRAMES && age < Infinity;
  await Promise.all([nextFrame(), isAnimating || host.giveFrame()]);
}
