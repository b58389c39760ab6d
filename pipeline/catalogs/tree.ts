/** JSON, YAML and module catalogs: trees with a string at each leaf. */
import { brokenFile, decode, MAX_DEPTH, tooDeep } from '../shared/text-file.ts';
import type { Entry } from './catalog.ts';

/** YAML's aliases can make a small file a tree of any size. */
const MAX_VALUES = 1_000_000;

/** @param read Turns the file's text into data. */
export function parseTree(file: string, bytes: Buffer, read: (file: string, text: string) => unknown): Entry[] {
  const text = decode(file, bytes);
  const tree = text.trim() === '' ? {} : read(file, text);
  if (typeof tree !== 'object' || tree === null) throw brokenFile(file, 1, 'a catalog must map keys to texts.');

  const entries: Entry[] = [];
  let values = 0;
  const visit = (value: unknown, path: (string | number)[]): void => {
    if (path.length > MAX_DEPTH) throw tooDeep(file);
    if (++values > MAX_VALUES)
      throw brokenFile(file, undefined, `it holds more than ${MAX_VALUES} values.`, 'Split it.');
    if (Array.isArray(value)) value.forEach((item, index) => visit(item, [...path, index]));
    else if (typeof value === 'object')
      for (const [key, item] of Object.entries(value ?? {})) visit(item, [...path, key]);
    else if (value !== undefined)
      entries.push({ key: path.join('.'), path, text: typeof value === 'string' ? value : JSON.stringify(value) });
  };
  visit(tree, []);
  return entries;
}
