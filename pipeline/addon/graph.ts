/** What the addon writes beside a build, for `shoot` to tell what changed. */
import path from 'node:path';
import type { Stylesheets } from '../../decorators/protocol/index.ts';
import { foldersUpFrom, readIfPresent, relativePath, toPosix } from '../shared/files.ts';
import { hashOf } from '../shared/hash.ts';
import { outlineOf, type Outline } from './outline/outline.ts';

export const GRAPH_VERSION = 2;

export interface GraphModule {
  /** The file, relative to the project, or the name of a generated module. */
  id: string;
  /** Of the compiled code, so it covers whatever the compiler read. */
  hash: string;
  /** Of the file as it was on disk, for the kinds of file that can be catalogs. */
  fileHash?: string;
  /** The indexes of the modules that it imports, in the order of its code. */
  imports: number[];
  /** Its package says that importing it does nothing. */
  isInert?: true;
  /** Absent for a module that counts as a whole. */
  outline?: Outline;
}

export interface BuiltLibrary {
  name: string;
  version: string;
  isPatched: boolean;
  /** By the app's own code, and not only by a dependency. */
  isImported: boolean;
}

export interface BuildGraph {
  formatVersion: typeof GRAPH_VERSION;
  /** A hash of what shapes the preview without being a module, such as `preview-head.html`. */
  surroundings: string;
  /** A hash of what plugins added once the modules were compiled. */
  lateAdditions?: string;
  modules: GraphModule[];
  /** The preview's entry modules. Their imports do not lead to the story files. */
  entries: number[];
  /** The files that the bundler wrote. The rest of the build is static files. */
  bundled: string[];
  stylesheets?: Record<string, Stylesheets>;
  libraries: BuiltLibrary[];
}

/** Storybook's generated list of all story files, which changes with every new one. */
export const isStoryList = (id: string): boolean => id.includes('storybook-stories');

const isData = (id: string, code: string): boolean =>
  /\.(?:json|po|ya?ml)$/.test(id) || /messages ?[=:] ?JSON\.parse\(/.test(code);

// Storybook's generated entry points only import other modules, under names made from their paths.
const isGenerated = (id: string): boolean => /virtual:\/@storybook|storybook-(?:config-entry|stories)/.test(id);

/** The app's own code, that of its sibling packages included. */
export const isAppCode = (bundlerId: string): boolean =>
  path.isAbsolute(bundlerId) &&
  /\.(?:[cm]?[jt]sx?|vue|svelte|mdx)$/.test(fileOf(bundlerId)) &&
  !/node_modules|[?&]type=style/.test(bundlerId) &&
  !isGenerated(bundlerId);

/** Vue makes the id of a component's scoped styles from all of its source. */
const withoutScopeIds = (code: string): string => code.replace(/\b(data-v-|scoped=)[\da-f]{8}\b/g, '$1');

/** Makes ids and hashes that are the same in any folder and on any machine. */
export class ModuleNamer {
  private readonly root = process.cwd();
  private readonly localPaths = foldersUpFrom(this.root).slice(0, -1).map(toPosix);

  idOf(bundlerId: string): string {
    const file = fileOf(bundlerId);
    return path.isAbsolute(file) ? relativePath(this.root, file) : this.withoutLocalPaths(file.replace('\0', ''));
  }

  describe(bundlerId: string, code: string): Omit<GraphModule, 'imports'> {
    const id = this.idOf(bundlerId);
    const isOwn = path.isAbsolute(fileOf(bundlerId)) && !/^\.\.|node_modules/.test(id);
    const hash = this.hashOf(`${isOwn ? id : path.posix.basename(id)}\0${isGenerated(id) ? '' : code}`);
    const mayBeCatalog = (isData(id, code) || isAppCode(bundlerId)) && !id.includes('\0');
    const bytes = mayBeCatalog ? readIfPresent(path.resolve(this.root, id)) : undefined;
    return { id, hash, fileHash: bytes && hashOf(bytes) };
  }

  /** @param complete Adds to a stretch of code whatever the bundler will still put into it. */
  outline(bundlerId: string, code: string, complete: (code: string) => string): Outline<string> | undefined {
    if (!isAppCode(bundlerId) || isData(bundlerId, code)) return undefined;
    return outlineOf(code, (text) => this.hashOf(complete(text)));
  }

  private hashOf(code: string): string {
    return hashOf(withoutScopeIds(this.withoutLocalPaths(code)));
  }

  withoutLocalPaths(text: string): string {
    return this.localPaths.reduce((result, folder) => result.replaceAll(`${folder}/`, ''), text);
  }
}

const fileOf = (bundlerId: string): string => bundlerId.replace(/\?.*/s, '');
