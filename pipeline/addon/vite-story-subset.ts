import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Plugin } from 'vite';
import { readJsonIfValid } from '../shared/files.ts';
import { matcherOf, storiesIn } from '../stories/story.ts';
import { isStoryList } from './graph.ts';

const LEFT_OUT = '\0story-context:left-out';
const POLL = 20;
const MAX_WAIT = 60_000;

/**
 * Builds only the files that hold the wanted stories. The index stays complete, so `shoot` still knows
 * which stories exist, and a file that another one imports is built all the same.
 */
export function viteStorySubset(patterns: string[], outputDir: string): Plugin {
  let wanted: Promise<Set<string> | undefined> | undefined;

  // Storybook writes its index while the bundler runs.
  const findWanted = async (): Promise<Set<string> | undefined> => {
    const isWanted = matcherOf(patterns);
    for (let waited = 0; waited < MAX_WAIT; waited += POLL) {
      const stories = storiesIn(readJsonIfValid(path.join(outputDir, 'index.json')));
      if (stories) return new Set(stories.filter(({ id }) => isWanted(id)).map(({ file }) => path.resolve(file)));
      await sleep(POLL);
    }
    return undefined;
  };

  return {
    name: 'story-context:subset',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\.(?:stories|story)\.|\.mdx$/ },
      async handler(source, importer) {
        if (!importer || !isStoryList(importer)) return undefined;
        const files = await (wanted ??= findWanted());
        const file = path.resolve(source.replace(/^\/@fs(?=\/)/, ''));
        return files && path.isAbsolute(source) && !files.has(file) ? LEFT_OUT : undefined;
      },
    },
    load: {
      filter: { id: /story-context:left-out/ },
      handler: (id) => (id === LEFT_OUT ? 'export default {};' : undefined),
    },
  };
}
