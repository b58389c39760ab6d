/** The one place that turns users' files into text and data, however they were saved. */
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { parse, YAMLError } from 'yaml';
import { hasCode, messageOf, UserError } from './errors.ts';
import { displayPath } from './files.ts';

const MEGABYTE = 1024 * 1024;
const MAX_BYTES = 50 * MEGABYTE;
const MAX_YAML_LENGTH = 5 * MEGABYTE;
const MAX_YAML_ALIASES = 10_000;
export const MAX_DEPTH = 100;

export function brokenFile(
  file: string,
  line: number | undefined,
  cause: string,
  fix = 'Correct the file.',
): UserError {
  return new UserError(`${displayPath(file)}${line ? `:${line}` : ''}: ${cause}`, fix);
}

export const tooDeep = (file: string): UserError =>
  brokenFile(file, undefined, `it is nested more than ${MAX_DEPTH} levels deep.`, 'Flatten it.');

export function readBytes(file: string): Buffer {
  try {
    if (statSync(file).size <= MAX_BYTES) return readFileSync(file);
  } catch (error) {
    const cause = hasCode(error, 'ENOENT') ? 'there is no such file.' : messageOf(error);
    throw brokenFile(file, undefined, cause, 'Check the path.');
  }
  throw brokenFile(file, undefined, `it is larger than the limit of ${MAX_BYTES / MEGABYTE} MB.`, 'Split it.');
}

/** The encoding that a byte-order mark names, or that the zero bytes of UTF-16 give away. */
export function encodingOf(bytes: Buffer): 'utf8' | 'utf16le' | 'utf16be' | 'utf32le' {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf32le' : 'utf16le';
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf16be';
  return second === 0 ? 'utf16le' : 'utf8';
}

/** @param declared The charset that the file names, as a PO header does. */
export function decode(file: string, bytes: Buffer, declared?: string): string {
  const encoding = encodingOf(bytes);
  if (encoding !== 'utf8' || isUtf8(bytes)) return iconv.decode(bytes, encoding);
  if (declared && !/^utf-?8$/i.test(declared) && iconv.encodingExists(declared)) return iconv.decode(bytes, declared);
  const lossy = bytes.toString();
  throw brokenFile(file, lineAt(lossy, lossy.indexOf('\uFFFD')), 'this is not UTF-8 text.', 'Save the file as UTF-8.');
}

export const readText = (file: string): string => decode(file, readBytes(file));

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

export function parseJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // Node's own message names no line, and for some faults no position.
    let depth = 0;
    const descend = (): void => {
      if (++depth > MAX_DEPTH) throw tooDeep(file);
    };
    const ascend = (): void => void depth--;
    const onError = (code: number, offset: number): never => {
      const cause = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      throw brokenFile(file, lineAt(text, offset), `this is not valid JSON (${cause}).`);
    };
    const visitor = { onObjectBegin: descend, onArrayBegin: descend, onObjectEnd: ascend, onArrayEnd: ascend, onError };
    visit(text, visitor, { disallowComments: true });
    throw brokenFile(file, undefined, `this is not valid JSON (${messageOf(error)}).`);
  }
}

export function parseYaml(file: string, text: string): unknown {
  if (text.length > MAX_YAML_LENGTH) {
    throw brokenFile(
      file,
      undefined,
      `it is larger than the limit of ${MAX_YAML_LENGTH / MEGABYTE} MB for YAML.`,
      'Split it.',
    );
  }
  if (new RegExp(`[[{]{${MAX_DEPTH + 1}}`).test(text)) throw tooDeep(file);
  try {
    // The check for unique keys takes quadratic time. Pretty errors quote the line, which may hold a token.
    const options = { maxAliasCount: MAX_YAML_ALIASES, merge: true, uniqueKeys: false, prettyErrors: false };
    return parse(text.replace(/\r\n?/g, '\n'), { ...options, logLevel: 'error' });
  } catch (error) {
    if (/call stack/.test(messageOf(error))) throw tooDeep(file);
    if (/alias count/.test(messageOf(error))) {
      throw brokenFile(
        file,
        undefined,
        `its aliases expand more than ${MAX_YAML_ALIASES} times.`,
        'Use fewer aliases.',
      );
    }
    const line = error instanceof YAMLError ? lineAt(text.replace(/\r\n/g, '\n'), error.pos[0]) : undefined;
    throw brokenFile(file, line, `this is not valid YAML (${messageOf(error).replace(/: .*/s, '')}).`);
  }
}
