import PQueue from 'p-queue';
import type { OutputFolder } from '../../output/folder.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import type { Listener } from '../../shared/listener.ts';
import { GivenUp, type Crowdin, type RemoteScreenshot, type Tag } from '../client/api.ts';
import type { Ledger } from './ledger.ts';
import { tagsAt, type Write } from './plan.ts';
import { RequestFailure } from '../client/transport.ts';
import { tagLabel, type Wanted } from './wanted.ts';

export interface UploadFailure {
  name: string;
  reason: string;
}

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

  private async carryOut(write: Write): Promise<void> {
    const { wanted } = write;
    const { name, frame } = wanted;
    if (write.kind === 'create')
      return this.tag(await this.crowdin.addScreenshot(name, this.pictureOf(wanted)), wanted, [], frame.picture);
    const { remote, theirs } = write;
    if (write.kind === 'retag') return this.tag(remote, wanted, theirs, frame.picture);

    const picture = this.pictureOf(wanted);
    const ours = remote.tags.filter(({ stringId }) => !theirs.some((tag) => tag.stringId === stringId)).map(tagLabel);
    this.ledger.note({ name, id: remote.id, picture: null, ours, theirs: theirs.map(({ stringId }) => stringId) });
    await this.tag(await this.crowdin.replacePicture(remote.id, name, picture), wanted, theirs, null);
  }

  /** @param pictureMeanwhile What the record says of the picture until the tags are in. */
  private async tag(
    { id, name, size, tags: before }: RemoteScreenshot,
    wanted: Wanted,
    theirs: Tag[],
    pictureMeanwhile: string | null,
  ): Promise<void> {
    const ours = tagsAt(size, wanted);
    const labels = ours.map(tagLabel);
    const earlier = this.ledger.entries.get(name);
    const carried = earlier?.id === id ? earlier : undefined;
    this.ledger.note({
      name,
      id,
      picture: pictureMeanwhile,
      ours: [...(carried?.ours ?? []), ...labels],
      theirs: carried?.theirs,
    });

    if (ours.length + theirs.length + before.length > 0) {
      await this.crowdin.setTags(id, [...ours, ...theirs]).catch(async (error: unknown) => {
        // A string that a person tagged may since have been deleted, which fails the whole request.
        if (!(error instanceof RequestFailure) || error.status !== 404 || theirs.length === 0) throw error;
        await this.crowdin.setTags(id, ours);
        this.listener.warn(`${name} lost the tags that people had added, as one of their strings no longer exists.`);
      });
    }
    this.ledger.note({ name, id, picture: wanted.frame.picture, ours: labels });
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
