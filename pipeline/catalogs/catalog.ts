import type { UserError } from '../shared/errors.ts';

/** One string of a source catalog. */
export interface Entry {
  /** The run-time key, with dots between its levels. */
  key: string;
  /** Other ids by which Lingui finds this entry. */
  aliases?: string[];
  /** Other keys by which i18next finds it. */
  spellings?: string[];
  text: string;
  /** What the compiled catalog holds for it. */
  compiled?: unknown;
  /** The keys that lead to it in a JSON or YAML file. A number is an array's index. */
  path?: (string | number)[];
  /** Its part in a record such as `{ message, description }`. A note counts as a string only if a story uses it. */
  field?: 'text' | 'note';
  po?: { msgid: string; msgctxt?: string; isPlural?: boolean; references: string[] };
}

export interface Catalog {
  file: string;
  /** The file that Crowdin may have instead, as with Lingui's `.pot` template. */
  template?: string;
  /** The file that it is compiled to, if the app imports that instead. */
  compiledFile?: string;
  /** Whether its entries have paths such as `menu.save`, or ids as in Lingui's catalogs. */
  keys: 'paths' | 'ids';
  /** The language that its path names. */
  locale?: string;
  /** The keys under which a module of that language imports it. */
  mount?: string[];
  namespace: string;
  /** The file's path names no namespace, as `en.json` does not, so `namespace` is only a guess. */
  unnamed?: boolean;
  /** What the `catalogs` setting says of the file. `root` is the top-level key of the part that the app loads. */
  declared?: { namespace: string; root?: string }[];
  entries: Entry[];
  /** Why the file could not be read. It then has no entries. */
  error?: UserError;
}

/** Turns a file into entries. It takes the bytes, so that it can also read a file's past from git. */
export type Parser = (file: string, bytes: Buffer) => Entry[];

/** A catalog that has been found but not yet read. */
export type CatalogSource = Omit<Catalog, 'entries'> & {
  /** Lingui's own formatters are asynchronous. */
  parse: (file: string, bytes: Buffer) => Entry[] | Promise<Entry[]>;
  /** Where the library's configuration puts it in another language. */
  fileIn?(locale: string): string;
};
