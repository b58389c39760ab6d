import PQueue from 'p-queue';
import type { OutputFolder } from '../../output/folder.ts';
import { unique, uniqueBy } from '../../shared/collections.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import type { Listener } from '../../shared/listener.ts';
import { GivenUp, ignoreAbsence, type Crowdin, type RemoteScreenshot, type Tag } from '../client/api.ts';
import type { Ledger } from './ledger.ts';
import { inWritingOrder, scaleTags, tagLabel } from './tags.ts';
import type { Update } from './update.ts';
import type { Wanted } from './wanted.ts';

export interface UploadFailure {
  name: string;
  reason: string;
}

export type Write = Update | { kind: 'create'; wanted: Wanted };

/** Before each write, the record gets all that a run would need to know if this one died in it. */
export class Uploader {
  readonly failed: UploadFailure[] = [];
  private outages = 0;

  constructor(
    private readonly crowdin: Crowdin,
    private readonly ledger: Ledger,
    private readonly folder: OutputFolder,
    private readonly concurrency: number,
    private readonly listener: Listener,
  ) {}

  /** Returns the writes that succeeded. */
  write(writes: Write[]): Promise<Write[]> {
    return this.each(
      writes,
      ({ wanted }) => wanted.name,
      (write) => this.carryOut(write),
    );
  }

  delete(screenshots: RemoteScreenshot[]): Promise<RemoteScreenshot[]> {
    return this.each(
      screenshots,
      ({ name }) => name,
      ({ id }) => this.crowdin.deleteScreenshot(id),
    );
  }

  /** Records a screenshot that needs no write, so that the next run need not download it. */
  adopt({ wanted, remote, ours }: Update): void {
    this.ledger.entries.set(wanted.name, {
      name: wanted.name,
      id: remote.id,
      picture: wanted.frame.picture,
      ours: ours.map(tagLabel),
    });
  }

  private carryOut(write: Write): Promise<void> {
    if (write.kind === 'create') return this.create(write.wanted);
    return write.kind === 'replace' ? this.replace(write) : this.retag(write);
  }

  private async create(wanted: Wanted): Promise<void> {
    const remote = await this.crowdin.addScreenshot(wanted.name, this.pictureOf(wanted));
    await this.retag({ wanted, remote, ours: remote.tags, theirs: [], kept: [] });
  }

  private async retag({
    wanted,
    remote,
    ours: before,
    theirs,
    kept,
  }: Pick<Update, 'wanted' | 'remote' | 'ours' | 'theirs' | 'kept'>): Promise<void> {
    const { id, name, size } = remote;
    const after = inWritingOrder([...scaleTags(wanted.tags, wanted.size, size), ...kept]);
    const note = (ours: Tag[]): void =>
      this.ledger.note({ name, id, picture: wanted.frame.picture, ours: unique(ours.map(tagLabel)) });

    note([...before, ...after]);
    if (theirs.length === 0) await this.crowdin.setTags(id, after);
    else {
      // Tag by tag, so that people's keep their time, which is all that marks them once the record is lost.
      const [present, due] = [new Set(before.map(tagLabel)), new Set(after.map(tagLabel))];
      await this.crowdin.addTags(
        id,
        after.filter((tag) => !present.has(tagLabel(tag))),
      );
      const staying = uniqueBy(before, tagLabel).filter((tag) => due.has(tagLabel(tag)));
      for (const tag of before) if (!staying.includes(tag)) await this.crowdin.deleteTag(id, tag.id);
    }
    note(after);
  }

  /** No box ever stands on the wrong picture, and people's tags are never off the screenshot. */
  private async replace({ wanted, remote, ours: before, theirs, owed, kept }: Update): Promise<void> {
    const { id, name } = remote;
    const picture = this.pictureOf(wanted);
    const carried = unique(theirs.map(({ stringId }) => stringId));
    const noteMeanwhile = (ours: Tag[]): void =>
      this.ledger.note({ name, id, picture: null, ours: ours.map(tagLabel), theirs: [...carried, ...owed] });
    const unplaced = (strings: number[]): Tag[] => strings.map((stringId) => ({ stringId }));

    noteMeanwhile([...before, ...kept]);
    const keepsTags = kept.length + carried.length > 0;
    if (keepsTags) await this.crowdin.setTags(id, [...kept, ...unplaced(carried)]);
    const size = await this.crowdin.replacePicture(id, name, picture, { keepsTags });

    const ours = inWritingOrder([...scaleTags(wanted.tags, wanted.size, size), ...kept]);
    const notOurs = (strings: number[]): Tag[] =>
      unplaced(strings.filter((one) => !ours.some(({ stringId }) => stringId === one)));
    noteMeanwhile(ours);
    if (keepsTags || ours.length > 0) await this.crowdin.setTags(id, [...ours, ...notOurs(carried)]);
    // One by one, since a string may have been deleted in the meantime.
    for (const tag of notOurs(owed)) await this.crowdin.addTags(id, [tag]).catch(ignoreAbsence);
    this.ledger.note({ name, id, picture: wanted.frame.picture, ours: ours.map(tagLabel) });
  }

  private pictureOf(wanted: Wanted): Buffer {
    const picture = this.folder.readPart(wanted, wanted.frame, 'picture');
    if (!picture) throw new Error('its screenshot.png is missing or altered; run shoot again');
    return picture;
  }

  /** One item's failure does not stop the others. A bad token does, and so does an outage. */
  private async each<Item>(
    items: Item[],
    nameOf: (item: Item) => string,
    work: (item: Item) => Promise<void>,
  ): Promise<Item[]> {
    const done = new Set<Item>();
    let finished = 0;
    let fatal: UserError | undefined;
    const attempt = async (item: Item): Promise<void> => {
      if (fatal) return;
      try {
        if (this.outages >= this.concurrency) throw new Error('not tried, as Crowdin had stopped answering');
        await work(item);
        done.add(item);
        this.outages = 0;
      } catch (error) {
        if (error instanceof UserError) fatal = error;
        else this.failed.push({ name: nameOf(item), reason: messageOf(error) });
        if (error instanceof GivenUp) this.outages++;
      }
      this.listener.progress(++finished, items.length, nameOf(item));
    };
    await new PQueue({ concurrency: this.concurrency }).addAll(items.map((item) => () => attempt(item)));
    if (fatal) throw fatal;
    return items.filter((item) => done.has(item));
  }
}
