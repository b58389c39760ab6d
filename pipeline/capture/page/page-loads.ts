/** Loading the preview is the largest cost that a user can do something about, so each load is counted. */
import type { ReloadCause } from '../../../decorators/protocol/index.ts';
import { unique } from '../../shared/collections.ts';
import { count, some } from '../../shared/words.ts';
import type { PageTrouble } from './story-page.ts';

export type LoadCause =
  ReloadCause | PageTrouble | 'start' | 'marked page' | 'isolate' | 'page size' | 'audit' | 'language';

export interface PageLoad {
  cause: LoadCause;
  /** The last story before the load, or the first after it if there was none. */
  storyId: string;
  milliseconds: number;
}

/** What happened, and what to do. The causes that no user can avoid have none. */
const ADVICE: Record<
  Exclude<LoadCause, 'start' | 'page size' | 'audit' | 'language' | 'visit' | 'variation'>,
  [what: string, fix: string]
> = {
  failure: ['a story failed, and got a second try', 'Mend the story, or skip it'],
  timeout: ['a story timed out', 'Mend the story, or skip it'],
  crash: ['a story crashed or left the page', 'Mend the story, or skip it'],
  isolate: ['--isolate was given', 'Leave it out'],
  timer: ["an earlier story's timer fired", 'Clear timers when a component unmounts'],
  stylesheet: ["an earlier story's stylesheet applied", 'Import it in the preview, or remove it on unmount'],
  import: ['importing a story file changed the page', 'Move that code into beforeEach, or into the preview'],
  'late change': [
    'the page changed between two stories',
    'Move what runs on import into beforeEach, and stop what a story starts',
  ],
  body: ['a story left content in the body', 'Remove it when the component unmounts'],
  globals: ['a story changed the globals', "Set them in the story's own globals"],
  storage: ['a story stored what could not be undone', 'Mock the cache or the database'],
  mocks: ['a story sent data to its mocks', 'Where the picture needs no request, set the state through args'],
  'shared state': [
    'a story wrote to a shared store or cache that cannot be put back',
    'Give each story its own, in a decorator',
  ],
  'service worker': ['a story registered a service worker', 'Register it in the preview'],
  'not repeatable': ['a story does not do the same twice', 'Reset its shared state in beforeEach'],
  'not at rest': ['a story never came to rest', 'Mock the request that it waits for, or lower settleTimeout'],
  'pending promise': [
    'a story left a promise waiting for a long timeout',
    'Turn off retries in stories, and clear timeouts that are no longer needed',
  ],
  'open request': ['a story left a request open', 'Abort it when the component unmounts'],
  'marked page': [
    'a text could be proved only in a second page',
    'Call t() while rendering, rather than keeping its result',
  ],
  'kept mark': ['the app kept a translated text from one story to the next', 'Reset that state in beforeEach'],
  'unmeasured text': ['a message is joined to other letters, or looks like data', 'Make the whole word one message'],
  'lost state': [
    'a story lost its state when it was put into the source language',
    'Start the preview in that language',
  ],
  'dev server': ['the dev server reloaded the page', 'Save no file during the run'],
};

const WORTH_A_WORD = 0.1;
const MAX_CAUSES = 3;

const secondsOf = (loads: PageLoad[]): number => loads.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000;

/** Says nothing unless the avoidable loads took more than a tenth of `workerSeconds`. */
export function adviceOn(loads: PageLoad[], workerSeconds: number): string[] {
  const avoidable = loads.filter(({ cause }) => cause in ADVICE);
  const share = secondsOf(avoidable) / workerSeconds;
  if (!(share > WORTH_A_WORD)) return [];

  const dearest = [...Map.groupBy(avoidable, ({ cause }) => cause)].sort(([, a], [, b]) => secondsOf(b) - secondsOf(a));
  return [
    `${count(avoidable.length, 'fresh page')} took ${Math.round(100 * share)}% of the run:`,
    ...dearest.slice(0, MAX_CAUSES).map(([cause, own]) => {
      const [what, fix] = ADVICE[cause as keyof typeof ADVICE];
      const stories = cause === 'isolate' ? '' : ` (${some(unique(own.map(({ storyId }) => storyId)))})`;
      return `  ${own.length} because ${what}${stories}. ${fix}.`;
    }),
  ];
}
