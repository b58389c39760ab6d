/** The data that passes between the page and Node. All of it survives JSON. */

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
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
  /** Whether to try its controls for further strings. With true, it leaves none to other stories. @default the `explore` setting */
  explore?: boolean;
  /** How many actions exploring may try. @default the `maxActions` setting */
  maxActions?: number;
}

export type Lookup = [namespace: string, key: string];
export type LibraryLookup = [library: string, ...Lookup];

/** One answer of an i18n library. */
export interface Resolution {
  /** Its recorder's name for it, or `custom` for `recordMessage`. */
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
  isInMenu?: true;
  /** What exploring did to make it show. */
  revealedBy?: { gesture: Gesture; label: string };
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
  /** For each piece of the text: where it ends, a hash of its place in the DOM, and the elements just before it. */
  ends: number[];
  paths: number[];
  leads: string[];
  marks: [piece: number, offset: number, message: number][];
  messages: Resolution[];
  /** Present if only these libraries' messages had marks. */
  libraries?: string[];
}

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

/** A language for `fit` to try, and who has its translations. */
export interface Language {
  locale: string;
  origin: 'catalogs' | 'app' | 'pseudo';
}

export type FitKind = 'clipped' | 'ellipsis' | 'line-clamp' | 'spills' | 'overlaps' | 'placeholder' | 'viewport';

/** A message's text, and its box in a picture of the viewport. */
export interface Illustration {
  text: string;
  picture: number;
  size: Frame['size'];
  box: Box;
}

/** A message that fits in the source language, and not in translation. */
export interface Misfit {
  message: Resolution;
  kind: FitKind;
  source: Illustration;
  translation: Illustration;
}

/** How much fits in a message's place, where that is little. */
export interface Room {
  message: Resolution;
  characters: number;
  viewportWidth: number;
}

/** What one story came to in one language. */
export interface Trial {
  locale: string;
  /** How many of the strings that it shows were translated. */
  translated: number;
  /** The machine cannot draw the language, so nothing was judged. */
  lacksFont: boolean;
  misfits: Misfit[];
  rooms: Room[];
  lookups: LibraryLookup[];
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
  point(to: Point, clicks: boolean): Promise<void>;
  press(key: string): Promise<void>;
  type(text: string): Promise<void>;
  /** The story is about to render once more, and must not write to a server again. */
  rendersAgain(): Promise<void>;
  /** Whether the requests from now on may come from a control that exploring has used. */
  setActing(isActing: boolean): Promise<void>;
  /** Has the marked page show the story. Null if the story does not reach that frame there. */
  readMarkedPage(frame: string): Promise<MarkedText | null>;
  /** What a language's catalogs have for these messages, with all forms of a plural. */
  translationsOf(locale: string, messages: Resolution[]): Promise<[...Lookup, template: unknown][]>;
}

export interface PageSettings {
  /** The plain page is photographed. In the marked page, every message has had a mark since the preview loaded. */
  role: 'plain' | 'marked' | 'test';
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
  /** Controls are tried in this page, so nothing may leave it. */
  isConfined?: boolean;
  /** Stories are shown in other languages in this page. */
  triesLanguages?: boolean;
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
  /** Instead of being photographed, the story is tried in these. */
  languages?: Language[];
  /** Waits take longer before they time out. */
  isPatient?: boolean;
  /** An earlier try has sent what the story sends. */
  isRepeat?: boolean;
}

export type Gesture = 'click' | 'hover' | 'focus' | 'type' | 'submit' | 'attach' | 'wait';

/** A gesture on the `nth` element that has this tag and label. Waiting is done on none. */
export interface Action {
  gesture: Gesture;
  tag: string;
  label: string;
  nth: number;
  /** Equal for actions that most likely do the same, as in the rows of a table. */
  family: number;
  /** Equal for the same control in any story, and in any build. */
  identity: number;
  /** The lower, the more promising. */
  rank: number;
  /** It says that it opens something. */
  isOpener: boolean;
  /** What is typed is meant to be accepted. */
  isValid?: true;
}

/** Where exploring starts: the story as it was photographed. */
export interface Opening {
  signature: number;
  actions: Action[];
  maxActions: number;
  /** The story itself asks to be explored, and leaves no control to others. */
  isThorough: boolean;
}

/** One action to try, which is the last of its path. */
export interface Attempt {
  path: Action[];
  signature: Opening['signature'];
  /** The keys that the story has a box for. */
  boxed: string[];
  markedPageFirst: boolean;
}

export interface Findings {
  frames: Frame[];
  /** What the page offers now, if it has changed. */
  actions: Action[];
  failure?: string;
  /** The story itself fails here, so no other action need be tried. */
  isHopeless?: true;
}

/** What a capture depends on beside its messages. */
export interface Usage {
  /** Entries that the story asked about without showing them, as `i18n.exists` does. */
  lookups: LibraryLookup[];
  /** The counters of the components that rendered. */
  components: string[];
}

/** Some of the messages that an instance or a provider holds. A compiled one has no text. */
export interface Sample {
  namespace: string;
  language: string | undefined;
  messages: { key: string; text?: string }[];
}

export interface Capture extends Pick<Usage, 'lookups'>, Partial<Pick<Usage, 'components'>> {
  frames: Frame[];
  /** Present if the story is to be explored. */
  opening?: Opening;
  /** One for each language of the request. */
  trials?: Trial[];
  instances?: Record<string, Sample[]>;
  warnings: string[];
  /** What went wrong without failing the story. */
  mishaps: { kind: 'wait' | 'test' | 'action'; reason: string }[];
  /** Present if the story shows nothing but a spinner, or a request of its never ended. */
  stillLoading?: { pendingRequests: string[] };
}

/** Why a page cannot show the next story as a fresh page would. */
export type ReloadCause =
  | 'timer'
  | 'stylesheet'
  | 'import'
  | 'late change'
  | 'body'
  | 'globals'
  | 'storage'
  | 'mocks'
  | 'shared state'
  | 'service worker'
  | 'not repeatable'
  | 'not at rest'
  | 'pending promise'
  | 'kept mark'
  | 'unmeasured text'
  | 'failure';

/** How any call for a story can end. A story is disturbed if only a fresh page can give its right result. */
export type Unfinished =
  { status: 'failed'; reason: string; usesDates?: boolean } | { status: 'disturbed'; cause: ReloadCause };

/** What a story has done that it might not do again. */
export interface Effects {
  /** A label for each thing that had to be put back. */
  traces: string[];
  /** Of messages that may have been made for a cache, and not for this story. */
  keys: string[];
}

export type CaptureOutcome = ({ status: 'captured'; effects: Effects } & Capture) | { status: 'skipped' };

export interface StoryResult<Outcome> {
  outcome: Outcome | Unfinished;
  /** Present if the page could not be put back as it was. */
  reloadCause?: ReloadCause;
  /** What was pending when a wait timed out. */
  timedOut?: string;
  /** Milliseconds by phase. */
  laps?: Record<string, number>;
}

/** What Node calls in the page. */
export interface Controls {
  /** Waits for Storybook's preview and sets its globals. Returns warnings. */
  open(globals: Record<string, unknown>): Promise<string[]>;
  /** With `markedPageFirst`, the marked page is asked whether or not this one could prove its own messages. */
  captureStory(request: StoryRequest & { markedPageFirst: boolean }): Promise<StoryResult<CaptureOutcome>>;
  /** Shows the captured story again, to see what happens only the first time. */
  repeatStory(request: StoryRequest): Promise<StoryResult<{ status: 'repeated' } & Effects>>;
  /** Shows a story in the marked page, and reads the text of each frame. */
  readStory(
    request: StoryRequest & Partial<Attempt>,
  ): Promise<StoryResult<{ status: 'read'; frames: [string, MarkedText][] }>>;
  /** The story stays mounted from one attempt to the next, until `endExploring`. */
  explore(request: StoryRequest & Attempt): Promise<StoryResult<{ status: 'explored' } & Findings & Usage>>;
  endExploring(request: StoryRequest): Promise<StoryResult<{ status: 'ended' }>>;
  /** Captures the page as it stands, for an end-to-end test. */
  capturePage(parameters: TranslationContextParameters): Promise<Capture>;
}

export type HostCall = [method: keyof Host, ...args: unknown[]];
export type PageMessage = { calls: HostCall[] } | { result: unknown } | { error: string };
