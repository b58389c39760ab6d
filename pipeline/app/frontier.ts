/**
 * Which page to visit next. Pages are visited side by side, but their results count in the order of their places. A visit
 * goes only by the results up to its horizon, so neither timing nor the number of workers changes what is found.
 */
import picomatch from 'picomatch';
import { PAGE_PREFIX } from '../output/names.ts';
import type { Story } from '../stories/story.ts';
import { Address } from './addresses.ts';

/** A visit ignores this many pages just before it, as other workers may still be on those. */
const LAG = 8;
/** Like pages are left out after so many in a row have added no string. Those at the top are seldom alike. */
const PATIENCE = { ids: 3, words: 8, top: 24 };

export interface Page extends Story {
  address: Address;
  /** How it was found. The user has named the first two, so they always get a picture. */
  origin: 'start' | 'route' | 'link' | 'exploring' | 'earlier run';
}

export interface Turn {
  page: Page;
  place: number;
  /** The last place whose result it may go by. */
  horizon: number;
}

interface Waiting extends Pick<Page, 'address' | 'origin'> {
  foundAt: number;
  /** Present if it has one already. */
  id?: string;
}

export interface Limits {
  origins: string[];
  exclude: string[];
  maxPages: number;
  sourceLocale: string;
}

export class Frontier {
  /** All that have had a turn, by id. */
  readonly pages = new Map<string, Page>();
  /** How many were left out as like pages, and for the budget. */
  readonly leftOut = { alike: 0, overBudget: 0 };
  readonly isExcluded: (address: Address) => boolean;
  private waiting: Waiting[] = [];
  private readonly revealed: Waiting[] = [];
  private readonly earlier: Waiting[] = [];
  private readonly seen = new Set<string>();
  private readonly paths = new Set<string>();
  private readonly visited = new Set<string>();
  /** By family, the places of its pages, and by place, whether the page added a string. */
  private readonly members = new Map<string, number[]>();
  private gains: boolean[] = [];
  private places = 0;

  constructor(private readonly limits: Limits) {
    const matches = picomatch(limits.exclude, { dot: true });
    this.isExcluded = ({ path }) => matches(path);
  }

  /** Takes the links that are safe, and to pages of the app that are new. What the user has named is taken as it is. */
  add(urls: string[], origin: Page['origin'], foundAt = -1): void {
    const { origins, sourceLocale } = this.limits;
    for (const address of urls.flatMap((url) => (URL.canParse(url) ? new Address(new URL(url)) : []))) {
      if (this.seen.has(address.label) || !origins.includes(address.url.origin)) continue;
      const isTranslation = address.inSourceLanguage(sourceLocale).some((path) => this.paths.has(path));
      if (!isNamed(origin) && (address.isUnsafe || isTranslation || this.isExcluded(address))) continue;
      // A plain link to it may still come, and all shards must agree on those.
      if (origin !== 'exploring') this.markSeen(address);
      (origin === 'exploring' ? this.revealed : this.waiting).push({ address, origin, foundAt });
    }
  }

  /** A page that has pictures from an earlier run. It is visited last if no link leads to it, which shows whether it is gone. */
  addEarlier(id: string, address: Address): void {
    const isOurs = this.limits.origins.includes(address.url.origin) && !this.isExcluded(address);
    if (isOurs) this.earlier.push({ id, address, origin: 'earlier run', foundAt: -1 });
  }

  markSeen(address: Address): void {
    this.seen.add(address.label);
    this.paths.add(address.path);
  }

  noteGain({ place }: Turn, hasGained: boolean): void {
    this.gains[place] = hasGained;
  }

  /** For another viewport: the pages so far come first, in the same order. */
  startOver(except: Set<string>): void {
    this.waiting = [...this.pages.values()]
      .filter(({ id }) => !except.has(id))
      .map((page) => ({ ...page, foundAt: -1 }));
    this.members.clear();
    this.gains = [];
    this.places = 0;
  }

  /** How many turns there will be, as far as is known. */
  get expected(): number {
    return this.places + this.waiting.length;
  }

  hasVisited({ label }: Address): boolean {
    return this.visited.has(label);
  }

  /** @param counted Resolves once the results up to a place have been given to `add` and `noteGain`. */
  async *turns(counted: (place: number) => Promise<void> | undefined): AsyncGenerator<Turn> {
    for (;;) {
      for (let place = this.places - LAG; this.waiting.length === 0 && place < this.places; place++)
        await counted(place);
      if (this.waiting.length === 0) this.takeUpRest();
      const next = this.waiting.shift();
      if (!next) return;
      const families = next.address.families.map(({ name, isOfIds, isTop }) => ({
        places: this.members.get(name) ?? (this.members.set(name, []).get(name) as number[]),
        patience: isOfIds ? PATIENCE.ids : isTop ? PATIENCE.top : PATIENCE.words,
      }));
      // Few of a family are under way at once, or they would all be visited before any result could stop that.
      const ofFamilies = families.map(({ places, patience }) => places.at(-(patience >> 1)) ?? -1);
      const horizon = Math.max(this.places - LAG, next.foundAt, ...ofFamilies);
      await counted(horizon);

      const isExhausted = families.some(({ places, patience }) => {
        const latest = places.filter((place) => place <= horizon).slice(-patience);
        return latest.length === patience && !latest.some((place) => this.gains[place]);
      });
      if (isExhausted && !next.id && !isNamed(next.origin)) this.leftOut.alike++;
      else if (this.pages.size >= this.limits.maxPages && !this.pages.has(next.id ?? '')) this.leftOut.overBudget++;
      else {
        for (const { places } of families) places.push(this.places);
        yield { page: this.pageOf(next), place: this.places++, horizon };
      }
    }
  }

  /** Once no plain link is left: those that exploring has revealed, and then the pages of earlier runs. */
  private takeUpRest(): void {
    const foundAt = this.places - 1;
    for (const one of this.revealed.splice(0)) {
      if (!this.seen.has(one.address.label)) this.waiting.push({ ...one, foundAt });
      this.markSeen(one.address);
    }
    if (this.waiting.length > 0) return;
    for (const one of this.earlier.splice(0)) {
      if (!this.visited.has(one.address.label) && !this.pages.has(one.id ?? '')) this.waiting.push({ ...one, foundAt });
      this.markSeen(one.address);
    }
  }

  private pageOf({ id: known, address, origin }: Waiting): Page {
    const [ownOrigin = ''] = this.limits.origins;
    const isOwn = address.url.origin === ownOrigin;
    const own = address.words({ keepsIds: isNamed(origin) });
    const words = [...(isOwn ? [] : [address.url.host.replace(/\W+/g, '-')]), ...(own.length > 0 ? own : ['index'])];
    const base = PAGE_PREFIX + words.join('.');
    let id = known ?? base;
    for (let number = 2; !known && this.pages.has(id); number++) id = `${base}-${number}`;
    const [name = '', ...folders] = id.slice(PAGE_PREFIX.length).split('.').reverse();
    // The port may be another in the next run.
    const file = isOwn ? address.label.slice(ownOrigin.length) : address.label;
    const page = { id, title: ['Pages', ...folders.reverse()].join('/'), name, file, tags: [], address, origin };
    this.pages.set(id, page);
    this.visited.add(address.label);
    return page;
  }
}

export const isNamed = (origin: Page['origin']): boolean => origin === 'start' || origin === 'route';
