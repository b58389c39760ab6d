/** The pages in which controls are tried. No story's own picture is taken in them, so nothing that happens here can spoil one. */
import type { Attempt, Findings, StoryRequest, Usage } from '../../../decorators/types.ts';
import { debug } from '../../shared/debug.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import type { PreviewPage } from '../page/preview-page.ts';
import { MarkedPage } from '../scheduling/marked-page.ts';
import { PageKeeper, type PageKeeperOptions } from '../scheduling/page-keeper.ts';

export interface AttemptResult extends Findings, Usage {
  pictures: Buffer[];
}

export interface Visit {
  /** Never rejects: whatever goes wrong costs this action alone. */
  try(attempt: Omit<Attempt, 'markedPageFirst'>): Promise<AttemptResult>;
  end(): Promise<void>;
}

export class Explorer {
  private readonly keeper: PageKeeper;
  private readonly marked: MarkedPage;
  private page: PreviewPage | undefined;

  /** @param soundBrowser Starts another browser if an action has brought the last one down. */
  constructor(
    options: PageKeeperOptions,
    private readonly soundBrowser: () => Promise<StartedBrowser>,
  ) {
    // What an action does to a page is nothing that the story's author needs advice on.
    const confined = { ...options, preview: { ...options.preview, isConfined: true }, onLoad: () => undefined };
    this.keeper = new PageKeeper('plain', confined);
    this.marked = new MarkedPage(confined);
  }

  visit(request: StoryRequest): Visit {
    return {
      try: (attempt) => this.try({ ...request, ...attempt, markedPageFirst: false }),
      end: async () => {
        const { page } = this;
        this.page = undefined;
        if (page && !page.reloadCause) await page.run('endExploring', request);
      },
    };
  }

  private async try(attempt: StoryRequest & Attempt, isRetry = false): Promise<AttemptResult> {
    const nothing = { frames: [], actions: [], pictures: [], lookups: [], components: [] };
    try {
      const browser = await this.soundBrowser();
      if (!this.page?.isIn(browser) || this.page.reloadCause) this.page = await this.keeper.pageFor(attempt, browser);
      const { page } = this;
      page.runtime.readMarkedPage = () => page.offTheClock(this.marked.read(attempt, '', browser));
      const { outcome, laps } = await page.run('explore', attempt);
      debug('explored %j', { storyId: attempt.storyId, laps });
      const pictures = page.runtime.takePictures();
      if (outcome.status === 'explored') return { ...outcome, pictures };
      if (outcome.status === 'failed') return { ...nothing, failure: outcome.reason };
      return isRetry
        ? nothing
        : await this.try({ ...attempt, markedPageFirst: outcome.cause === 'unmeasured text' }, true);
    } catch (error) {
      this.page = undefined;
      return { ...nothing, failure: firstLine(error), isHopeless: true };
    }
  }
}
