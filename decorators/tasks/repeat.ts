import { keyOf, type Effects, type StoryRequest } from '../protocol/index.ts';
import { Runner } from '../runner/runner.ts';
import { host } from '../shared/host.ts';

/** Shows the last story once more, and says what it does this time. */
export async function repeat(runner: Runner, request: StoryRequest): Promise<Effects> {
  await host.rendersAgain();
  const mount = await runner.mount(await runner.load({ ...request, isRepeat: true }));
  const { messages } = mount.recording;
  mount.resolvedAgain = new Set(messages.keys());
  await runner.unmount(mount);
  return { traces: [...mount.traces], keys: [...messages.values()].map(keyOf) };
}
