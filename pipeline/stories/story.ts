import picomatch from 'picomatch';
import { isRecord, sortedBy } from '../shared/collections.ts';

export interface Story {
  id: string;
  title: string;
  name: string;
  /** The story file, relative to the project. */
  file: string;
  tags: string[];
  /** What `.test()` has added to it. */
  tests?: StoryTest[];
}

export interface StoryTest {
  id: string;
  name: string;
}

interface IndexEntry extends Pick<Story, 'id' | 'title' | 'name'> {
  importPath: string;
  type?: string;
  subtype?: string;
  parent?: string;
  tags?: string[];
}

/** The stories of a Storybook index, without docs pages. Undefined if this is no index. */
export function storiesIn(index: unknown): Story[] | undefined {
  const entries = isRecord(index) ? index.entries : undefined;
  if (!isRecord(entries)) return undefined;
  const all = Object.values(entries) as IndexEntry[];
  const testsOf = Map.groupBy(
    all.filter(({ subtype }) => subtype === 'test'),
    ({ parent }) => parent,
  );
  const stories = all
    .filter(({ type, subtype }) => type !== 'docs' && subtype !== 'test')
    .map(({ id, title, name, importPath, tags = [] }) => ({
      id,
      title,
      name,
      file: importPath.replace(/^\.\//, ''),
      tags,
      tests: testsOf.get(id)?.map((test) => ({ id: test.id, name: test.name })),
    }));
  return sortedBy(stories, ({ id }) => id);
}

/** Matches ids against ids and globs. An id is not a path, so `*` matches any character. */
export function matcherOf(patterns: string[]): (id: string) => boolean {
  const matches = picomatch(patterns.filter(Boolean), { bash: true, dot: true });
  return (id) => patterns.includes(id) || matches(id);
}
