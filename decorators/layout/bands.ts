import { memoized } from '../protocol/index.ts';
import { overlaps, type Rect } from './rect.ts';

const BAND_HEIGHT = 64;
/** A taller thing is checked against everything, rather than listed in each band. */
const MAX_BANDS = 32;

/** Undefined for what is too tall. */
function bandsOf({ top, bottom }: Rect): number[] | undefined {
  const first = Math.floor(Math.min(top, bottom) / BAND_HEIGHT);
  const length = Math.floor(Math.max(top, bottom) / BAND_HEIGHT) - first + 1;
  return length <= MAX_BANDS ? Array.from({ length }, (_, index) => first + index) : undefined;
}

/** Things on a page, sorted into horizontal bands, so that a long page is searched only near the place in question. */
export class Bands<Thing extends { rect: Rect }> {
  private readonly band = memoized<Thing[], number>(() => []);
  private readonly tall: Thing[] = [];

  constructor(private readonly things: Thing[]) {
    for (const thing of things) {
      for (const list of bandsOf(thing.rect)?.map(this.band) ?? [this.tall]) list.push(thing);
    }
  }

  /** What overlaps `rect`. */
  allIn(rect: Rect): Thing[] {
    return [...new Set(this.listsNear(rect).flatMap((list) => list.filter((thing) => overlaps(thing.rect, rect))))];
  }

  /** Whether anything that overlaps `rect` passes the test. */
  someIn(rect: Rect, test: (thing: Thing) => boolean): boolean {
    const isHit = (thing: Thing): boolean => overlaps(thing.rect, rect) && test(thing);
    return this.listsNear(rect).some((list) => list.some(isHit));
  }

  private listsNear(rect: Rect): Thing[][] {
    const near = bandsOf(rect)?.map(this.band);
    return near ? [...near, this.tall] : [this.things];
  }
}
