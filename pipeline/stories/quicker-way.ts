/** Remembers for a project whether a dev server or a build is the quicker way to one story. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Settings } from '../config/schema.ts';
import { readJsonIfValid, relativePath, writeIfChanged } from '../shared/files.ts';
import { hashOf } from '../shared/hash.ts';
import { SERVER_CACHE } from './dev-server.ts';

type Way = 'server' | 'build' | 'only build';
type Location = Pick<Settings, 'root' | 'configDir'>;

/** A quicker build is about as quick as a dev server's first visit, and says what its stories are made of. */
const SLOW_BUILD_SECONDS = 15;

const fileOf = ({ root, configDir }: Location): string =>
  path.join(root, SERVER_CACHE, `${hashOf(relativePath(root, configDir))}.json`);

const wayOf = (location: Location): Way => (readJsonIfValid(fileOf(location)) as Way | undefined) ?? 'build';

export const isServerQuicker = (location: Location): boolean => wayOf(location) === 'server';

/** Webpack's dev server compiles all stories before it serves one. */
export function noteBuild(location: Location, folder: string, seconds: number): void {
  const isWebpacks = readFileSync(path.join(folder, 'iframe.html'), 'utf8').includes('.iframe.bundle.js');
  if (wayOf(location) !== 'only build')
    note(location, seconds >= SLOW_BUILD_SECONDS && !isWebpacks ? 'server' : 'build');
}

/** A story has failed on the dev server, and passed in a build. */
export const noteServerFailure = (location: Location): void => note(location, 'only build');

function note(location: Location, way: Way): void {
  try {
    if (way !== wayOf(location)) writeIfChanged(fileOf(location), JSON.stringify(way));
  } catch {
    // With a read-only node_modules, each run builds.
  }
}
