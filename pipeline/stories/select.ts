import { distance } from 'fastest-levenshtein';
import type { StoryFilter } from '../config/types.ts';
import { sortedBy } from '../shared/collections.ts';
import { UserError } from '../shared/errors.ts';
import { hashOf } from '../shared/hash.ts';
import { matcherOf, type Story } from './story.ts';

export interface Shard {
  index: number;
  count: number;
}

/** The stories that the configuration does not leave out. */
export function includedStories(
  stories: Story[],
  { include, exclude }: { include?: StoryFilter; exclude?: StoryFilter },
): Story[] {
  const filterOf = ({ stories: patterns = [], tags = [] }: StoryFilter): ((story: Story) => boolean) => {
    const matches = matcherOf(patterns);
    return (story) => matches(story.id) || story.tags.some((tag) => tags.includes(tag));
  };
  const isIncluded = include ? filterOf(include) : () => true;
  const isExcluded = filterOf(exclude ?? {});
  const included = stories.filter((story) => isIncluded(story) && !isExcluded(story));
  if (included.length > 0) return included;
  throw new UserError(
    'The include and exclude settings leave no story.',
    'Check their ids and tags against Storybook.',
  );
}

export function storiesMatching(patterns: string[], stories: Story[], all: Story[]): Story[] {
  for (const pattern of patterns) {
    const matches = matcherOf([pattern]);
    if (stories.some(({ id }) => matches(id))) continue;
    if (all.some(({ id }) => matches(id))) {
      throw new UserError(
        `"${pattern}" matches only stories that the configuration leaves out.`,
        'Change include or exclude.',
      );
    }
    throw new UserError(
      `No story matches "${pattern}".`,
      `The nearest ids are ${nearestIds(pattern, stories).join(', ')}.`,
    );
  }
  const matches = matcherOf(patterns);
  return stories.filter(({ id }) => matches(id));
}

function nearestIds(pattern: string, stories: Story[]): string[] {
  const wanted = pattern.toLowerCase().replaceAll('*', '');
  return stories
    .map(({ id }) => ({ id, score: id.includes(wanted) ? 0 : distance(wanted, id) }))
    .sort((a, b) => a.score - b.score)
    .slice(0, 3)
    .map(({ id }) => id);
}

/**
 * Each story ranks the shards by a hash and takes the first with room. So the shards differ by one
 * story at most, and a new story moves few others, which keeps each runner's cache useful.
 */
export function storiesOfShard(stories: Story[], { index, count }: Shard): Story[] {
  const shards = Array.from({ length: count }, (_, position) => ({
    number: position + 1,
    room: Math.floor(stories.length / count) + Number(position < stories.length % count),
  }));
  const own = new Set<Story>();
  for (const story of sortedBy(stories, ({ id }) => hashOf(id))) {
    const shard = sortedBy(shards, ({ number }) => hashOf(`${story.id} ${number}`)).find(({ room }) => room > 0);
    if (!shard) continue;
    shard.room--;
    if (shard.number === index) own.add(story);
  }
  return stories.filter((story) => own.has(story));
}
