/** Spreads the captures over workers, and replaces the pages and browsers that they lose. */
import type { Browser } from 'playwright-core';
import type { StoryRequest } from '../../decorators/types.ts';
import { groupBy, sortedBy } from '../shared/collections.ts';
import { debug } from '../shared/debug.ts';
import { UserError } from '../shared/errors.ts';
import { firstLine } from './browser.ts';
import { Studio, type StudioOptions, type Take } from './studio.ts';

export interface CrewOptions {
  workers: number;
  isolate: boolean;
  /** A browser that is still connected. */
  browser(): Promise<Browser>;
  studioFor(viewport: string): StudioOptions;
  warn(warning: string): void;
}

export type FinalTake = Exclude<Take, { reason: string }> | { status: 'failed'; reason: string };

/** Opening a studio costs about as much as this many captures, so fewer are left to whoever has one open. */
const WORTH_A_STUDIO = 12;
const OPEN_ATTEMPTS = 3;

/** One viewport's captures, in the order of their files, so that a page imports each file once. */
interface Lane<Request> {
  requests: Request[];
  workers: number;
}

export async function captureAll<Request extends StoryRequest>(
  requests: Request[],
  options: CrewOptions,
  onTake: (request: Request, take: FinalTake) => Promise<void>,
): Promise<void> {
  const byViewport = groupBy(
    sortedBy(requests, ({ file }) => file),
    ({ viewport }) => viewport,
  );
  const lanes: Lane<Request>[] = [...byViewport.values()].map((own) => ({ requests: own, workers: 0 }));
  const backlog = (lane: Lane<Request>): number => lane.requests.length / (lane.workers + 1);
  const nextLane = (): Lane<Request> | undefined =>
    lanes
      .filter(
        (lane) =>
          lane.requests.length > 0 && (lane.workers === 0 || options.isolate || backlog(lane) >= WORTH_A_STUDIO),
      )
      .sort((a, b) => backlog(b) - backlog(a))[0];

  const work = async (): Promise<void> => {
    for (let lane = nextLane(); lane; lane = nextLane()) {
      // Two workers in one lane start from its two ends, and so share hardly any file.
      const fromEnd = lane.workers++ % 2 === 1;
      const worker = new Worker(options);
      let storing = Promise.resolve();
      try {
        for (let request; (request = fromEnd ? lane.requests.pop() : lane.requests.shift());) {
          // The last take is stored while the page works on this one.
          const [take] = await Promise.all([worker.shoot(request), storing]);
          storing = onTake(request, take);
        }
        await storing;
      } finally {
        await worker.dismiss();
      }
    }
  };
  await Promise.all(Array.from({ length: options.workers }, work));
}

class Worker {
  private studio: Studio | undefined;

  constructor(private readonly options: CrewOptions) {}

  async shoot(request: StoryRequest): Promise<FinalTake> {
    const browser = await this.options.browser();
    const first = await this.attempt(request);
    // Only a fresh page in a living browser can show that a failure is the story's own.
    const mayBeInnocent = 'reason' in first.take && (first.wasWarm || !browser.isConnected());
    const { take } = mayBeInnocent ? await this.attempt(request) : first;
    return 'reason' in take ? { status: 'failed', reason: take.reason } : take;
  }

  async dismiss(): Promise<void> {
    const { studio } = this;
    this.studio = undefined;
    await studio?.close();
  }

  private async attempt(request: StoryRequest): Promise<{ take: Take; wasWarm: boolean }> {
    const studio = (this.studio ??= await this.open(request.viewport));
    const wasWarm = studio.storiesShown > 0;
    const take = await studio.shoot(request);
    if (studio.whySpent) debug('fresh page after %j: %j', request.storyId, studio.whySpent);
    if (studio.whySpent ?? this.options.isolate) await this.dismiss();
    return { take, wasWarm };
  }

  /** A dev server reloads its pages when it finds new dependencies, so the first try may be cut short. */
  private async open(viewport: string, attempt = 1): Promise<Studio> {
    const browser = await this.options.browser();
    try {
      const studio = await Studio.open(browser, this.options.studioFor(viewport));
      for (const warning of studio.warnings) this.options.warn(warning);
      return studio;
    } catch (error) {
      const wasCutShort =
        !browser.isConnected() || /context was destroyed|navigat|crash|closed/i.test(firstLine(error));
      if (wasCutShort && attempt < OPEN_ATTEMPTS) return this.open(viewport, attempt + 1);
      throw new UserError(
        `Storybook's preview did not load at the viewport "${viewport}": ${firstLine(error)}`,
        "Open the Storybook's iframe.html in a browser and fix the error in its console.",
      );
    }
  }
}
