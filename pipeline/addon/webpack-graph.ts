import type { Compilation, Compiler, DefinePlugin, AsyncDependenciesBlock, Dependency, NormalModule } from 'webpack';
import { unique } from '../shared/collections.ts';
import { hashOf } from '../shared/hash.ts';
import { librariesIn } from './built-libraries.ts';
import { GRAPH_VERSION, isStoryList, ModuleNamer, type BuildGraph } from './graph.ts';
import { GRAPH_FILE, storeGraph } from './graph-file.ts';
import { LateAdditions } from './late-additions.ts';
import { resolveOutline } from './outline/outline.ts';

type Contents = Pick<BuildGraph, 'modules' | 'entries' | 'libraries'>;

const NAME = 'story-context:graph';

/** Writes the import graph beside a webpack build. */
export function webpackGraph(surroundings: string): { apply(compiler: Compiler): void } {
  return {
    apply({ hooks, webpack, options }) {
      const constants = options.plugins.flatMap((plugin) =>
        Object.entries((plugin as Partial<DefinePlugin>).definitions ?? {}),
      );
      hooks.thisCompilation.tap(NAME, (compilation) => {
        let graph: Contents;
        const additions = watchAssets(compilation, webpack.Compilation);
        // At this point webpack has not yet merged modules.
        compilation.hooks.afterOptimizeDependencies.tap(NAME, () => (graph = readGraph(compilation, constants)));
        compilation.hooks.processAssets.tap(
          { name: NAME, stage: webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT },
          () => {
            const whole: BuildGraph = {
              formatVersion: GRAPH_VERSION,
              surroundings,
              lateAdditions: additions.hash,
              ...graph,
              bundled: Object.keys(compilation.assets),
            };
            compilation.emitAsset(GRAPH_FILE, new webpack.sources.RawSource(storeGraph(whole)));
          },
        );
      });
    },
  };
}

/** Plugins add to the scripts and styles between their rendering and their minifying. */
function watchAssets(compilation: Compilation, stages: Compiler['webpack']['Compilation']): LateAdditions {
  const additions = new LateAdditions(new ModuleNamer());
  const textsNow = (): Map<string, string> =>
    new Map(
      Object.entries(compilation.assets).flatMap(([name, asset]) =>
        /\.(?:js|css)$/.test(name) ? [[name, String(asset.source())] as const] : [],
      ),
    );
  let before = new Map<string, string>();
  const { processAssets } = compilation.hooks;
  processAssets.tap({ name: NAME, stage: stages.PROCESS_ASSETS_STAGE_ADDITIONAL - 1 }, () => (before = textsNow()));
  processAssets.tap({ name: NAME, stage: stages.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE - 1 }, () => {
    for (const [name, text] of textsNow()) additions.note(before.get(name) ?? text, text);
  });
  return additions;
}

/** mini-css-extract-plugin keeps a module's CSS in `content`. */
type Module = NormalModule & { content?: Buffer };

const dependenciesIn = ({
  dependencies,
  blocks,
}: Module | AsyncDependenciesBlock): (Dependency & { request?: string })[] => [
  ...dependencies,
  ...blocks.flatMap(dependenciesIn),
];

function readGraph(compilation: Compilation, constants: [string, unknown][]): Contents {
  const namer = new ModuleNamer();
  const { moduleGraph } = compilation;
  const idOf = (module: Module): string => module.resource ?? `\0${module.identifier().replace(/.*!|\|.*/g, '')}`;
  const all = [...compilation.modules] as Module[];
  const indexOf = new Map<unknown, number>(all.map((module, index) => [module, index]));

  const complete = (code: string): string => {
    const used = constants.filter(([name]) => code.includes(name) && name !== 'process.env');
    // Loader requests in generated code are relative paths, which depend on where the packages lie.
    return code.replace(/(?:\.\.\/)+(?=node_modules)/g, '') + JSON.stringify(used);
  };

  const sources = all.map((module) => {
    const bytes = module.originalSource()?.buffer() ?? module.content ?? Buffer.alloc(0);
    return { module, id: idOf(module), code: bytes.includes(0) ? hashOf(bytes) : bytes.toString() };
  });
  const modules = sources.map(({ module, id, code }) => {
    const requests = (isStoryList(id) ? [] : dependenciesIn(module)).flatMap((dependency) => {
      const target = indexOf.get(moduleGraph.getResolvedModule(dependency));
      return target === undefined ? [] : [[dependency.request, target] as const];
    });
    const targetOf = new Map(requests);
    const outline = namer.outline(id, code, complete);
    return {
      ...namer.describe(id, complete(code)),
      imports: unique(requests.map(([, target]) => target)),
      isInert: (module.factoryMeta?.sideEffectFree && /\.[cm]?js$/.test(id)) || undefined,
      outline: outline && resolveOutline(outline, (specifier) => targetOf.get(specifier)),
    };
  });
  const entryDependencies = [...compilation.entries.values()].flatMap(({ dependencies }) => dependencies);
  return {
    modules,
    libraries: librariesIn(sources, modules),
    entries: entryDependencies.flatMap((dependency) => indexOf.get(moduleGraph.getModule(dependency)) ?? []),
  };
}
