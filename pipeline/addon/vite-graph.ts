import type { Plugin, ResolvedConfig, Rollup } from 'vite';
import type { Stylesheets } from '../../decorators/types.ts';
import { reachable, unique } from '../shared/collections.ts';
import { Barrels } from './barrels.ts';
import { GRAPH_FILE, GRAPH_VERSION, isStoryList, ModuleNamer, type BuildGraph, type GraphModule } from './graph.ts';

const STYLESHEET = /\.(?:css|less|s[ac]ss|styl(?:us)?|p(?:ost)?css)(?:$|\?)|[?&]lang\.(?:css|less|s[ac]ss)/;
const ASSET_REFERENCE = /__VITE_ASSET__([\w$-]+?)__|import\.meta\.ROLL(?:UP|DOWN)_FILE_URL_([\w$]+)/g;

/** Writes the import graph beside a Vite build. */
export function viteGraph(surroundings: string): Plugin {
  const namer = new ModuleNamer();
  /** By the end of the build Vite has emptied these modules, so their CSS is kept as it passes. */
  const compiledCss = new Map<string, string>();
  let config: ResolvedConfig;

  /** The module's code, and whatever the bundler will still put into it. */
  const contentOf = (bundler: Rollup.PluginContext, id: string): string => {
    const code = (compiledCss.get(id) ?? '') + (bundler.getModuleInfo(id)?.code ?? '');
    const constants = Object.entries({ ...config.define, ...config.env }).filter(([name]) => code.includes(name));
    const withAssets = code.replace(ASSET_REFERENCE, (reference, vite?: string, rollup?: string) => {
      try {
        return bundler.getFileName(vite ?? rollup ?? '');
      } catch {
        return reference;
      }
    });
    return withAssets + JSON.stringify(constants);
  };

  return {
    name: 'story-context:graph',
    apply: 'build',
    configResolved: (resolved) => void (config = resolved),
    transform: {
      filter: { id: STYLESHEET },
      handler: (code, id) => void (STYLESHEET.test(id) && compiledCss.set(id, code)),
    },
    generateBundle: {
      // Vite folds the chunks that hold only CSS into their importers first.
      order: 'post',
      async handler(_options, bundle) {
        const ids = [...this.getModuleIds()].sort();
        const indexOf = new Map(ids.map((id, index) => [id, index]));
        const barrels = new Barrels(this);
        const modules: GraphModule[] = [];
        for (const id of ids) {
          const imports = isStoryList(id) ? [] : unique(await barrels.dependenciesOf(id));
          const content = id.endsWith('.html') ? '' : contentOf(this, id);
          modules.push({
            ...namer.describe(id, content),
            imports: imports.flatMap((other) => indexOf.get(other) ?? []),
          });
        }

        const storyFiles = ids
          .filter(isStoryList)
          .flatMap((id) => this.getModuleInfo(id)?.dynamicallyImportedIds ?? []);
        const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
        const chunkOf = new Map(chunks.flatMap((chunk) => chunk.moduleIds.map((id) => [id, chunk.fileName])));
        const graph: BuildGraph = {
          formatVersion: GRAPH_VERSION,
          surroundings,
          modules,
          entries: ids.flatMap((id, index) => (this.getModuleInfo(id)?.isEntry ? [index] : [])),
          bundled: Object.keys(bundle),
          stylesheets: Object.fromEntries(
            storyFiles.map((id) => [namer.idOf(id), stylesheetsOf(chunkOf.get(id) ?? '', bundle)]),
          ),
        };
        this.emitFile({ type: 'asset', fileName: GRAPH_FILE, source: JSON.stringify(graph) });
      },
    },
  };
}

function stylesheetsOf(chunkName: string, bundle: Rollup.OutputBundle): Stylesheets {
  const chunkNamed = (name: string): Rollup.OutputChunk | undefined => {
    const file = bundle[name];
    // The entry's sheets are always loaded, and its lazy imports are all the other stories.
    return file?.type === 'chunk' && !file.isEntry && !file.moduleIds.some(isStoryList) ? file : undefined;
  };
  const cssOf = (name: string): string[] => [...(chunkNamed(name)?.viteMetadata?.importedCss ?? [])];

  // Vite adds the sheets of a chunk's imports before the chunk's own.
  const visited = new Set<string>();
  const inLoadOrder = (name: string): string[] => {
    if (visited.has(name)) return [];
    visited.add(name);
    return [...(chunkNamed(name)?.imports ?? []).flatMap(inLoadOrder), ...cssOf(name)];
  };
  const eager = unique(inLoadOrder(chunkName));
  const all = reachable([chunkName], (name) => [
    ...(chunkNamed(name)?.imports ?? []),
    ...(chunkNamed(name)?.dynamicImports ?? []),
  ]);
  return { eager, lazy: unique([...all].flatMap(cssOf)).filter((sheet) => !eager.includes(sheet)) };
}
