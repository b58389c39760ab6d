/** The requests that bring one screenshot up to date. */
import { isDeepStrictEqual } from 'node:util';
import type { OutputFolder } from '../../output/folder.ts';
import { unique, uniqueBy } from '../../shared/collections.ts';
import { ignoreAbsence, type Crowdin, type RemoteScreenshot, type Tag } from '../client/api.ts';
import { hasBox, inWritingOrder, scaleTags, sizeAmongBoxes, stringsOf, tagLabel, withoutBoxes } from './tags.ts';
import type { Update } from './update.ts';
import type { LogEntry, UploadLog } from './upload-log.ts';
import type { LocalScreenshot } from './local-state.ts';

/** Someone got to a screenshot between our listing and our write, so the plan for it no longer holds. */
export class ChangedMeanwhile extends Error {
  constructor() {
    super('changed in Crowdin during this upload. The next run takes it up');
  }
}

/** Before each write, the record gets all that a run would need to know if this one died in it. */
export class ScreenshotWriter {
  /** @param listed The screenshots that Crowdin had before this run. */
  constructor(
    private readonly crowdin: Crowdin,
    private readonly log: UploadLog,
    private readonly folder: OutputFolder,
    private readonly listed: RemoteScreenshot[],
  ) {}

  async create(wanted: LocalScreenshot): Promise<void> {
    const namesakes = this.listed.filter(({ name }) => name === wanted.name).map(({ id }) => id);
    const { id, size } = await this.crowdin.addScreenshot(wanted.name, this.pictureOf(wanted), namesakes);
    const ours = inWritingOrder(scaleTags(wanted.tags, wanted.size, size));
    this.noteWrite(wanted, id, wanted.frame.picture, ours, []);
    await this.crowdin.setTags(id, ours);
    await this.finish(wanted, id, ours, []);
  }

  async update(update: Update): Promise<void> {
    const { wanted, remote, entry } = update;
    await this.requireAsListed(remote);
    if (entry && remote.name !== wanted.name) {
      this.log.note({ ...entry, name: wanted.name, writingSince: new Date().toISOString() });
      await this.crowdin.rename(remote.id, wanted.name);
      this.log.forget(remote);
    }
    await (update.kind === 'replace' ? this.replace(update) : this.retag(update));
  }

  async delete(remote: RemoteScreenshot): Promise<void> {
    await this.requireAsListed(remote);
    await this.crowdin.deleteScreenshot(remote.id);
    this.log.forget(remote);
  }

  /** Records a screenshot that needs no write, so that the next run need not download it. */
  adopt({ wanted, remote, entry, ours, claimed }: Update): void {
    const adopted = finishedEntry(wanted, remote, ours, claimed);
    this.log.entries.set(wanted.name, { ...adopted, committedAt: entry?.committedAt ?? adopted.committedAt });
  }

  private async retag({ wanted, remote, ours: before, due, kept, theirs, claimed }: Update): Promise<void> {
    const { id, size } = remote;
    const after = inWritingOrder([...scaleTags(due, wanted.size, size), ...kept]);
    this.noteWrite(wanted, id, wanted.frame.picture, [...before, ...after], missingFrom(claimed, theirs));
    if (theirs.length === 0) await this.crowdin.setTags(id, after);
    else {
      // Tag by tag, so that people's are not touched at all.
      const [present, staying] = [new Set(before.map(tagLabel)), new Set(after.map(tagLabel))];
      await this.crowdin.addTags(
        id,
        after.filter((tag) => !present.has(tagLabel(tag))),
      );
      for (const tag of before) if (!staying.has(tagLabel(tag))) await this.crowdin.deleteTag(id, tag.id);
    }
    await this.restore(id, missingFrom(claimed, [...after, ...theirs]));
    await this.finish(wanted, id, after, claimed);
  }

  /** No box ever stands on the wrong picture, and people's tags are never off the screenshot. */
  private async replace({ wanted, remote, ours: before, due, kept, theirs, claimed }: Update): Promise<void> {
    const { id } = remote;
    const picture = this.pictureOf(wanted);
    const peoplesStrings = unique([...claimed, ...stringsOf(theirs)]);
    const meanwhile = uniqueBy([...kept, ...theirs], tagLabel);
    const keepsTags = meanwhile.length > 0;
    this.noteWrite(wanted, id, null, [...before, ...kept], peoplesStrings);
    if (keepsTags) await this.crowdin.setTags(id, meanwhile);
    const size = await this.crowdin.replacePicture(id, wanted.name, picture, { keepsTags });

    const ours = inWritingOrder([...scaleTags(due, wanted.size, size), ...kept]);
    const boxed = scaleTags(theirs.filter(hasBox), sizeAmongBoxes(wanted.size, remote.size), size);
    const all = [...ours, ...boxed, ...withoutBoxes(missingFrom(stringsOf(theirs), [...ours, ...boxed]))];
    this.noteWrite(wanted, id, wanted.frame.picture, ours, peoplesStrings);
    if (keepsTags || all.length > 0) await this.crowdin.setTags(id, all);
    await this.restore(id, missingFrom(claimed, all));
    await this.finish(wanted, id, ours, claimed);
  }

  /** One by one, since a string may have been deleted in the meantime. */
  private async restore(id: number, strings: number[]): Promise<void> {
    for (const tag of withoutBoxes(strings)) await this.crowdin.addTags(id, [tag]).catch(ignoreAbsence);
  }

  private noteWrite(wanted: LocalScreenshot, id: number, picture: string | null, ours: Tag[], theirs: number[]): void {
    const writingSince = new Date().toISOString();
    const committedAt = wanted.revision.commit?.date;
    this.log.note({
      name: wanted.name,
      id,
      picture,
      ours: unique(ours.map(tagLabel)),
      theirs,
      writingSince,
      committedAt,
    });
  }

  /** Whether writing tags moves `updatedAt` is not documented, so it is read back. */
  private async finish(wanted: LocalScreenshot, id: number, ours: Tag[], claimed: number[]): Promise<void> {
    this.log.note(finishedEntry(wanted, await this.crowdin.screenshot(id), ours, claimed));
  }

  private async requireAsListed({ id, updatedAt, tags }: RemoteScreenshot): Promise<void> {
    const now = await this.crowdin.screenshot(id).catch(ignoreAbsence);
    const labelsOf = (all: Tag[]): string[] => all.map(tagLabel).sort();
    if (now?.updatedAt !== updatedAt || !isDeepStrictEqual(labelsOf(now.tags), labelsOf(tags)))
      throw new ChangedMeanwhile();
  }

  private pictureOf(wanted: LocalScreenshot): Buffer {
    const picture = this.folder.readPart(wanted, wanted.frame, 'picture');
    if (!picture) throw new Error('its screenshot.png is missing or altered; run shoot again');
    return picture;
  }
}

function missingFrom(strings: Iterable<number>, tags: Tag[]): number[] {
  const tagged = stringsOf(tags);
  return [...strings].filter((id) => !tagged.has(id));
}

function finishedEntry(wanted: LocalScreenshot, remote: RemoteScreenshot, ours: Tag[], claimed: number[]): LogEntry {
  const labels = ours.map(tagLabel);
  const own = uniqueBy(remote.tags, tagLabel).filter((tag) => labels.includes(tagLabel(tag)));
  const others = remote.tags.filter((tag) => !own.includes(tag));
  const strings = stringsOf(ours);
  return {
    name: wanted.name,
    id: remote.id,
    picture: wanted.frame.picture,
    ours: labels,
    tagIds: remote.tags.map(({ id }) => id),
    theirs: missingFrom(claimed, others).filter((id) => strings.has(id)),
    updatedAt: remote.updatedAt,
    checkedAt: wanted.revision.date,
    committedAt: wanted.revision.commit?.date,
  };
}
