/** What a build is made of, less the catalogs: those are compared key by key instead. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { Stylesheets } from '../../decorators/types.ts';
import { GRAPH_FILE, GRAPH_VERSION, type BuildGraph, type GraphModule } from '../addon/graph.ts';
import { groupBy, memoized, reachable } from '../shared/collections.ts';
import { readJsonIfValid } from '../shared/files.ts';
import { hashOf, hashOfData } from '../shared/hash.ts';

const STORYBOOKS_OWN = [
  'sb-*/**',
  'index.html',
  'iframe.html',
  'index.json',
  'project.json',
  '*-stats.json',
  'services/**',
  'manifests/**',
  GRAPH_FILE,
];

export class BuildContents {
  readonly preview: GraphModule[];
  /** The hash of each static file, by its path in the build. */
  readonly staticFiles: Map<string, string>;
  private readonly indexesById: Map<string, number[]>;

  /** @param isCatalog Whether a file with this hash is a catalog, just as it is on disk now. */
  static read(
    folder: string,
    isCatalog: (module: { id: string; fileHash?: string }) => boolean,
  ): BuildContents | undefined {
    const graph = readJsonIfValid(path.join(folder, GRAPH_FILE)) as BuildGraph | undefined;
    return graph?.formatVersion === GRAPH_VERSION ? new BuildContents(folder, graph, isCatalog) : undefined;
  }

  private constructor(
    folder: string,
    private readonly graph: BuildGraph,
    private readonly isCatalog: (module: { id: string; fileHash?: string }) => boolean,
  ) {
    this.indexesById = groupBy(graph.modules.keys(), (index) => graph.modules[index]?.id ?? '');
    this.preview = this.closure(graph.entries);
    const bundled = new Set(graph.bundled);
    const files = globSync('**', { cwd: folder, dot: true, ignore: STORYBOOKS_OWN }).filter(
      (file) => !bundled.has(file.replace(/\.map$/, '')),
    );
    const hashes = files.sort().map((file) => [file, hashOf(readFileSync(path.join(folder, file)))] as const);
    this.staticFiles = new Map(hashes.filter(([id, fileHash]) => !isCatalog({ id, fileHash })));
  }

  get previewHash(): string {
    return hashOfData([this.graph.surroundings, hashOfModules(this.preview)]);
  }

  /** All that a story file reaches. Undefined if the build does not have the file under that name. */
  modulesOf(file: string): GraphModule[] | undefined {
    const indexes = this.indexesById.get(file);
    return indexes && this.closure(indexes);
  }

  readonly codeHashOf = memoized((file): string | undefined => {
    const modules = this.modulesOf(file);
    return modules && hashOfModules(modules);
  });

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
