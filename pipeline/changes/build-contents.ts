/** What a build is made of, less the catalogs: those are compared key by key instead. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { Stylesheets } from '../../decorators/types.ts';
import { isAppCode, type BuildGraph, type BuiltLibrary, type GraphModule } from '../addon/graph.ts';
import { GRAPH_FILE, readGraph } from '../addon/graph-file.ts';
import { groupBy, reachable } from '../shared/collections.ts';
import { hashOf, hashOfData } from '../shared/hash.ts';
import { StoryCode } from './code/story-code.ts';

const STORYBOOKS_OWN = [
  'sb-{addons,common-assets,manager,preview}/**',
  'index.html',
  'iframe.html',
  'index.json',
  'project.json',
  '{manager,preview}-stats.json',
  'services/core/**/*.json',
  'manifests/{components,docs}.{json,html}',
  GRAPH_FILE,
];

export class BuildContents {
  readonly preview: GraphModule[];
  readonly code: StoryCode;
  /** The hash of each static file, by its path in the build. */
  readonly staticFiles: Map<string, string>;
  private readonly indexesById: Map<string, number[]>;

  /** @param isCatalog Whether a file with this hash is a catalog, just as it is on disk now. */
  static read(
    folder: string,
    root: string,
    isCatalog: (module: { id: string; fileHash?: string }) => boolean,
  ): BuildContents | undefined {
    const graph = readGraph(folder, root);
    return graph && new BuildContents(folder, graph, isCatalog);
  }

  private constructor(
    folder: string,
    private readonly graph: BuildGraph,
    private readonly isCatalog: (module: { id: string; fileHash?: string }) => boolean,
  ) {
    this.indexesById = groupBy(graph.modules.keys(), (index) => graph.modules[index]?.id ?? '');
    this.preview = this.closure(graph.entries);
    // A catalog that is written as a module has no parts to tell apart, and does nothing.
    const modules = graph.modules.map((module) =>
      isCatalog(module) ? { ...module, outline: undefined, isInert: true as const } : module,
    );
    this.code = new StoryCode({ ...graph, modules }, isCatalog);
    const bundled = new Set(graph.bundled);
    const files = globSync('**', { cwd: folder, dot: true, ignore: STORYBOOKS_OWN }).filter(
      (file) => !bundled.has(file.replace(/\.map$/, '')),
    );
    const hashes = files.sort().map((file) => [file, hashOf(readFileSync(path.join(folder, file)))] as const);
    this.staticFiles = new Map(hashes.filter(([id, fileHash]) => !isCatalog({ id, fileHash })));
  }

  get previewHash(): string {
    return hashOfData([this.graph.surroundings, this.graph.lateAdditions, this.code.preview.hash]);
  }

  /** Undefined for the build of an older addon. */
  get libraries(): BuiltLibrary[] | undefined {
    return this.graph.libraries;
  }

  /** Whether the build tells the parts of its modules apart. */
  get hasOutlines(): boolean {
    return this.graph.modules.some(({ outline }) => outline);
  }

  /** The app's scripts that count as a whole though others do not, as a CommonJS file does. */
  get wholeFiles(): Set<string> {
    const isWhole = (module: GraphModule): boolean =>
      !module.outline && isAppCode(path.resolve(module.id)) && !this.isCatalog(module);
    return new Set(this.hasOutlines ? this.graph.modules.filter(isWhole).map(({ id }) => id) : []);
  }

  /** All that a story file reaches. Undefined if the build does not have the file under that name. */
  modulesOf(file: string): GraphModule[] | undefined {
    const indexes = this.indexesById.get(file);
    return indexes && this.closure(indexes);
  }

  stylesheetsOf(file: string): Stylesheets | undefined {
    return this.graph.stylesheets?.[file];
  }

  /** A hash for each of the project's files and each static file, from which to name what changed. */
  hashesById(): Record<string, string> {
    const files = [...this.indexesById]
      .filter(([id]) => !id.includes('virtual:'))
      .map(([id, indexes]) => {
        const modules = indexes
          .flatMap((index) => this.graph.modules[index] ?? [])
          .filter((module) => !this.isCatalog(module));
        return [id, hashOfModules(modules)] as const;
      });
    const statics = [...this.staticFiles].map(([file, hash]) => [`/${file}`, hash] as const);
    return Object.fromEntries([...files, ...statics].sort());
  }

  private closure(starts: number[]): GraphModule[] {
    const { modules } = this.graph;
    const indexes = reachable(starts, (index) => modules[index]?.imports ?? []);
    return [...indexes].flatMap((index) => modules[index] ?? []).filter((module) => !this.isCatalog(module));
  }
}

const hashOfModules = (modules: GraphModule[]): string =>
  hashOf(
    modules
      .map(({ hash }) => hash)
      .sort()
      .join(),
  );
