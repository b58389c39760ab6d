/** Finds the screenshot in Crowdin that stands for each one of the folder. */
import { safeName } from '../../output/names.ts';
import type { RemoteScreenshot } from '../client/api.ts';
import type { Download } from './compare.ts';
import { goneTest, screenshotsDue } from './due.ts';
import type { PictureMatch } from './picture-match.ts';
import { SameNameScreenshots } from './same-name.ts';
import { findRenames } from './renames.ts';
import type { UploadState } from './state.ts';
import { hasBoxInQuestion, isTrusted, type Pair } from './update.ts';
import type { LocalScreenshot } from './local-state.ts';

export interface Candidates {
  /** With no tags if it has nothing to tell. */
  wanted: LocalScreenshot;
  /** The one in our record first, then the newest. */
  pairs: Pair[];
  /** Others of its name, that we can show to be neither ours nor another Storybook's. */
  inDoubt: RemoteScreenshot[];
}

/** For each screenshot of the selected stories. */
export function findCandidates(state: UploadState): Candidates[] {
  const { local, remote, log, isSelected } = state;
  const due = new Map(screenshotsDue(state).map((wanted) => [wanted.name, wanted]));
  const selected = local.screenshots
    .filter(({ storyId }) => isSelected(safeName(storyId)))
    .map((wanted) => due.get(wanted.name) ?? { ...wanted, tags: [] });

  const isGone = goneTest(state);
  const given = new Set(local.screenshots.map(({ name }) => name));
  const orphans = remote.filter(({ name }) => !given.has(name) && isGone(name));
  const recorded = new Set(remote.filter((one) => log.entryOf(one)).map(({ name }) => name));
  const renames = findRenames(
    orphans,
    selected.filter(({ name }) => !recorded.has(name)),
    log,
  );

  const namesakes = new SameNameScreenshots(state, [...due.values()]);
  const byName = Map.groupBy(
    remote.toSorted((a, b) => b.id - a.id),
    ({ name }) => name,
  );
  return selected.map((wanted) => {
    const named = (byName.get(wanted.name) ?? []).map((one) => ({ wanted, remote: one, entry: log.entryOf(one) }));
    const own = named.find(({ entry }) => entry);
    const settled = own && isTrusted(own) ? own : renames.find((pair) => pair.wanted === wanted);
    if (settled) return { wanted, pairs: [settled], inDoubt: [] };
    const others = named.filter(({ entry }) => !entry);
    return {
      wanted,
      pairs: [...(own ? [own] : []), ...others.filter((pair) => namesakes.mayBe(wanted, pair.remote))],
      inDoubt: others.map((pair) => pair.remote).filter((one) => !namesakes.isForeign(one)),
    };
  });
}

export function downloadsFor(candidates: Candidates[]): Download[] {
  return candidates.flatMap(({ pairs }) =>
    pairs.flatMap((pair) => {
      const anyCopyHelps = pairs.length > 1 || hasBoxInQuestion(pair);
      return anyCopyHelps || !isTrusted(pair) ? { pair, needsExactCopy: !anyCopyHelps } : [];
    }),
  );
}

/** Of several, one that looks like ours, else the one in our record. Any other choice could be another Storybook's. */
export function choosePair({ pairs }: Candidates, matches: Map<Pair, PictureMatch>): Pair | undefined {
  if (pairs.length === 1) return pairs[0];
  const looksSame = (pair: Pair): boolean => matches.get(pair)?.looksSame ?? false;
  const recorded = pairs.find(({ entry }) => entry);
  // A lossy copy could hide the very difference between two Storybooks.
  return pairs.find((pair) => looksSame(pair) && matches.get(pair)?.isExact) ?? recorded ?? pairs.find(looksSame);
}
