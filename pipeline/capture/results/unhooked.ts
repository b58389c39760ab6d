/** A library whose messages are not recorded makes its stories look as if they had lost them. */
import { CATALOG, CUSTOM } from '../../../decorators/protocol/index.ts';
import type { BuiltLibrary } from '../../addon/graph.ts';
import { LIBRARIES } from '../../libraries/libraries.ts';
import { unique } from '../../shared/collections.ts';

export interface Recorded {
  /** The libraries whose messages the run's stories have now. */
  libraries: Set<string>;
  /** For each story that has lost all messages of some libraries, their names. */
  losses: string[][];
  /** A run for some stories may have picked just those that an edit has emptied. */
  isWholeRun: boolean;
}

/** One story may well lose its last message. Two at once, with none left in any other story, are a fault. */
const MIN_SUSPICIOUS_LOSSES = 2;

export const librariesOf = (messages: { library: string; foreign?: boolean }[]): string[] =>
  unique(messages.filter(({ foreign }) => !foreign).map(({ library }) => library));

/** The libraries that a story had messages of and has no more, unless it has moved to another. */
export const lostLibraries = (before: string[], now: string[]): string[] =>
  now.every((name) => before.includes(name)) ? before.filter((name) => !now.includes(name)) : [];

/**
 * The libraries that the app uses, and of which nothing was recorded.
 * @param built Undefined if the build does not say.
 */
export function unhookedLibraries(
  built: BuiltLibrary[] | undefined,
  { libraries, losses, isWholeRun }: Recorded,
): string[] {
  const lostBy = (name: string): number => losses.filter((lost) => lost.includes(name)).length;
  const hasVanished = (name: string): boolean => isWholeRun && lostBy(name) >= MIN_SUSPICIOUS_LOSSES;
  const recorded = LIBRARIES.filter(({ name, packages }) => {
    const inBuild = built?.find((library) => library.name in packages);
    if (built && !inBuild) return false;
    if (inBuild?.isPatched !== false) return hasVanished(name);
    // Only a dependency may be using it, or its messages may be known in another way.
    const isKnown = libraries.has(CUSTOM) || libraries.has(CATALOG);
    return lostBy(name) > 0 || libraries.size === 0 || (inBuild.isImported && !isKnown);
  });
  return [...recorded.map(({ name }) => name), ...[CATALOG].filter(hasVanished)].filter((name) => !libraries.has(name));
}
