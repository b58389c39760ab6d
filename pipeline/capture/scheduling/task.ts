import type { Capture, Failed, PageSettings, Shown, StoryRequest } from '../../../decorators/protocol/index.ts';
import type { Translations } from '../../catalogs/translations.ts';
import type { Worker } from './worker.ts';

export interface Done<Value> {
  status: 'done';
  value: Value;
  /** What `Frame.picture` and `Illustration.picture` index. */
  pictures: Buffer[];
  /** What was pending when a wait timed out. */
  timedOut?: string;
  /** The keys of hidden messages that the story resolved only because it was the first on its page. */
  cachedKeys: Set<string>;
  /** The stories that its page had shown before it. */
  earlierStories: string[];
  markup: Shown['markup'];
  /** Present if the story failed on the fixed clock. This worker has the real one. */
  realClockWorker?: Worker;
}

export interface Failure extends Failed {
  /** It went by more than its code: another server, or how long something took. */
  mayBeChance?: boolean;
  /** How long all its tries took. */
  seconds?: number;
  /** The frames that its play function gave before it threw. */
  salvage?: { value: Capture; pictures: Buffer[] };
}

export type Result<Value> = Done<Value> | { status: 'skipped' } | Failure;

/** What a result shows. The audit compares this with what a fresh page gives. */
export interface Appearance {
  data: unknown;
  pictures: Buffer[];
}

/** What a command does with each story. The scheduler gives it pages, second tries and the audit. */
export interface Task<Job extends StoryRequest, Value> {
  pageSettings?: Partial<PageSettings>;
  /** The catalogs of the languages that it tries, beside the source's. */
  translationsIn?: (locale: string) => Translations | undefined;
  /** Shows the story once. The audit calls this too. */
  show(worker: Worker, job: Job): Promise<Result<Value>>;
  appearanceOf(result: Done<Value>): Appearance;
  /** Adds to the result whatever takes further renders. */
  complete?(worker: Worker, job: Job, result: Result<Value>): Promise<void>;
  /** For jobs that wait for earlier ones. They are handed out in order, and a whole batch to one worker. */
  batchOf?: (job: Job) => number;
}
