import PQueue from 'p-queue';
import { messageOf, UserError } from '../../shared/errors.ts';
import type { Listener } from '../../shared/listener.ts';
import { GivenUp } from '../client/api.ts';
import type { LeftAlone } from './plan.ts';
import { ChangedMeanwhile } from './writer.ts';

export interface UploadFailure {
  name: string;
  reason: string;
}

/** Runs writes side by side. One's failure does not stop the others. A bad token does, and so does an outage. */
export class Batch {
  readonly failed: UploadFailure[] = [];
  readonly leftAlone: LeftAlone[] = [];
  /** The names of those whose work succeeded, even if a later one's ends the run. */
  readonly succeeded = new Set<string>();
  private outages = 0;

  constructor(
    private readonly concurrency: number,
    private readonly listener: Listener,
  ) {}

  /** Returns the items whose work succeeded. */
  async run<Item>(items: Item[], nameOf: (item: Item) => string, work: (item: Item) => Promise<void>): Promise<Item[]> {
    const done = new Set<Item>();
    let finished = 0;
    let fatal: UserError | undefined;
    const attempt = async (item: Item): Promise<void> => {
      if (fatal) return;
      try {
        if (this.outages >= this.concurrency) throw new Error('not tried, as Crowdin had stopped answering');
        await work(item);
        done.add(item);
        this.succeeded.add(nameOf(item));
        this.outages = 0;
      } catch (error) {
        const list = error instanceof ChangedMeanwhile ? this.leftAlone : this.failed;
        if (error instanceof UserError) fatal = error;
        else list.push({ name: nameOf(item), reason: messageOf(error) });
        if (error instanceof GivenUp) this.outages++;
      }
      this.listener.progress(++finished, items.length, nameOf(item));
    };
    await new PQueue({ concurrency: this.concurrency }).addAll(items.map((item) => () => attempt(item)));
    if (fatal) throw fatal;
    return items.filter((item) => done.has(item));
  }
}
