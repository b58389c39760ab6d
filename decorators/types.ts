/** The data that passes between the page and Node. All of it survives JSON. */

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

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
}

export type Lookup = [namespace: string, key: string];

/** One answer of an i18n library. */
export interface Resolution {
  library: 'i18next' | 'lingui' | 'custom';
  namespace: string;
  key: string;
  text: string;
  values: Record<string, string>;
  /** The language that answered, and the one that was asked for if that is another. */
  language?: string;
  askedLanguage?: string;
  /** What separates the levels of `key`, if not a dot. */
  keySeparator?: string;
  /** The catalog's text before interpolation, where the library keeps it. */
  template?: string;
  /** Neither a loaded catalog nor a default text answered, so the key itself was returned. */
  missing?: true;
  /** Every entry that the library tried, hit or miss: adding one of them changes the answer. */
  lookups?: Lookup[];
}

export type ElementKind =
  | 'button'
  | 'link'
  | 'heading'
  | 'tab'
  | 'menu item'
  | 'dropdown option'
  | 'field label'
  | 'placeholder'
  | 'field value'
  | 'column header'
  | 'table cell'
  | 'list item'
  | 'status'
  | 'alert'
  | 'error message'
  | 'tooltip'
  | 'image description'
  | 'text';

export type InlineStyle = 'link' | 'button' | 'bold' | 'italic' | 'code';

export interface ElementFacts {
  tag: string;
  kind: ElementKind;
  /** The nearest titled part of the page around the element. */
  place?: { kind: 'dialog' | 'form' | 'section' | 'screen'; title: string };
  /** What each inline tag of the message rendered as. */
  markup?: Record<string, InlineStyle>;
}

export interface LocatedMessage extends Resolution {
  status: 'visible' | 'attribute' | 'hidden' | 'doubt';
  boxes: Box[];
  /** Where the text stands when the box is its element's: `placeholder`, `aria-label`, `option`… */
  attribute?: string;
  /** Why a message in doubt has no box. */
  doubt?: string;
  element?: ElementFacts;
}

/** Text on screen that came from no message. */
export interface StrayText {
  text: string;
  box: Box;
}

/** One picture. Its boxes are in CSS pixels from the picture's corner. */
export interface Frame {
  /** Empty for the story's main picture. */
  name: string;
  /** What `Host.photograph` returned. Absent when the story resolved no message. */
  picture?: number;
  size: { width: number; height: number };
  messages: LocatedMessage[];
  strayText: StrayText[];
}

/** A page's text as read while messages carried marks: proof of which text is which message. */
export interface MarkedText {
  text: string;
  /** For each piece of the text, where it ends and a hash of its place in the DOM. */
  ends: number[];
  paths: number[];
  marks: [piece: number, offset: number, message: number][];
  messages: Resolution[];
}

/** What the page asks of Node. */
export interface Host {
  pendingRequests(): Promise<{ urls: string[]; finished: number }>;
  photograph(region: Box, beyondViewport: boolean): Promise<number>;
  setViewportHeight(height: number): Promise<void>;
  /** The twin's reading of a frame, or null if it has none. */
  witness(frame: string): Promise<MarkedText | null>;
}

export interface PageSettings {
  /** The camera page is photographed. Its twin renders the same story with every message marked. */
  role: 'camera' | 'twin' | 'test';
  /** Where each story's clock starts, in epoch milliseconds. Null for the real time. */
  startTime: number | null;
  seed: number | null;
  crop: Crop;
  margin: number;
  maxPageHeight: number;
  /** The longest wait for `waitFor`, in milliseconds. */
  waitLimit: number;
  /** Text inside these is never reported as stray. */
  ignoreSelectors: string[];
  /** Where there are several Lingui catalogs: for each namespace, ids that only it has. */
  linguiSignatures: Record<string, string[]>;
}

/** The stylesheets that a story file loads with its code, in order, and those that it may load later. */
export interface Stylesheets {
  eager: string[];
  lazy: string[];
}

export interface StoryRequest {
  storyId: string;
  file: string;
  viewport: string;
  viewportNames: string[];
  stylesheets?: Stylesheets;
}

export interface Capture {
  frames: Frame[];
  /** Entries that the story asked about without resolving them, as `i18n.exists` does. */
  lookups: Lookup[];
  warnings: string[];
}

/** What the twin reports of a story. */
export interface Testimony {
  witnesses: [frame: string, witness: MarkedText][];
  /** The keys that were resolved only the first time, and are not in the page. */
  madeOnce: Lookup[];
}

export type StoryOutcome =
  | ({ status: 'captured' } & Capture)
  | ({ status: 'witnessed' } & Testimony)
  | { status: 'skipped' }
  /** An earlier story may have left its trace on this one, so only a fresh page can tell. */
  | { status: 'disturbed'; reason: string }
  | { status: 'failed'; reason: string };

export interface StoryResult {
  outcome: StoryOutcome;
  /** Why the page could not be put back as it was, and so must not show another story. */
  spent?: string;
  /** Milliseconds by phase. */
  laps?: Record<string, number>;
}

/** What Node calls in the page. */
export interface Controls {
  /** Waits for Storybook's preview and sets its globals. Returns warnings. */
  open(globals: Record<string, unknown>): Promise<string[]>;
  runStory(request: StoryRequest): Promise<StoryResult>;
  /** Captures the page as it stands, for an end-to-end test. */
  capturePage(parameters: TranslationContextParameters): Promise<Capture>;
}

export type HostCall = [method: keyof Host, ...args: unknown[]];
export type PageMessage = { calls: HostCall[] } | { result: unknown } | { error: string };
