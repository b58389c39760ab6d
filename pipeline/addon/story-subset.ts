import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readJsonIfValid } from '../shared/files.ts';
import { canonicalPath } from '../shared/paths.ts';
import { matcherOf, storiesIn } from '../stories/story.ts';

const POLL = 20;
const MAX_WAIT = 60_000;

/** Whether the build can do without one of the files that Storybook's `stories` setting finds. */
export type IsUnwanted = (file: string) => Promise<boolean>;

/**
 * A build of our own needs only the files that hold the wanted stories. The index stays complete, so `shoot`
 * still knows which stories exist, and a file that another one imports is built all the same.
 */
export function storySubset(patterns: string[], outputDir: string): IsUnwanted {
  let wanted: Promise<Set<string> | undefined> | undefined;

  // Storybook writes its index while the bundler runs.
  const findWanted = async (): Promise<Set<string> | undefined> => {
    const isWanted = matcherOf(patterns);
    for (let waited = 0; waited < MAX_WAIT; waited += POLL) {
      const stories = storiesIn(readJsonIfValid(path.join(outputDir, 'index.json')));
      if (stories) return new Set(stories.filter(({ id }) => isWanted(id)).map(({ file }) => canonicalPath(file)));
      await sleep(POLL);
    }
    return undefined;
  };

  return async (file) => (await (wanted ??= findWanted()))?.has(canonicalPath(file)) === false;
}

export const STORY_FILE = /\.(?:stories|story)\.|\.mdx$/;
