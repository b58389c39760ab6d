import path from 'node:path';
import { STORY_FILE, type IsUnwanted } from './story-subset.ts';

/** A file that an `import()` with a variable path may turn out to need. */
interface Candidate {
  context: string;
  request: string;
}

type Filter = (candidates: Candidate[], options: { chunkName?: string; include?: RegExp }) => Promise<Candidate[]>;

interface ContextModuleFactory {
  hooks: { alternativeRequests: { tapPromise(name: string, filter: Filter): void } };
}

interface Compiler {
  hooks: { contextModuleFactory: { tap(name: string, callback: (factory: ContextModuleFactory) => void): void } };
}

const NAME = 'story-context:subset';

/** Takes the unwanted files out of the `import()` through which Storybook loads its stories. */
export function webpackStorySubset(isUnwanted: IsUnwanted): { apply(compiler: Compiler): void } {
  const filter: Filter = async (candidates, { chunkName, include }) => {
    const isStorybooks = chunkName === '[request]' && Boolean(include);
    const [first] = candidates;
    // Webpack asks about one file at a time, in each of the ways in which it can be spelled.
    const file = first && path.join(first.context, first.request);
    return isStorybooks && file && STORY_FILE.test(file) && (await isUnwanted(file)) ? [] : candidates;
  };
  return {
    apply: ({ hooks }) =>
      hooks.contextModuleFactory.tap(NAME, (factory) => factory.hooks.alternativeRequests.tapPromise(NAME, filter)),
  };
}
