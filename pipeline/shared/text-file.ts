/** The one place that turns users' files into text and data, however they were saved. */
import { readFileSync, statSync } from 'node:fs';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { CORE_SCHEMA, load, Type, type YAMLException } from 'js-yaml';
import { getNodeValue, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { hasCode, messageOf, UserError } from './errors.ts';
import { displayPath } from './files.ts';

const MEGABYTE = 1024 * 1024;
const MAX_BYTES = 50 * MEGABYTE;
export const MAX_DEPTH = 100;
/** It has `<<`, but no dates: a text such as 2024-01-01 stays a text. */
const YAML_SCHEMA = CORE_SCHEMA.extend({
  implicit: [new Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (text) => text === '<<' })],
});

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

/** A byte-order mark decides the encoding, else `charset` does. Bytes that are invalid in it are refused. */
export function decode(file: string, bytes: Buffer, charset = 'utf-8'): string {
  try {
    const text = new TextDecoder(getBOMEncoding(bytes) ?? charset, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below.
  }
  const lossy = bytes.toString();
  throw brokenFile(file, lineAt(lossy, lossy.indexOf('\uFFFD')), 'this is not UTF-8 text.', 'Save the file as UTF-8.');
}

export const readText = (file: string): string => decode(file, readBytes(file));

const lineAt = (text: string, offset: number): number => text.substring(0, offset).split(/\r\n?|\n/).length;

export function parseJson(file: string, text: string): unknown {
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { disallowComments: true });
    if (tree && errors.length === 0) return getNodeValue(tree);
  } catch {
    throw tooDeep(file); // The parser throws only when its stack overflows.
  }
  const [{ error, offset }] = errors as [ParseError];
  const cause = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  throw brokenFile(file, lineAt(text, offset), `this is not valid JSON (${cause.toLowerCase()}).`);
}

/** Like Crowdin's CLI, js-yaml takes lines inside `[…]` that are not indented. With `json`, it takes a repeated key. */
export function parseYaml(file: string, text: string): unknown {
  try {
    return load(text, { json: true, schema: YAML_SCHEMA });
  } catch (error) {
    // Its whole message quotes the line, which may hold a token.
    const { reason, mark } = error as Partial<YAMLException>;
    if (!reason || /depth/i.test(reason)) throw tooDeep(file);
    throw brokenFile(file, mark && mark.line + 1, `this is not valid YAML (${reason.replace(/ ["!].*/s, '')}).`);
  }
}
