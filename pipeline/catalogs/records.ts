/** Catalogs that keep a record for each string, as FormatJS, Transifex and Chrome extensions do: `{ message, description }`. */
import type { Entry } from './catalog.ts';

const TEXT_FIELDS = new Set<unknown>(['message', 'defaultMessage', 'string']);
const NOTE_FIELDS = new Set<unknown>([
  'description',
  'placeholders',
  'context',
  'comment',
  'meaning',
  'id',
  'developer_comment',
]);
/** A file is one of records if this many of its values are in such fields. */
const USUAL_SHARE = 2 / 3;

/**
 * An i18next catalog can have the very same shape, and then means each field as a string.
 * So the fields can still be found by their own keys.
 */
export function withRecordsFolded(leaves: Entry[]): Entry[] {
  const nameOf = (path: Entry['path'] = [], depth: number): string => JSON.stringify(path.slice(0, depth));
  const isText = ({ path = [] }: Entry): boolean => path.length > 1 && TEXT_FIELDS.has(path.at(-1));
  const records = new Set(leaves.filter(isText).map(({ path }) => nameOf(path, -1)));
  if (records.size === 0) return leaves;
  const fieldOf = ({ path = [] }: Entry): unknown => path.find((_, depth) => records.has(nameOf(path, depth)));
  const usual = leaves.map(fieldOf).filter((field) => TEXT_FIELDS.has(field) || NOTE_FIELDS.has(field));
  // `defaultMessage` is no key that an app would choose, and FormatJS can put any other fields beside it.
  const isExtracted = leaves.every(
    (leaf) => fieldOf(leaf) !== undefined && (!isText(leaf) || leaf.path?.at(-1) === 'defaultMessage'),
  );
  if (!isExtracted && usual.length < USUAL_SHARE * leaves.length) return leaves;

  return leaves.map((leaf) => {
    if (isText(leaf))
      return { ...leaf, field: 'text', key: leaf.path?.slice(0, -1).join('.') ?? '', spellings: [leaf.key] };
    return fieldOf(leaf) === undefined ? leaf : { ...leaf, field: 'note' };
  });
}
