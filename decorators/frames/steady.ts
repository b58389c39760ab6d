import { activity } from '../waiting/activity.ts';

const MAX_RETAKES = 2;

/**
 * The frame that becomes the picture can wake a listener that changes the page, and the boxes would then
 * belong to another page than the picture. So `take` is repeated until the page has held still for it.
 */
export async function takeSteadily<T>(take: () => Promise<T>, prepareRetake: () => unknown): Promise<T> {
  for (let retakes = 0; ; retakes++) {
    const { mutations } = activity;
    const taken = await take();
    if (activity.mutations === mutations || retakes === MAX_RETAKES) return taken;
    await prepareRetake();
  }
}
