/**
 * Some things happen only the first time: a string is cached, or a theme is applied once. The page would then differ
 * from a fresh one, and the first story on it from the rest. So a story that does something new is shown twice.
 */
import type { Effects, StoryRequest } from '../../../decorators/protocol/index.ts';
import { StoryPage } from '../page/story-page.ts';

/**
 * Returns the keys that the story resolved only for being the first.
 * @param recurring The effects that have come again in a repeat. This adds to them.
 */
export async function repeatIfNew(
  page: StoryPage,
  request: StoryRequest,
  { traces, keys }: Effects,
  recurring: Set<string>,
): Promise<string[]> {
  const isNew = (label: string): boolean => !recurring.has(label);
  const news = [...traces, ...keys].filter(isNew);
  if (news.length === 0 || page.reloadCause) return [];

  const { outcome } = await page.run('repeat', request);
  const again = outcome.status === 'done' ? [...outcome.value.traces, ...outcome.value.keys] : undefined;
  for (const label of news) if (again?.includes(label)) recurring.add(label);
  if (!again || traces.some(isNew)) page.reloadCause ??= 'not repeatable';
  // A story that cannot be shown twice keeps all its keys.
  return again ? keys.filter(isNew) : [];
}
