import { sortedBy, unique, uniqueBy } from '../shared/collections.ts';
import { UserError } from '../shared/errors.ts';
import { displayPath, readIfPresent } from '../shared/files.ts';
import { FitRecords } from './fit.ts';
import { slotKey, type OutputFolder } from './folder.ts';
import type { CaptureRecord, Failure, StoryList } from './format.ts';
import { frameKey, readLast, writeLast, type History } from './history.ts';
import { isFromTest } from './names.ts';
import type { Checks } from './revisions.ts';

/** What a run of `shoot` or `fit` says of itself. */
type Part = Pick<StoryList, 'build' | 'shard'>;
type Shard<List extends Part> = { folder: OutputFolder; list: List & Required<Part> };
type ShardList = Shard<StoryList>['list'];

export interface Merged {
  stories: { id: string }[];
  failures: Failure[];
  hasFit: boolean;
}

/** Joins all the shards of one run into `target`, as one machine would have written it. They may have run `shoot`, `fit` or both. */
export function mergeShards(folders: OutputFolder[], target: OutputFolder): Merged {
  const shot = shardsAmong(folders, (folder) => folder.readStoryList());
  const fitted = shardsAmong(folders, (folder) => readLast(folder, 'fit'));
  const shards = shot.length > 0 ? shot : fitted;
  const stray = folders.find((folder) => !shards.some((shard) => shard.folder === folder));
  if (stray)
    throw new UserError(
      `${displayPath(stray.root)} is not the output of a finished shard.`,
      'Give merge the folders that "shoot --shard i/n" or "fit --shard i/n" wrote.',
    );
  const [first] = shards;
  if (!first) throw new UserError('There is nothing to merge.', "Name the shards' output folders.");
  requireOneWholeRun(
    shards.map(({ list }) => list),
    first.list,
  );

  const captureFailures = shot[0] && mergeCaptures(shot, shot[0].list, target);
  const fitFailures = mergeFit(fitted, target);
  const stories = storiesIn<{ id: string }>(shards);
  new FitRecords(target).prune({ ...first.list, stories });
  return { stories, failures: captureFailures ?? fitFailures, hasFit: fitted.length > 0 };
}

/** A shard knows all stories, but of the pages that exploring has revealed only its own. */
const storiesIn = <Story extends { id: string }>(shards: { list: { stories: Story[] } }[]): Story[] =>
  sortedBy(
    uniqueBy(
      shards.flatMap(({ list }) => list.stories),
      ({ id }) => id,
    ),
    ({ id }) => id,
  );

function shardsAmong<List extends Part>(
  folders: OutputFolder[],
  read: (folder: OutputFolder) => List | undefined,
): Shard<List>[] {
  return folders.flatMap((folder) => {
    const list = read(folder);
    return list?.shard ? { folder, list: { ...list, shard: list.shard } } : [];
  });
}

function mergeFit(shards: Shard<History['fit']>[], target: OutputFolder): Failure[] {
  const merged = new FitRecords(target);
  const failures = shards.flatMap(({ folder, list }) => {
    const [records, own] = [new FitRecords(folder), new Set(list.shard.stories)];
    return records
      .all()
      .filter(({ storyId }) => own.has(storyId))
      .flatMap((record) => {
        const { storyId, viewport, failure } = record;
        merged.write(record, records.readPictures(record) ?? refuseDamaged(folder.recordPath('fit')));
        return failure ? { storyId, viewport, reason: failure } : [];
      });
  });
  if (shards[0]) writeLast(target, 'fit', { ...shards[0].list, stories: storiesIn(shards), shard: undefined });
  return sortedBy(uniqueBy(failures, slotKey), slotKey);
}

function mergeCaptures(shards: Shard<StoryList>[], first: StoryList, target: OutputFolder): Failure[] {
  const lists = shards.map(({ list }) => list);
  // A shard's folder may also hold older captures of other shards' stories, from a cache.
  const records = shards.flatMap(({ folder, list }) => {
    const own = new Set(list.shard.stories);
    const ownRecords = [...folder.records((file) => refuseDamaged(file))].filter(({ storyId }) => own.has(storyId));
    return ownRecords.map((record) => ({ folder, record }));
  });
  // Two shards may both have come upon a page. The capture with the most frames is written last.
  records.sort((a, b) => a.record.frames.length - b.record.frames.length);
  for (const { folder, record } of records) framesOf(folder, record);
  for (const { folder, record } of records)
    target.write(record, framesOf(folder, record), readIfPresent(folder.strayPictureFile(record)));

  const failures = lists.flatMap((list) => list.failures.filter(({ storyId }) => list.shard.stories.includes(storyId)));
  // A library is hooked if any shard recorded its messages.
  const unhooked = first.unhooked?.filter((name) => lists.every((list) => list.unhooked?.includes(name)));
  const merged: StoryList = {
    ...first,
    stories: storiesIn(shards),
    failures: sortedBy(failures, slotKey),
    unhooked: unhooked?.length ? unhooked : undefined,
    shard: undefined,
  };
  target.writeStoryList(merged);
  target.prune(merged, isFromTest);
  const runs = shards.flatMap(({ folder }) => readLast(folder, 'shoot') ?? []);
  const changes = sortedBy(
    runs.flatMap((run) => run.changes),
    frameKey,
  );
  const checks = shards.flatMap(({ folder, list }) => checksOfShard(folder, list));
  const { commit, configDir } = runs[0] ?? {};
  writeLast(target, 'shoot', {
    commit,
    configDir,
    changes,
    checks: sortedBy(checks, ({ revision }) => revision.date).reverse(),
  });
  return merged.failures;
}

function checksOfShard(folder: OutputFolder, { shard, viewports }: ShardList): Checks {
  const own = new Set(shard.stories.flatMap((storyId) => viewports.map((viewport) => slotKey({ storyId, viewport }))));
  const checks = readLast(folder, 'shoot')?.checks ?? [];
  return checks.map((run) => ({ ...run, slots: run.slots.filter((key) => own.has(key)) }));
}

function requireOneWholeRun(lists: Required<Part>[], { build, shard: { count } }: Required<Part>): void {
  if (lists.some((list) => list.build !== build || list.shard.count !== count)) {
    throw new UserError(
      'The shards come from different builds or settings.',
      'Run all of them on one commit, with one configuration and the same n.',
    );
  }
  const numbers = lists.map(({ shard }) => shard.index);
  const missing = Array.from({ length: count }, (_, index) => index + 1).filter((number) => !numbers.includes(number));
  if (missing.length > 0)
    throw new UserError(
      `Shard ${missing.join(', ')} of ${count} is missing.`,
      'Run it, and give merge the folders of all shards.',
    );
  if (unique(numbers).length < numbers.length)
    throw new UserError('A shard was given twice.', 'Name each folder once.');
}

function framesOf(folder: OutputFolder, record: CaptureRecord): Parameters<OutputFolder['write']>[1] {
  return record.frames.map((frame) => ({
    name: frame.name,
    files: folder.readFrame(record, frame) ?? refuseDamaged(folder.framePath(record, frame.name)),
  }));
}

function refuseDamaged(file: string): never {
  throw new UserError(`The capture at ${displayPath(file)} is damaged.`, 'Run its shard again.');
}
