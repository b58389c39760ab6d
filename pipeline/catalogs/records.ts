/** Catalogs that keep a record for each string, as FormatJS and Chrome extensions do: `{ message, description }`. */
import type { Entry } from './catalog.ts';

const TEXT_FIELDS = new Set<unknown>(['message', 'defaultMessage']);
const NOTE_FIELDS = new Set<unknown>(['description', 'placeholders', 'context', 'comment', 'meaning', 'id']);

/**
 * An i18next catalog can have the very same shape, and then means each field as a string.
 * So the fields can still be found by their own keys.
 */
export function withRecordsFolded(leaves: Entry[]): Entry[] {
  const nameOf = (path: Entry['path'] = [], depth: number): string => JSON.stringify(path.slice(0, depth));
  const isText = ({ path = [] }: Entry): boolean => path.length > 1 && TEXT_FIELDS.has(path.at(-1));
  const records = new Set(leaves.filter(isText).map(({ path }) => nameOf(path, -1)));
  const isNote = ({ path = [] }: Entry): boolean =>
    path.some((field, depth) => NOTE_FIELDS.has(field) && records.has(nameOf(path, depth)));
  if (records.size === 0 || !leaves.every((leaf) => isText(leaf) || isNote(leaf))) return leaves;

  return leaves.map((leaf) =>
    isNote(leaf)
      ? { ...leaf, field: 'note' }
      : { ...leaf, field: 'text', key: leaf.path?.slice(0, -1).join('.') ?? '', spellings: [leaf.key] },
  );
}
