import type { Box, Capture, MarkedText, Point } from './capture.ts';
import type { Lookup, Resolution } from './messages.ts';

/** A line of text or an element, in the page's pixels. Only a sharp change in its `core` is surely its own. */
export interface ProbedArea {
  box: Box;
  core: Box;
}

/** The bounds of the pixels that have changed, and of the sharp edges among them. */
export interface PixelChange {
  changed: Box;
  sharp: Box;
}

/**
 * Asks for a picture again, and for what has changed in each area `since`. All of it is taken, as a picture with
 * other edges has other pixels wherever something is blurred, masked or turned.
 */
export interface Comparison {
  since: number;
  beyondViewport: boolean;
  areas: ProbedArea[];
}

export interface Templates {
  /** What a language's catalogs have for some messages, with all forms of a plural. */
  templates: [...Lookup, template: unknown][];
  /** The instances that are a dependency's. Their messages may have our keys, and must not get our texts. */
  foreign: string[];
}

/** The catalog entries that some texts look like, among the catalogs that no recorder has heard of. */
export interface Lookalikes {
  keys: string[];
  /** The ids of all those catalogs. */
  catalogs: string[];
}

export interface Click {
  button?: 'right';
  clickCount?: number;
}

/** What the page asks of Node. */
export interface Host {
  pendingRequests(): Promise<{ urls: string[]; finished: number }>;
  /** Whether the Storybook's server has anything at this path. */
  isServed(path: string): Promise<boolean>;
  /** Only a browser that leaves its frames to us needs to be asked. */
  giveFrame(): Promise<void>;
  photograph(region: Box, beyondViewport: boolean): Promise<number>;
  findChanges(comparison: Comparison): Promise<(PixelChange | null)[]>;
  /** Null stands for the size that the page was opened with. */
  resizeViewport(size: { width?: number; height: number } | null): Promise<void>;
  /** Moves the mouse, in the viewport's coordinates. */
  point(to: Point, click?: Click): Promise<void>;
  press(key: string): Promise<void>;
  type(text: string): Promise<void>;
  /** The story is about to render once more, and must not write to a server again. */
  rendersAgain(): Promise<void>;
  /** Whether the requests from now on may come from a control that exploring has used. */
  setActing(isActing: boolean): Promise<void>;
  /** Has the marked page show the story. Null if the story does not reach that frame there. */
  readMarkedPage(frame: string): Promise<MarkedText | null>;
  /** The same of the catalog page. */
  readCatalogPage(frame: string): Promise<MarkedText | null>;
  /** @param recorded What the recorders have heard of. */
  lookalikesOf(texts: string[], recorded: Resolution[], instances: Capture['instances']): Promise<Lookalikes>;
  /** The languages of the i18n instances and providers around a story that chooses none. */
  languagesOfPreview(): Promise<string[]>;
  translationsOf(locale: string, messages: Resolution[], instances: Capture['instances']): Promise<Templates>;
}

export type HostCall = [method: keyof Host, ...args: unknown[]];
export type PageMessage = { calls: HostCall[] } | { result: unknown } | { error: string };
