/** What an i18n library has answered. */

export type Lookup = [namespace: string, key: string];
export type LibraryLookup = [library: string, ...Lookup];

/** The `library` of the messages that an app passes to `recordMessage`. */
export const CUSTOM = 'custom';

/** The `library` of the messages that no recorder has heard of, and that marks in their catalog have named. */
export const CATALOG = 'catalog';

/** One answer of an i18n library. */
export interface Resolution {
  /** Its recorder's name for it, or `CUSTOM`, or `CATALOG`. */
  library: string;
  namespace: string;
  key: string;
  text: string;
  values: Record<string, string>;
  /** The language that answered, and the one that was asked for if that is another. */
  language?: string;
  askedLanguage?: string;
  /** The call asked for another language than the instance is in, as a language picker does. */
  namesLanguage?: true;
  /** What separates the levels of `key`, if not a dot. */
  keySeparator?: string;
  /** The catalog's text before interpolation, where the library keeps it. */
  template?: string;
  /** Other messages are part of its text. */
  nests?: true;
  /** Neither a loaded catalog nor a default text answered, so the key itself was returned. */
  missing?: true;
  /** Every entry that the library tried, hit or miss: adding one of them changes the answer. */
  lookups?: Lookup[];
  /** Its instance or provider, as a name in `Capture.instances`. */
  instance?: string;
}

/** Some of the messages that an instance or a provider holds. A compiled one has no text. */
export interface Sample {
  namespace: string;
  language: string | undefined;
  messages: { key: string; text?: string }[];
}

/** A source catalog as the catalog page is told of it. */
export interface CatalogTexts {
  /** Its messages have this as their `instance`. */
  id: string;
  namespace: string;
  language: string;
  /** `spellings` are the other paths at which an app may hold the text. */
  entries: [key: string, text: string, ...spellings: string[]][];
}

/** The `namespace` of a lookup whose key is a text on the page. It stands for all entries that look like that text. */
export const BY_TEXT = '*';

/** What a story has used beside the messages that it shows. An edit to any of it has the story shown again. */
export interface Usage {
  /** Entries that the story asked about without showing them, as `i18n.exists` does. */
  lookups: LibraryLookup[];
  /** The ids that the build gave to the components that rendered. */
  components: string[];
}

/** What a story has resolved and rendered. */
export type Used = Usage & { messages: Resolution[] };

export const keyOf = ({ namespace, key }: { namespace: string; key: string }): string => `${namespace}\0${key}`;

/** False if a default text in the code answered, or the key itself. `recordMessage` names no language. */
export const cameFromCatalog = ({ language, library }: Resolution): boolean => Boolean(language) || library === CUSTOM;

/** The catalog entries that a library tried for a message, such as `file_other` and then `file`. */
export const lookupsOf = ({ library, namespace, key, lookups }: Resolution): LibraryLookup[] =>
  (lookups ?? [[namespace, key]]).map((lookup) => [library, ...lookup]);
