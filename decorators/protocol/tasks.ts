/** What Node asks of the page. */
import type { Capture, MarkedText, Moment, PageFacts, Stop } from './capture.ts';
import type { Action, Attempt, AttemptOutcome, Variation } from './exploring.ts';
import type { FitReport, Language } from './fit.ts';
import type { Usage, Used } from './messages.ts';
import type { TranslationContextParameters } from './settings.ts';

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
  /** For a page of an app: its address, and the keys that earlier pages have a box for. */
  url?: string;
  boxedElsewhere?: string[];
  /** How it is to load otherwise than in its own picture. */
  variation?: Variation;
  stop?: Stop;
  /** Waits take longer before they time out. */
  isPatient?: boolean;
  /** An earlier try has sent what the story sends. */
  isRepeat?: boolean;
  /** The error that it had in an earlier run. The same one needs no second try. */
  knownFailure?: string;
  /** Ask the marked page, even if this page could prove its own messages. */
  markedPageFirst?: boolean;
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
  | 'variation'
  | 'shared state'
  | 'service worker'
  | 'not repeatable'
  | 'not at rest'
  | 'pending promise'
  | 'kept mark'
  | 'unmeasured text'
  | 'lost state'
  | 'visit'
  | 'failure';

/** After these, the next try asks the marked page instead of rendering again. */
export const callsForMarkedPage = (cause: ReloadCause): boolean =>
  cause === 'unmeasured text' || cause === 'lost state';

/** What a story has done that it might do only the first time. */
export interface Effects {
  /** A label for each thing that had to be put back, such as "localStorage theme". */
  traces: string[];
  /** The keys of messages that it may have made for a cache, and does not show. */
  keys: string[];
}

/** What the scheduler learns of each story, whatever the task. */
export interface Shown {
  effects: Effects;
  /** A hash of the page's markup at each frame. */
  markup: number[];
  page?: PageFacts;
}

/** Why an address gave no page. With `leftFor`, it led to another origin or to signing out. */
export type Refusal = { status: number } | { leftFor: string } | { isDown: true };

export interface Failed {
  status: 'failed';
  reason: string;
  usesDates?: boolean;
  /** What it had used by then. Absent if the page hung or crashed. */
  used?: Used;
  refusal?: Refusal;
  /** What its play function had shown before it threw. */
  moments?: Moment[];
}

export interface TaskResult<Value> {
  outcome: { status: 'done'; value: Value } | Failed | { status: 'needs fresh page'; cause: ReloadCause };
  /** Present if the page could not be put back as it was. */
  reloadCause?: ReloadCause;
  /** What was pending when a wait timed out. */
  timedOut?: string;
  /** Milliseconds by phase. */
  laps?: Record<string, number>;
}

/** Each task shows a story, and returns a result of its own. Null means that the story asks to be skipped. */
export interface Tasks {
  photograph(request: StoryRequest): Promise<(Capture & Shown) | null>;
  fit(request: StoryRequest & { languages: Language[] }): Promise<(FitReport & Shown) | null>;
  glance(request: StoryRequest): Promise<Shown>;
  /** Shows the last story again, to see what happens only the first time. */
  repeat(request: StoryRequest): Promise<Effects>;
  /** For the marked page: the text of each frame, after the actions of `path`. */
  readMarks(request: StoryRequest & { path?: Action[] }): Promise<[frame: string, MarkedText][]>;
  /** Answers `Host.languagesOfPreview`. It spoils the page. */
  readLanguages(request: StoryRequest): Promise<string[]>;
  /** The story stays mounted from one attempt to the next, until `endExploring`. */
  explore(request: StoryRequest & Attempt): Promise<AttemptOutcome & Usage>;
  endExploring(request: StoryRequest): Promise<void>;
}

export type TaskName = keyof Tasks;
export type RequestOf<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type ValueOf<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

/** The functions that Node can call. A page of stories has the first two, and an end-to-end test's page the others. */
export interface Calls {
  /** Waits for the source of pages, and sets its globals. Returns warnings. */
  open(globals: Record<string, unknown>): Promise<string[]>;
  run(task: { name: TaskName; request: StoryRequest }): Promise<TaskResult<unknown>>;
  photographPage(parameters: TranslationContextParameters): Promise<Capture>;
  /** The keys whose text seems to show, but for these. It is much quicker than a picture. */
  keysShown(except: string[]): Promise<string[]>;
}
