import picomatch from 'picomatch';
import { isRecord, sortedBy } from '../shared/collections.ts';

export interface Story {
  id: string;
  title: string;
  name: string;
  /** The story file, relative to the project. */
  file: string;
  tags: string[];
}

interface IndexEntry extends Omit<Story, 'file' | 'tags'> {
  importPath: string;
  type?: string;
  subtype?: string;
  tags?: string[];
  parameters?: { docsOnly?: boolean };
}

/** The stories of a Storybook index, without docs pages and tests. Undefined if this is no index. */
export function storiesIn(index: unknown): Story[] | undefined {
  const entries = isRecord(index) ? (index.entries ?? index.stories) : undefined;
  if (!isRecord(entries)) return undefined;
  const stories = (Object.values(entries) as IndexEntry[])
    .filter(({ type, subtype, parameters }) => type !== 'docs' && subtype !== 'test' && !parameters?.docsOnly)
    .map(({ id, title, name, importPath, tags = [] }) => ({
      id,
      title,
      name,
      file: importPath.replace(/^\.\//, ''),
      tags,
    }));
  return sortedBy(stories, ({ id }) => id);
}

/** Matches ids against ids and globs. An id is not a path, so `*` matches any character. */
export function matcherOf(patterns: string[]): (id: string) => boolean {
  const matches = picomatch(patterns.filter(Boolean), { bash: true, dot: true });
  return (id) => patterns.includes(id) || matches(id);
}
