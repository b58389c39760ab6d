import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import stubbornFs from 'stubborn-fs';
import { isRecord } from './collections.ts';
import { hasCode } from './errors.ts';
import { isWithin } from './paths.ts';

/** On Windows a virus scanner may hold a new file for a moment. */
const rename = (from: string, to: string): void => stubbornFs.retry.renameSync({ timeout: 10_000 })(from, to);

export const toPosix = (file: string): string => file.split(path.sep).join('/');
export const relativePath = (from: string, to: string): string => toPosix(path.relative(from, to));

/** A path as a message shows it: from the working directory, if it lies below. */
export function displayPath(file: string): string {
  return isWithin(process.cwd(), file) ? path.relative(process.cwd(), file) || '.' : file;
}

export function readIfPresent(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR', 'EISDIR')) return undefined;
    throw error;
  }
}

/** Sorted, and empty if there is no such folder. */
export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return [];
    throw error;
  }
}

/** Undefined if the file is absent or is not JSON. */
export function readJsonIfValid(file: string): unknown {
  const bytes = readIfPresent(file);
  try {
    return bytes && JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

/** A reader sees the old file or the new one. It is synchronous, so Ctrl-C cannot come in between. */
export function writeAtomically(file: string, content: string | Uint8Array, mode?: number): void {
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(path.dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content, { mode });
    rename(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

export function writeIfChanged(file: string, content: string | Uint8Array): void {
  if (!readIfPresent(file)?.equals(Buffer.from(content))) writeAtomically(file, content);
}

/** The folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export function firstExisting(folder: string, names: string[]): string | undefined {
  return names.map((name) => path.join(folder, name)).find((file) => existsSync(file));
}

/** Where the user's project would find a module, if it has it. */
export function resolveFrom(folder: string, specifier: string): string | undefined {
  try {
    return createRequire(path.join(folder, 'index.js')).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** Removes the named files, and the folder if that leaves it empty. */
export function removeFiles(folder: string, names: string[]): void {
  for (const name of names) rmSync(path.join(folder, name), { force: true });
  try {
    rmdirSync(folder);
  } catch (error) {
    if (!hasCode(error, 'ENOTEMPTY', 'EEXIST', 'ENOENT')) throw error;
  }
}

export function versionOfPackage(folder: string): string | undefined {
  const manifest = readJsonIfValid(path.join(folder, 'package.json'));
  return isRecord(manifest) && typeof manifest.version === 'string' ? manifest.version : undefined;
}
