import { unique } from '../shared/collections.ts';
import { hashOf } from '../shared/hash.ts';
import { librariesIn } from './built-libraries.ts';
import { GRAPH_VERSION, isStoryList, ModuleNamer, type BuildGraph } from './graph.ts';
import { GRAPH_FILE, storeGraph } from './graph-file.ts';
import { LateAdditions } from './late-additions.ts';
import { resolveOutline } from './outline/outline.ts';

// Only as much of webpack as we use: the user's builder brings its own copy, and Next.js a third.
interface Block {
  dependencies: { request?: string }[];
  blocks: Block[];
}

interface Module extends Block {
  resource?: string;
  factoryMeta?: { sideEffectFree?: boolean };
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
    getResolvedModule(dependency: object): Module | null;
  };
  assets: Record<string, { source(): string | Buffer }>;
  emitAsset(name: string, source: unknown): void;
  hooks: {
    afterOptimizeDependencies: { tap(name: string, callback: () => void): void };
    processAssets: { tap(options: { name: string; stage: number }, callback: () => void): void };
  };
}

interface Compiler {
  options: { plugins: { definitions?: Record<string, unknown> }[] };
  webpack: {
    Compilation: Record<`PROCESS_ASSETS_STAGE_${'ADDITIONAL' | 'OPTIMIZE_SIZE' | 'REPORT'}`, number>;
    sources: { RawSource: new (text: string) => unknown };
  };
  hooks: { thisCompilation: { tap(name: string, callback: (compilation: Compilation) => void): void } };
}

type Contents = Pick<BuildGraph, 'modules' | 'entries' | 'libraries'>;

const NAME = 'story-context:graph';

/** Writes the import graph beside a webpack build. */
export function webpackGraph(surroundings: string): { apply(compiler: Compiler): void } {
  return {
    apply({ hooks, webpack, options }) {
      const constants = options.plugins.flatMap((plugin) => Object.entries(plugin.definitions ?? {}));
      hooks.thisCompilation.tap(NAME, (compilation) => {
        let graph: Contents;
        const additions = watchAssets(compilation, webpack.Compilation);
        // By now webpack has seen through barrels, and has not yet merged modules.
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

const dependenciesIn = ({ dependencies, blocks }: Block): Block['dependencies'] => [
  ...dependencies,
  ...blocks.flatMap(dependenciesIn),
];

function readGraph(compilation: Compilation, constants: [string, unknown][]): Contents {
  const namer = new ModuleNamer();
  const { moduleGraph } = compilation;
  const idOf = (module: Module): string => module.resource ?? `\0${module.identifier().replace(/.*!|\|.*/g, '')}`;
  const all = [...compilation.modules];
  const indexOf = new Map<Module | null, number>(all.map((module, index) => [module, index]));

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
    const connections = isStoryList(id) ? [] : [...moduleGraph.getOutgoingConnections(module)];
    const imports = connections.flatMap((connection) =>
      connection.isTargetActive(undefined) ? (indexOf.get(connection.module) ?? []) : [],
    );
    const requests = (isStoryList(id) ? [] : dependenciesIn(module)).flatMap((dependency) => {
      const target = indexOf.get(moduleGraph.getResolvedModule(dependency));
      return target === undefined ? [] : [[dependency.request, target] as const];
    });
    const targetOf = new Map(requests);
    const outline = namer.outline(id, code, complete);
    return {
      ...namer.describe(id, complete(code)),
      imports: unique(imports),
      links: unique(requests.map(([, target]) => target)),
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
