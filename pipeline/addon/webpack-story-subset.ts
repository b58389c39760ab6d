import path from 'node:path';
import type { Compiler } from 'webpack';
import { STORY_FILE, type IsUnwanted } from './story-subset.ts';

const NAME = 'story-context:subset';

/** Takes the unwanted files out of the `import()` through which Storybook loads its stories. */
export function webpackStorySubset(isUnwanted: IsUnwanted): { apply(compiler: Compiler): void } {
  return {
    apply: ({ hooks }) =>
      hooks.contextModuleFactory.tap(NAME, (factory) =>
        factory.hooks.alternativeRequests.tapPromise(NAME, async (candidates, { chunkName, include }) => {
          const isStorybooks = chunkName === '[request]' && Boolean(include);
          // Webpack asks about one file at a time, in each of the ways in which it can be spelled.
          const [first] = candidates;
          const file = first && path.join(first.context, first.request);
          return isStorybooks && file && STORY_FILE.test(file) && (await isUnwanted(file)) ? [] : candidates;
        }),
      ),
  };
}
