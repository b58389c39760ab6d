/** A place in a library's code that gets a call of our hooks. `landmark` is text that tells its file from all others. */
export type Patch =
  /** Hands the innermost function around `code` to the recorder's wrapper of this name. */
  | { wrap: string; landmark: RegExp; code?: RegExp }
  /** Hands a new instance to the recorder. The first group of `announce` is the instance, as `this` in a constructor. */
  | { announce: RegExp; landmark: RegExp }
  | { replace: RegExp; with: string; landmark: RegExp };

/** All that Node knows of one i18n library. Its other half is a recorder in `decorators/recorders/`. */
export interface Library {
  /** As its recorder calls it. */
  name: string;
  /** The packages that apps install, and the versions of each that work. */
  packages: Record<string, string>;
  /** The packages whose code is patched. Nothing is recorded unless the first one's patch takes. */
  cores: string[];
  patches: Patch[];
  /**
   * - `namespaced`: `common:menu.save`, with a key for each plural form, such as `file_one`.
   * - `paths`: `menu.save` in one tree of all messages.
   * - `ids`: `xqK4nA`, a hash of the text. Its catalogs are merged into one.
   * - `entries`: an entry's own key, and the namespace of its catalog.
   */
  keys: 'namespaced' | 'paths' | 'ids' | 'entries';
  /** It can also read the PO files that are otherwise Lingui's. */
  readsPo?: true;
  /** Nothing is known of how it loads catalogs, so a file such as `en.json` may hold any namespace. */
  readsAnyCatalog?: true;
  /** It keeps the few own texts of `en-GB` apart from those of `en`. */
  separatesDialects?: true;
  /** Its messages are never precompiled, so each can be compared with the catalog's text. */
  keepsTexts?: true;
  /** The value that chooses a plural form, where the message does not say so. */
  countValue?: string;
  /** Turns a catalog's text into what the library takes at run time. It throws for a broken message. */
  compile?: (text: string) => unknown;
}
