import type { Controls, MarkedText, StoryResult } from '../../../decorators/types.ts';
import { debug } from '../../shared/debug.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import { RELOADED } from '../page/dev-server.ts';
import type { PreviewPage } from '../page/preview-page.ts';
import { PageKeeper, type PageKeeperOptions } from './page-keeper.ts';

type Request = Parameters<Controls['readStory']>[0];

interface Frames {
  texts?: Map<string, MarkedText>;
  timedOut?: string;
}

export interface MarkedReading {
  text: MarkedText | null;
  timedOut?: string;
}

/** Lets a call to the plain page ask the marked one. A wait that times out there costs boxes, and so counts as its own. */
export async function withMarkedPage<Outcome>(
  page: PreviewPage,
  read: (frame: string) => Promise<MarkedReading>,
  call: () => Promise<StoryResult<Outcome>>,
): Promise<StoryResult<Outcome>> {
  let timedOut: string | undefined;
  page.runtime.readMarkedPage = async (frame) => {
    const reading = await page.offTheClock(read(frame));
    timedOut ??= reading.timedOut;
    return reading.text;
  };
  const result = await call();
  return { ...result, timedOut: result.timedOut ?? timedOut };
}

/** A second page, in which every message has a mark. It is opened for the first story that needs it. */
export class MarkedPage {
  private readonly keeper: PageKeeper;
  private isBroken = false;
  private latest: { label: string; frames: Promise<Frames> } | undefined;

  constructor(private readonly options: PageKeeperOptions) {
    this.keeper = new PageKeeper('marked', options);
  }

  /** The story is shown once, however many frames and tries ask about it. */
  async read(request: Request, frame: string, browser: StartedBrowser): Promise<MarkedReading> {
    const label = JSON.stringify([request.storyId, request.path]);
    if (this.latest?.label !== label) this.latest = { label, frames: this.show(request, browser) };
    const { texts, timedOut } = await this.latest.frames;
    return { text: texts?.get(frame) ?? null, timedOut };
  }

  private async show(request: Request, browser: StartedBrowser, isRetry = false): Promise<Frames> {
    if (this.isBroken) return {};
    try {
      const page = await this.keeper.pageFor(request, browser);
      const wasUsed = page.storiesShown > 0;
      const { outcome, timedOut, laps } = await page.run('readStory', request);
      debug('read marks %j', { storyId: request.storyId, laps });
      if (outcome.status === 'read') return { texts: new Map(outcome.frames), timedOut };
      const mayPassAfresh = page.reloadCause === 'dev server' || (wasUsed && page.reloadCause !== 'timeout');
      if (isRetry || !mayPassAfresh) return {};
      this.keeper.discard(page.reloadCause ?? 'failure');
    } catch (error) {
      // Marks can break a preview. The plain page then settles what it can by itself.
      this.isBroken = firstLine(error) !== RELOADED && browser.browser.isConnected();
      if (this.isBroken)
        this.options.warn('The preview did not load with marks in its messages, so more boxes may be left in doubt.');
      if (isRetry) return {};
    }
    return this.show(request, browser, true);
  }
}
