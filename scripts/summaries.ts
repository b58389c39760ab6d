import { appUrlsOf, type SourceFlags } from '../pipeline/app/app.ts';
import type { Settings } from '../pipeline/config/schema.ts';
import { isPage } from '../pipeline/output/names.ts';
import type { Failure } from '../pipeline/output/format.ts';
import { unique } from '../pipeline/shared/collections.ts';
import { count, headlineOf, some } from '../pipeline/shared/words.ts';
import { colors, plain } from './terminal.ts';

const STORIES_NAMED = 8;

const ADVICE = {
  pages: 'A failed page keeps its earlier capture. To leave one out, add its path to app.exclude.',
  stories:
    'A failed story keeps its earlier capture. To leave one out, give it parameters.translationContext: { skip: true }, ' +
    "or { viewports: ['desktop'] } if it fails at some sizes only.",
};

/** Two lines for each cause. An error can hold a whole DOM, so only its headline is printed. */
export function describeFailures(failures: Failure[]): string[] {
  if (failures.length === 0) return [];
  const byCause = [...Map.groupBy(failures, ({ reason }) => headlineOf(reason))];
  return [
    ...byCause.flatMap(([cause, own]) => [`${colors.red('Failed:')} ${plain(cause)}`, `  ${plain(placesOf(own))}`]),
    'The gallery and --json have the whole errors. ' +
      (failures.every(({ storyId }) => isPage(storyId)) ? ADVICE.pages : ADVICE.stories) +
      ' The maxFailures setting lets a run pass with a few.',
  ];
}

/** Their causes have been printed as warnings. */
export function describeIncomplete(captures: Failure[]): string[] {
  if (captures.length === 0) return [];
  return [
    `${colors.yellow('Incomplete:')} a wait timed out, or a test or an action failed. Earlier pictures stay, and the next run tries again.`,
    `  ${plain(placesOf(captures))}`,
  ];
}

/** "a, b at desktop, mobile; c at mobile" */
function placesOf(failures: Failure[]): string {
  const byStory = Map.groupBy(failures, ({ storyId }) => storyId);
  const byViewports = Map.groupBy(byStory, ([, own]) => unique(own.map(({ viewport }) => viewport)).join(', '));
  const idsOf = (stories: [string, Failure[]][]): string[] => stories.map(([storyId]) => storyId);
  return [...byViewports].map(([viewports, own]) => `${some(idsOf(own), STORIES_NAMED)} at ${viewports}`).join('; ');
}

export const failedStoriesIn = (failures: Failure[]): number => unique(failures.map(({ storyId }) => storyId)).length;

type Nouns = [one: string, several: string];

/** What a run was of. */
export const nounsFor = (flags: SourceFlags, settings: Settings): Nouns =>
  appUrlsOf(flags, settings).length > 0 ? ['page', 'pages'] : ['story', 'stories'];

/** "3 stories (2 unchanged, 1 failed) in 4.2 s." */
export function summaryOf(stories: string[], others: Record<string, number>, startedAt: number, nouns: Nouns): string {
  const parts = Object.entries(others).flatMap(([what, number]) => (number > 0 ? `${number} ${what}` : []));
  const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
  return `${count(stories.length, ...nouns)}${parts.length > 0 ? ` (${parts.join(', ')})` : ''} in ${seconds} s.`;
}
