import { sortedBy, unique } from '../shared/collections.ts';
import { UserError } from '../shared/errors.ts';
import { displayPath } from '../shared/files.ts';
import { slotKey, type OutputFolder } from './folder.ts';
import type { CaptureRecord, StoryList } from './format.ts';
import { frameKey, readLast, writeLast } from './history.ts';
import { isFromTest } from './names.ts';
import type { Checks } from './revisions.ts';

type ShardList = StoryList & Required<Pick<StoryList, 'shard'>>;

/** Joins all the shards of one run into `target`, as one machine would have written it. */
export function mergeShards(folders: OutputFolder[], target: OutputFolder): StoryList {
  const shards = folders.map((folder) => ({ folder, list: readShardList(folder) }));
  const lists = shards.map(({ list }) => list);
  const [first] = lists;
  if (!first) throw new UserError('There is nothing to merge.', "Name the shards' output folders.");
  requireOneWholeRun(lists, first);

  // A shard's folder may also hold older captures of other shards' stories, from a cache.
  const records = shards.flatMap(({ folder, list }) => {
    const own = new Set(list.shard.stories);
    const ownRecords = [...folder.records((file) => refuseDamaged(file))].filter(({ storyId }) => own.has(storyId));
    return ownRecords.map((record) => ({ folder, record }));
  });
  for (const { folder, record } of records) framesOf(folder, record);
  for (const { folder, record } of records) target.write(record, framesOf(folder, record));

  const failures = lists.flatMap((list) => list.failures.filter(({ storyId }) => list.shard.stories.includes(storyId)));
  // A library is hooked if any shard recorded its messages.
  const unhooked = first.unhooked?.filter((name) => lists.every((list) => list.unhooked?.includes(name)));
  const merged: StoryList = {
    ...first,
    failures: sortedBy(failures, slotKey),
    unhooked: unhooked?.length ? unhooked : undefined,
    shard: undefined,
  };
  target.writeStoryList(merged);
  target.prune(merged, isFromTest);
  const runs = folders.flatMap((folder) => readLast(folder, 'shoot') ?? []);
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
  return merged;
}

function checksOfShard(folder: OutputFolder, { shard, viewports }: ShardList): Checks {
  const own = new Set(shard.stories.flatMap((storyId) => viewports.map((viewport) => slotKey({ storyId, viewport }))));
  const checks = readLast(folder, 'shoot')?.checks ?? [];
  return checks.map((run) => ({ ...run, slots: run.slots.filter((key) => own.has(key)) }));
}

function readShardList(folder: OutputFolder): ShardList {
  const list = folder.readStoryList();
  if (list?.shard) return { ...list, shard: list.shard };
  throw new UserError(
    `${displayPath(folder.root)} is not the output of a finished shard.`,
    'Give merge the folders that "shoot --shard i/n" wrote.',
  );
}

function requireOneWholeRun(lists: ShardList[], { build, shard: { count } }: ShardList): void {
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
