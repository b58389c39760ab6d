import { unique } from '../shared/collections.ts';
import { hashOf } from '../shared/hash.ts';
import { GRAPH_FILE, GRAPH_VERSION, isStoryList, ModuleNamer, type BuildGraph } from './graph.ts';

// Only as much of webpack as we use: the user's builder brings its own copy, and Next.js a third.
interface Module {
  resource?: string;
  /** The CSS of a module that mini-css-extract-plugin made. */
  content?: Buffer;
  identifier(): string;
  originalSource(): { buffer(): Buffer } | null;
}

interface Connection {
  module: Module | null;
  isTargetActive(runtime: undefined): boolean;
}

interface Compilation {
  modules: Set<Module>;
  entries: Map<string, { dependencies: object[] }>;
  moduleGraph: {
    getOutgoingConnections(module: Module): Iterable<Connection>;
    getModule(dependency: object): Module | null;
  };
  assets: Record<string, unknown>;
  emitAsset(name: string, source: unknown): void;
  hooks: {
    afterOptimizeDependencies: { tap(name: string, callback: () => void): void };
    processAssets: { tap(options: { name: string; stage: number }, callback: () => void): void };
  };
}

interface Compiler {
  options: { plugins: { definitions?: Record<string, unknown> }[] };
  webpack: {
    Compilation: { PROCESS_ASSETS_STAGE_REPORT: number };
    sources: { RawSource: new (text: string) => unknown };
  };
  hooks: { thisCompilation: { tap(name: string, callback: (compilation: Compilation) => void): void } };
}

const NAME = 'story-context:graph';

/** Writes the import graph beside a webpack build. */
export function webpackGraph(surroundings: string): { apply(compiler: Compiler): void } {
  return {
    apply({ hooks, webpack, options }) {
      const constants = options.plugins.flatMap((plugin) => Object.entries(plugin.definitions ?? {}));
      hooks.thisCompilation.tap(NAME, (compilation) => {
        let graph: Pick<BuildGraph, 'modules' | 'entries'>;
        // By now webpack has seen through barrels, and has not yet merged modules.
        compilation.hooks.afterOptimizeDependencies.tap(NAME, () => (graph = readGraph(compilation, constants)));
        compilation.hooks.processAssets.tap(
          { name: NAME, stage: webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT },
          () => {
            const whole: BuildGraph = {
              formatVersion: GRAPH_VERSION,
              surroundings,
              ...graph,
              bundled: Object.keys(compilation.assets),
            };
            compilation.emitAsset(GRAPH_FILE, new webpack.sources.RawSource(JSON.stringify(whole)));
          },
        );
      });
    },
  };
}

function readGraph(compilation: Compilation, constants: [string, unknown][]): Pick<BuildGraph, 'modules' | 'entries'> {
  const namer = new ModuleNamer();
  const { moduleGraph } = compilation;
  const idOf = (module: Module): string => module.resource ?? `\0${module.identifier().replace(/.*!|\|.*/g, '')}`;
  const all = [...compilation.modules];
  const indexOf = new Map<Module | null, number>(all.map((module, index) => [module, index]));

  const modules = all.map((module) => {
    const id = idOf(module);
    const bytes = module.originalSource()?.buffer() ?? module.content ?? Buffer.alloc(0);
    const code = bytes.includes(0) ? hashOf(bytes) : bytes.toString();
    // Loader requests in generated code are relative paths, which depend on where the packages lie.
    const portable = code.replace(/(?:\.\.\/)+(?=node_modules)/g, '');
    const used = constants.filter(([name]) => code.includes(name) && name !== 'process.env');
    const connections = isStoryList(id) ? [] : [...moduleGraph.getOutgoingConnections(module)];
    const imports = connections.flatMap((connection) =>
      connection.isTargetActive(undefined) ? (indexOf.get(connection.module) ?? []) : [],
    );
    return { ...namer.describe(id, portable + JSON.stringify(used)), imports: unique(imports) };
  });
  const entryDependencies = [...compilation.entries.values()].flatMap(({ dependencies }) => dependencies);
  return {
    modules,
    entries: entryDependencies.flatMap((dependency) => indexOf.get(moduleGraph.getModule(dependency)) ?? []),
  };
}
