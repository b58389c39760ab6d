import type { StoryRequest } from '../protocol/index.ts';
import { liveInstances } from '../recorders/instances.ts';
import { Runner } from '../runner/runner.ts';

/** Mounts a story that has nothing of its own, and reads the languages that the preview has given it. */
export async function readLanguages(runner: Runner, request: StoryRequest): Promise<string[]> {
  // A renderer or a decorator may refuse an empty story, mostly after the language has been set.
  await runner.mount(runner.source.emptyStory(request)).catch(() => undefined);
  return liveInstances().flatMap((instance) => instance.language() || []);
}
