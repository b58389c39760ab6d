/** One string of a source catalog. */
export interface Entry {
  /** The run-time key, with dots between its levels. */
  key: string;
  /** Other run-time keys that mean this entry. */
  aliases?: string[];
  text: string;
  /** What the compiled catalog holds for it. */
  compiled?: unknown;
  /** The keys that lead to it in a JSON or YAML file. A number is an array's index. */
  path?: (string | number)[];
  po?: { msgid: string; msgctxt?: string; references: string[] };
}

export interface Catalog {
  file: string;
  /** The file that Crowdin may have instead, as with Lingui's `.pot` template. */
  template?: string;
  /** The module that it is compiled to, if the app imports that instead. */
  compiledFile?: string;
  library: 'i18next' | 'lingui';
  namespace: string;
  /** The file's path names no namespace, as `en.json` does not, so `namespace` is only a guess. */
  unnamed?: boolean;
  /** The top-level key of the part that the app loads. */
  root?: string;
  entries: Entry[];
}

/** Turns a file into entries. It takes the bytes, so that it can also read a file's past from git. */
export type Parser = (file: string, bytes: Buffer) => Entry[] | Promise<Entry[]>;

/** A catalog that has been found but not yet read. */
export type CatalogSource = Omit<Catalog, 'entries'> & { parse: Parser };
