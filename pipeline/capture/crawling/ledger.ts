/** What the pages of one viewport have shown so far. It can be asked how things stood at any page's horizon. */
import { boxedIn, keyOf, type Frame } from '../../../decorators/protocol/index.ts';
import type { Turn } from '../../app/frontier.ts';
import { isReadable, type Explored } from '../../output/format.ts';
import type { Aim } from '../exploring/aim.ts';
import type { Precedents } from '../exploring/earlier-stories.ts';
import { ExplorationHistory, Firsts, type Past } from '../exploring/history.ts';

/** For each key, the first place that had it in doubt, boxed, and readable. */
class Sightings {
  readonly boxed = new Firsts();
  private readonly doubted = new Firsts();
  private readonly readable = new Firsts();

  /** Returns whether the frame is the first to do any of that for some key. */
  add(place: number, frame: Frame): boolean {
    const boxed = boxedIn(frame);
    const doubted = frame.messages.filter(({ status }) => status === 'doubt');
    return [
      this.doubted.note(place, [...doubted, ...boxed].map(keyOf)),
      this.boxed.note(place, boxed.map(keyOf)),
      this.readable.note(place, boxed.filter(isReadable).map(keyOf)),
    ].includes(true);
  }

  /** As if before the first place. */
  addAllOf(other: Sightings): void {
    for (const level of ['doubted', 'boxed', 'readable'] as const) this[level].note(-1, [...other[level].keys()]);
  }
}

export class Ledger implements Precedents {
  /** A page's own pictures go only by those of others, so that they are the same with exploring and without. */
  private readonly plain = new Sightings();
  private readonly all = new Sightings();
  /** The strings of the pages' own pictures. */
  private readonly found = new Firsts();
  private readonly history = new ExplorationHistory();
  private readonly open = new Map<string, { horizon: number; isOwn: boolean }>();

  constructor(private readonly aim: Aim) {}

  /** Exploring then takes no frame for what any page of the survey shows. */
  takeForGranted(survey: Ledger): void {
    this.all.addAllOf(survey.plain);
    this.found.note(-1, [...survey.found.keys()]);
  }

  /** Returns the keys that the page needs no picture for. @param isOwn If not, another shard explores it. */
  begin({ page, horizon }: Turn, isOwn: boolean): string[] {
    this.open.set(page.id, { horizon, isOwn });
    return this.plain.boxed.upTo(horizon);
  }

  /** Places must rise. Returns the frames that add a string. */
  count({ page, place }: Turn, own: Frame[], ofExploring: Frame[], explored: Explored | undefined): Frame[] {
    this.open.delete(page.id);
    if (explored) this.history.add(place, page.id, explored);
    for (const frame of own) this.all.add(place, frame);
    this.found.note(place, this.aim.stringsOf(own.flatMap(boxedIn)));
    return [
      ...own.filter((frame) => this.plain.add(place, frame)),
      ...ofExploring.filter((frame) => this.all.add(place, frame)),
    ];
  }

  of(pageId: string): Promise<Past> {
    const { horizon = -1, isOwn } = this.open.get(pageId) ?? {};
    const past = this.history.upTo(horizon);
    return Promise.resolve({
      ...past,
      boxedKeys: this.all.boxed.upTo(horizon),
      hasFound: (string) => past.hasFound(string) || this.found.hadBy(horizon, string),
      isOthers: !isOwn,
    });
  }

  batchOf(): number {
    return 0;
  }

  settle(): void {
    // Nothing waits for a page but the frontier, and `count` hears of it in its turn.
  }
}
