/**
 * Where a build's graph is kept. It names source files and unused exports, and a Storybook may be deployed in public.
 * So the build gets only an id, and the graph goes into the project's cache.
 */
import { rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { OWN_BUILD_VARIABLE } from '../shared/addon-signals.ts';
import { isRecord } from '../shared/collections.ts';
import { foldersUpFrom, listFolder, readJsonIfValid, writeAtomically } from '../shared/files.ts';
import { hashOf } from '../shared/hash.ts';
import { GRAPH_VERSION, type BuildGraph } from './graph.ts';

export const GRAPH_FILE = 'story-context.json';
/** Set for a build that is captured on another machine, and never deployed. */
export const EMBED_VARIABLE = 'STORY_CONTEXT_EMBED_GRAPH';
const CACHE = path.join('node_modules', '.cache', 'story-context');
const BUILDS_KEPT = 20;

/** Returns what the build's own file is to hold. */
export function storeGraph(graph: BuildGraph): string {
  const text = JSON.stringify(graph);
  if (process.env[OWN_BUILD_VARIABLE] || process.env[EMBED_VARIABLE]) return text;
  const id = hashOf(text);
  try {
    writeAtomically(path.resolve(CACHE, `${id}.json`), text);
    const ages = listFolder(CACHE).map((name) => ({ name, time: statSync(path.join(CACHE, name)).mtimeMs }));
    for (const { name } of ages.sort((a, b) => b.time - a.time).slice(BUILDS_KEPT)) rmSync(path.join(CACHE, name));
  } catch {
    // The build must not fail for this. Without the graph, `shoot` captures everything and says why.
  }
  return JSON.stringify({ formatVersion: GRAPH_VERSION, id });
}

/** @param root The project's folder. */
export function readGraph(build: string, root: string): BuildGraph | undefined {
  const own = readJsonIfValid(path.join(build, GRAPH_FILE));
  if (!isRecord(own) || own.formatVersion !== GRAPH_VERSION) return undefined;
  if (typeof own.id !== 'string') return own as unknown as BuildGraph;
  const name = path.basename(`${own.id}.json`);
  for (const folder of [root, build].flatMap(foldersUpFrom)) {
    const graph = readJsonIfValid(path.join(folder, CACHE, name));
    if (graph) return graph as BuildGraph;
  }
  return undefined;
}
