/** The modules that `lingui compile` writes beside its catalogs. An app imports these instead. */
import { existsSync } from 'node:fs';
import { isRecord } from '../shared/collections.ts';
import { readIfPresent } from '../shared/files.ts';
import type { Entry } from './catalog.ts';
import { normalizeId } from './po.ts';

const COMPILED =
  /^(?:\/\*.*?\*\/|\s|import type[^;]*;)*(?:export const messages ?= ?|module\.exports ?= ?\{ ?messages: ?)JSON\.parse\(("(?:[^"\\]|\\.)*")\)(?: ?as Messages| ?\})?;?\s*$/s;

/** Undefined unless the file holds compiled messages and nothing else. */
function parseCompiled(bytes: Buffer | undefined): Record<string, unknown> | undefined {
  const literal = COMPILED.exec(bytes?.toString() ?? '')?.[1];
  try {
    // The literal is JavaScript, which has one more escape than JSON.
    const json = literal?.replace(/\\(?:x([\da-f]{2})|.)/gi, (escape, hex?: string) => (hex ? `\\u00${hex}` : escape));
    const messages: unknown = json && JSON.parse(JSON.parse(json) as string);
    return isRecord(messages) ? messages : undefined;
  } catch {
    return undefined;
  }
}

export function findCompiled(catalogFile: string): string | undefined {
  const file = ['.ts', '.mjs', '.js']
    .map((extension) => catalogFile.replace(/\.\w+$/, extension))
    .find((name) => existsSync(name));
  return file && parseCompiled(readIfPresent(file)) ? file : undefined;
}

/** Notes on each entry what the app really gets, which lags behind the catalog until it is compiled again. */
export function withCompiled(entries: Entry[], bytes: Buffer): Entry[] {
  const messages = new Map(
    Object.entries(parseCompiled(bytes) ?? {}).map(([id, message]) => [normalizeId(id), message]),
  );
  return entries.map((entry) => ({
    ...entry,
    compiled: [entry.key, ...(entry.aliases ?? [])].map((id) => messages.get(normalizeId(id))),
  }));
}
