/** What the user's settings and a story's parameters tell the page. */

import type { CatalogTexts } from './messages.ts';

/** What the picture holds: what the story draws, the viewport, the whole page, or one element. */
export type Crop = 'content' | 'viewport' | 'fullPage' | { selector: string };

/** `parameters.translationContext` of a story, a component or the preview. */
export interface TranslationContextParameters {
  /** Take no picture. The story's screenshots in Crowdin are deleted. */
  skip?: boolean;
  /** Milliseconds to wait after `play`, for a cause that the page cannot show. */
  delay?: number;
  /** A CSS selector that must match before the picture is taken. */
  waitFor?: string;
  /** The names of the viewports to capture. @default all of them */
  viewports?: string[];
  /** @default 'content' */
  crop?: Crop;
  /** Whether to try its controls for further strings. With true, it tries all, and leaves none to other stories. @default the `explore` setting */
  explore?: boolean;
  /** How many actions exploring may try. @default the `maxActions` setting */
  maxActions?: number;
}

export interface PageSettings {
  /** Where each story's clock starts, in epoch milliseconds. Null for the real time. */
  startTime: number | null;
  seed: number | null;
  crop: Crop;
  margin: number;
  maxPageHeight: number;
  /** The longest wait for `waitFor`, in milliseconds. */
  waitLimit: number;
  /** The longest wait for the page to come to rest, in milliseconds. */
  settleTimeout: number;
  /** The same, for a request that `isPatient`. */
  patientTimeout: number;
  localhostMocks: boolean;
  explore: boolean;
  maxActions: number;
  /** This is the marked page: every message has a mark from the start, and no picture is taken. */
  isMarked?: boolean;
  /** This is the catalog page: a marked page in which these catalogs have the marks, and not the recorders' messages. */
  catalogs?: CatalogTexts[];
  /** Controls are tried in this page, so nothing may leave it. */
  isConfined?: boolean;
  /** The language of the pictures. Absent if the user has asked for another. */
  sourceLocale?: string;
  /** Stories are shown in other languages in this page. */
  triesLanguages?: boolean;
  /** For an end-to-end test: the messages that the app's code compares with something, which a mark would spoil. */
  compared?: { texts: string[]; keys: string[] };
  /** For the pages of a running app: what to mask, and the most actions to try in one. */
  app?: { mask: string[]; maxActions: number };
  /** Text inside these is never reported as stray. */
  ignoreSelectors: string[];
  /** Where there are several Lingui catalogs: for each namespace, ids that only it has. */
  linguiSignatures: Record<string, string[]>;
}
