/** What the addon writes beside a build, for `shoot` to tell what changed. */
import path from 'node:path';
import type { Stylesheets } from '../../decorators/types.ts';
import { foldersUpFrom, readIfPresent, relativePath, toPosix } from '../shared/files.ts';
import { hashOf } from '../shared/hash.ts';

export const GRAPH_FILE = 'story-context.json';
export const GRAPH_VERSION = 1;
/** In the preview's head, it shows that the addon is registered. */
export const MARKER = 'story-context-addon';
/** By this cookie a dev server knows the pages of `shoot`. */
export const CAPTURE_COOKIE = 'story-context-capture';
/** Set for a build that `shoot` runs for itself, to the JSON list of the `--story` patterns. */
export const OWN_BUILD_VARIABLE = 'STORY_CONTEXT_STORIES';

export interface GraphModule {
  /** The file, relative to the project, or the name of a generated module. */
  id: string;
  /** Of the compiled code, so it covers whatever the compiler read. */
  hash: string;
  /** Of the file as it was on disk, for the kinds of file that can be catalogs. */
  fileHash?: string;
  imports: number[];
}

export interface BuildGraph {
  formatVersion: typeof GRAPH_VERSION;
  /** A hash of what shapes the preview without being a module, such as `preview-head.html`. */
  surroundings: string;
  modules: GraphModule[];
  /** The preview's entry modules. Their imports do not lead to the story files. */
  entries: number[];
  /** The files that the bundler wrote. The rest of the build is static files. */
  bundled: string[];
  stylesheets?: Record<string, Stylesheets>;
}

/** Storybook's generated list of all story files, which changes with every new one. */
export const isStoryList = (id: string): boolean => id.includes('storybook-stories');

const mayBeCatalog = (id: string, code: string): boolean =>
  /\.(?:json|po|ya?ml)$/.test(id) || /messages ?[=:] ?JSON\.parse\(/.test(code);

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
    // Storybook's generated entry points only import other modules, under names made from their paths.
    const isGenerated = /virtual:\/@storybook|storybook-(?:config-entry|stories)/.test(id);
    const hash = hashOf(`${isOwn ? id : path.posix.basename(id)}\0${isGenerated ? '' : this.withoutLocalPaths(code)}`);
    const bytes = mayBeCatalog(id, code) && !id.includes('\0') ? readIfPresent(path.resolve(this.root, id)) : undefined;
    return { id, hash, fileHash: bytes && hashOf(bytes) };
  }

  withoutLocalPaths(text: string): string {
    return this.localPaths.reduce((result, folder) => result.replaceAll(`${folder}/`, ''), text);
  }
}

const fileOf = (bundlerId: string): string => bundlerId.replace(/\?.*/s, '');
