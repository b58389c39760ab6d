/** What `lingui compile` and `formatjs compile` make of a catalog. An app imports that instead. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { isRecord } from '../shared/collections.ts';
import { readIfPresent, readJsonIfValid } from '../shared/files.ts';
import type { Entry } from './catalog.ts';
import { MODULE, readModule } from './module.ts';
import { normalizeId } from './po.ts';

type Messages = Record<string, unknown>;

/** A compiled catalog holds its messages as an object, or as JSON in a string. */
const AS_OBJECT = /^\/\*\s*eslint-disable\s*\*\/\s*(?:export const messages\b|module\.exports ?= ?\{\s*messages:)/;
const COMPILED =
  /^(?:\/\*.*?\*\/|\s|import type[^;]*;)*(?:export const messages ?= ?|module\.exports ?= ?\{ ?messages: ?)JSON\.parse\(("(?:[^"\\]|\\.)*")\)(?: ?as Messages| ?\})?;?\s*$/s;

/** Undefined unless the file holds compiled messages and nothing else. */
function parseCompiled(file: string, bytes: Buffer | undefined): Messages | undefined {
  const text = bytes?.toString() ?? '';
  try {
    const messages: unknown = MODULE.test(file) ? (inString(text) ?? inObject(file, text)) : JSON.parse(text);
    return isRecord(messages) ? messages : undefined;
  } catch {
    return undefined;
  }
}

function inString(text: string): unknown {
  const literal = COMPILED.exec(text)?.[1];
  // The literal is JavaScript, which has one more escape than JSON.
  const json = literal?.replace(/\\(?:x([\da-f]{2})|.)/gi, (escape, hex?: string) => (hex ? `\\u00${hex}` : escape));
  return json && JSON.parse(JSON.parse(json) as string);
}

function inObject(file: string, text: string): unknown {
  const [start] = AS_OBJECT.exec(text) ?? [];
  const { tree, isOnlyData } = start ? readModule(file, text) : {};
  return isOnlyData && (start?.includes('module.exports') ? Reflect.get(tree ?? {}, 'messages') : tree);
}

export const isCompiledModule = (file: string): boolean =>
  MODULE.test(file) && parseCompiled(file, readIfPresent(file)) !== undefined;

/** Lingui's stands beside its catalog. */
export const findCompiledModule = (catalogFile: string): string | undefined =>
  ['.ts', '.mjs', '.js']
    .map((extension) => catalogFile.replace(/\.\w+$/, extension))
    .filter((file) => existsSync(file))
    .slice(0, 1)
    .find(isCompiledModule);

/** FormatJS's has the catalog's name in any folder, and its ids, but a text or a syntax tree in place of each record. */
export function findCompiledJson(catalogFile: string, jsonFiles: string[]): string | undefined {
  const namesakes = jsonFiles.filter(
    (file) => file !== catalogFile && path.basename(file) === path.basename(catalogFile),
  );
  const source = namesakes.length > 0 && readJsonIfValid(catalogFile);
  if (!isRecord(source)) return undefined;
  const isCompiledFrom = (message: unknown, original: unknown): boolean =>
    Array.isArray(message)
      ? isRecord(message[0]) && typeof message[0].type === 'number' && !Array.isArray(original)
      : typeof message === 'string' && isRecord(original);
  const [match, rival] = namesakes.filter((file) => {
    const messages = Object.entries(parseCompiled(file, readIfPresent(file)) ?? {});
    const alike = messages.filter(([id, message]) => Object.hasOwn(source, id) && isCompiledFrom(message, source[id]));
    // It lags behind the catalog until it is compiled again.
    return alike.length > messages.length / 2;
  });
  return rival ? undefined : match;
}

/** Notes on each entry what the app really gets, which lags behind the catalog until it is compiled again. */
export function withCompiled(entries: Entry[], file: string, bytes: Buffer): Entry[] {
  const messages = new Map(
    Object.entries(parseCompiled(file, bytes) ?? {}).map(([id, message]) => [normalizeId(id), message]),
  );
  return entries.map((entry) => {
    const ids = [entry.key, ...(entry.aliases ?? [])];
    // Lingui 3 keeps a message with a context below that.
    const context = entry.po?.msgctxt ? [messages.get(normalizeId(entry.po.msgctxt))] : [];
    return { ...entry, compiled: [...ids.map((id) => messages.get(normalizeId(id))), ...context] };
  });
}
