import type { StoryRequest, Tasks } from '../protocol/index.ts';
import { Runner } from '../runner/runner.ts';

/** Shows a story only to read its markup, which takes about half as long as photographing it. */
export async function glance(runner: Runner, request: StoryRequest): ReturnType<Tasks['glance']> {
  const { looks, traces } = await runner.show(await runner.load(request), () => Promise.resolve());
  return { ...looks, effects: { traces: [...traces], keys: [] } };
}
