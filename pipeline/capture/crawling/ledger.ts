/** What the pages of one viewport have shown so far. It can be asked how things stood at any page's horizon. */
import { keyOf, type Frame, type LocatedMessage } from '../../../decorators/protocol/index.ts';
import type { Turn } from '../../app/frontier.ts';
import { isReadable, type Explored } from '../../output/format.ts';
import { MAX_FRUITLESS_FILES, type MaySkip, type Precedents } from '../exploring/earlier-stories.ts';
import { ExplorationHistory } from '../exploring/history.ts';

/** For each string, the first place that had it in doubt, boxed, and readable. */
class Firsts {
  private readonly doubted = new Map<string, number>();
  private readonly boxed = new Map<string, number>();
  private readonly readable = new Map<string, number>();

  /** Returns whether the frame is the first to do any of that for some string. */
  add(place: number, { messages }: Frame): boolean {
    const levelsOf = (message: LocatedMessage): Map<string, number>[] => {
      if (message.boxes.length === 0) return message.status === 'doubt' ? [this.doubted] : [];
      return [this.doubted, this.boxed, ...(isReadable(message) ? [this.readable] : [])];
    };
    const news = messages.flatMap((message) =>
      levelsOf(message)
        .filter((level) => !level.has(keyOf(message)))
        .map((level) => level.set(keyOf(message), place)),
    );
    return news.length > 0;
  }

  /** As if before the first place. */
  addAllOf(other: Firsts): void {
    for (const level of ['doubted', 'boxed', 'readable'] as const)
      for (const key of other[level].keys()) this[level].set(key, -1);
  }

  boxedUpTo(horizon: number): string[] {
    return [...this.boxed].flatMap(([key, place]) => (place <= horizon ? key : []));
  }
}

export class Ledger implements Precedents {
  /** A page's own pictures go only by those of others, so that they are the same with exploring and without. */
  private readonly plain = new Firsts();
  private readonly all = new Firsts();
  private readonly history = new ExplorationHistory();
  private readonly open = new Map<string, { horizon: number; isOwn: boolean }>();

  /** Exploring then takes no frame for what any page of the survey shows. */
  takeForGranted(survey: Ledger): void {
    this.all.addAllOf(survey.plain);
  }

  /** Returns the keys that the page needs no picture for. @param isOwn If not, another shard explores it. */
  begin({ page, horizon }: Turn, isOwn: boolean): string[] {
    this.open.set(page.id, { horizon, isOwn });
    return this.plain.boxedUpTo(horizon);
  }

  /** Places must rise. Returns the frames that add a string. */
  count({ page, place }: Turn, own: Frame[], ofExploring: Frame[], explored: Explored | undefined): Frame[] {
    this.open.delete(page.id);
    if (explored) this.history.add(place, page.id, explored);
    for (const frame of own) this.all.add(place, frame);
    return [
      ...own.filter((frame) => this.plain.add(place, frame)),
      ...ofExploring.filter((frame) => this.all.add(place, frame)),
    ];
  }

  of(pageId: string, hidden: string[]): Promise<MaySkip> {
    const { horizon = -1, isOwn } = this.open.get(pageId) ?? {};
    const hidesNews = hidden.some((key) => !this.history.knows(key, horizon));
    const isExhausted = (path: string): boolean => this.history.fruitlessFilesOf(path, horizon) >= MAX_FRUITLESS_FILES;
    return Promise.resolve((path, isOpener) => !isOwn || (isExhausted(path) && !(isOpener && hidesNews)));
  }

  boxedBefore(pageId: string): string[] {
    return this.all.boxedUpTo(this.open.get(pageId)?.horizon ?? -1);
  }

  batchOf(): number {
    return 0;
  }

  settle(): void {
    // Nothing waits for a page but the frontier, and `count` hears of it in its turn.
  }
}
