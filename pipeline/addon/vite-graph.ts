import type { Plugin, ResolvedConfig, Rollup } from 'vite';
import type { Stylesheets } from '../../decorators/protocol/index.ts';
import { reachable, unique } from '../shared/collections.ts';
import { librariesIn } from './built-libraries.ts';
import { GRAPH_FILE, storeGraph } from './graph-file.ts';
import { GRAPH_VERSION, isStoryList, ModuleNamer, type BuildGraph, type GraphModule } from './graph.ts';
import type { LateAdditions } from './late-additions.ts';
import { specifiersOf } from './outline/bindings.ts';
import { resolveOutline } from './outline/outline.ts';

const STYLESHEET = /\.(?:css|less|s[ac]ss|styl(?:us)?|p(?:ost)?css)(?:$|\?)|[?&]lang\.(?:css|less|s[ac]ss)/;
/** An id may itself end in an underscore. */
const ASSET_REFERENCE = /__VITE_ASSET__([\w$-]+)__|import\.meta\.ROLL(?:UP|DOWN)_FILE_URL_([\w$]+)/g;

/** Writes the import graph beside a Vite build. */
export function viteGraph(surroundings: string, additions: LateAdditions): Plugin {
  const namer = new ModuleNamer();
  /** By the end of the build Vite has emptied these modules, so their CSS is kept as it passes. */
  const compiledCss = new Map<string, string>();
  let config: ResolvedConfig;

  /** Adds whatever the bundler will still put into the code. */
  const complete = (bundler: Rollup.PluginContext, code: string): string => {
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

  const readModules = async (bundler: Rollup.PluginContext, ids: string[]): Promise<GraphModule[]> => {
    const indexOf = new Map<string | undefined, number>(ids.map((id, index) => [id, index]));
    const indexesOf = (others: readonly string[]): number[] => unique(others).flatMap((id) => indexOf.get(id) ?? []);
    const modules: GraphModule[] = [];
    for (const id of ids) {
      const info = isStoryList(id) ? undefined : bundler.getModuleInfo(id);
      const code = (compiledCss.get(id) ?? '') + (info?.code ?? '');
      const outline = namer.outline(id, code, (text) => complete(bundler, text));
      const resolutions = [...(outline ? specifiersOf(outline.bindings) : [])].map(
        async (specifier) => [specifier, (await bundler.resolve(specifier, id))?.id ?? specifier] as const,
      );
      const resolved = new Map(await Promise.all(resolutions));
      modules.push({
        ...namer.describe(id, id.endsWith('.html') ? '' : complete(bundler, code)),
        imports: info ? indexesOf([...info.importedIds, ...info.dynamicallyImportedIds]) : [],
        isInert: (info?.moduleSideEffects === false && !STYLESHEET.test(id)) || undefined,
        outline: outline && resolveOutline(outline, (specifier) => indexOf.get(resolved.get(specifier))),
      });
    }
    return modules;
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
        const storyFiles = ids
          .filter(isStoryList)
          .flatMap((id) => this.getModuleInfo(id)?.dynamicallyImportedIds ?? []);
        const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
        const chunkOf = new Map(chunks.flatMap((chunk) => chunk.moduleIds.map((id) => [id, chunk.fileName])));
        const modules = await readModules(this, ids);
        const graph: BuildGraph = {
          formatVersion: GRAPH_VERSION,
          surroundings,
          lateAdditions: additions.hash,
          modules,
          entries: ids.flatMap((id, index) => (this.getModuleInfo(id)?.isEntry ? [index] : [])),
          libraries: librariesIn(
            ids.map((id) => ({ id, code: this.getModuleInfo(id)?.code ?? '' })),
            modules,
          ),
          bundled: Object.keys(bundle),
          stylesheets: Object.fromEntries(
            storyFiles.map((id) => [namer.idOf(id), stylesheetsOf(chunkOf.get(id) ?? '', bundle)]),
          ),
        };
        this.emitFile({ type: 'asset', fileName: GRAPH_FILE, source: storeGraph(graph) });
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
