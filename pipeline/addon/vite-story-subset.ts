import path from 'node:path';
import type { Plugin } from 'vite';
import { withoutFsPrefix } from '../shared/paths.ts';
import { isStoryList } from './graph.ts';
import { STORY_FILE, type IsUnwanted } from './story-subset.ts';

const LEFT_OUT = '\0story-context:left-out';

/** Puts an empty module in the place of each unwanted file in Storybook's list. */
export function viteStorySubset(isUnwanted: IsUnwanted): Plugin {
  return {
    name: 'story-context:subset',
    enforce: 'pre',
    resolveId: {
      filter: { id: STORY_FILE },
      async handler(source, importer) {
        if (!importer || !isStoryList(importer) || !path.isAbsolute(source)) return undefined;
        return (await isUnwanted(withoutFsPrefix(source))) ? LEFT_OUT : undefined;
      },
    },
    load: {
      filter: { id: /story-context:left-out/ },
      handler: (id) => (id === LEFT_OUT ? 'export default {};' : undefined),
    },
  };
}
