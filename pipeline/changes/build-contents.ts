/** What a build is made of, less the catalogs: those are compared key by key instead. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { Stylesheets } from '../../decorators/protocol/index.ts';
import { GRAPH_FILE, readGraph } from '../addon/graph-file.ts';
import { isAppCode, type BuildGraph, type BuiltLibrary, type GraphModule } from '../addon/graph.ts';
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
  readonly code: StoryCode;
  /** The hash of each static file, by its path in the build. */
  readonly staticFiles: Map<string, string>;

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

  get libraries(): BuiltLibrary[] {
    return this.graph.libraries;
  }

  /** The app's scripts that count as a whole though others do not, as a CommonJS file does. */
  get wholeFiles(): Set<string> {
    const isWhole = (module: GraphModule): boolean =>
      !module.outline && isAppCode(path.resolve(module.id)) && !this.isCatalog(module);
    return new Set(this.graph.modules.filter(isWhole).map(({ id }) => id));
  }

  /** The files that the preview or a story file may depend on, less the catalogs. */
  filesOf(storyFile?: string): string[] | undefined {
    return this.code.modulesOf(storyFile)?.flatMap((module) => (this.isCatalog(module) ? [] : module.id));
  }

  stylesheetsOf(file: string): Stylesheets | undefined {
    return this.graph.stylesheets?.[file];
  }

  /** A hash for each of the project's files and each static file, from which to name what changed. */
  hashesById(): Record<string, string> {
    const files = [...this.code.indexesById]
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
}

const hashOfModules = (modules: GraphModule[]): string =>
  hashOf(
    modules
      .map(({ hash }) => hash)
      .sort()
      .join(),
  );
