/** The captures of end-to-end tests. No list says which of them still exist, so they are never removed unasked. */
import { sortedBy, unique } from '../shared/collections.ts';
import { displayPath } from '../shared/files.ts';
import { some } from '../shared/words.ts';
import type { OutputFolder } from './folder.ts';
import type { CaptureRecord } from './format.ts';
import { isFromTest } from './names.ts';

const MAX_NAMED = 10;

/** Names the captures that the last test run did not take, as after one was renamed. */
export function warningOfStaleTests(folder: OutputFolder): string | undefined {
  const records = [...folder.records(undefined, isFromTest)];
  // Each viewport may be a Playwright project that runs by itself.
  const stale = [...Map.groupBy(records, ({ viewport }) => viewport).values()].flatMap((own) => {
    const last = sortedBy(own, dateOf).at(-1)?.test?.run;
    return own.filter(({ test }) => test?.run !== last);
  });
  if (stale.length === 0) return undefined;
  const names = some(unique(stale.map(({ storyId }) => storyId)).sort(), MAX_NAMED);
  return (
    `These captures may be stale, as the last test run did not take them: ${names}. ` +
    `To retire one and its screenshots, delete its folder in ${displayPath(folder.root)}.`
  );
}

const dateOf = ({ test }: CaptureRecord): string => test?.revision.date ?? '';
