/** The browser in which controls are tried. No story's own picture is taken in it, so nothing that happens here can spoil one. */
import type { Attempt, Findings, StoryRequest, Usage } from '../../../decorators/types.ts';
import { debug } from '../../shared/debug.ts';
import type { BrowserKeeper } from '../browser/browser-keeper.ts';
import { firstLine } from '../browser/launch.ts';
import type { PreviewPage } from '../page/preview-page.ts';
import { MarkedPage, withMarkedPage } from '../scheduling/marked-page.ts';
import type { PageLoad } from '../scheduling/page-loads.ts';
import { PageKeeper, type PageKeeperOptions } from '../scheduling/page-keeper.ts';

export interface AttemptResult extends Findings, Usage {
  pictures: Buffer[];
  timedOut?: string;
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

  constructor(
    options: PageKeeperOptions,
    private readonly browser: BrowserKeeper,
    private readonly canStep: () => boolean,
  ) {
    // What an action does to a page is nothing that the story's author needs advice on.
    const confined = {
      ...options,
      preview: { ...options.preview, isConfined: true, replay: undefined },
      onLoad: (load: PageLoad) => debug('page load %j', load),
    };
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

  close(): Promise<void> {
    return this.browser.close();
  }

  private async try(attempt: StoryRequest & Attempt, isRetry = false): Promise<AttemptResult> {
    const nothing = { frames: [], actions: [], pictures: [], lookups: [], components: [] };
    try {
      // An action may have brought the last one down.
      if (this.browser.isSuspect) await this.browser.close();
      const browser = await this.browser.current(this.canStep());
      if (!this.page?.isIn(browser) || this.page.reloadCause) this.page = await this.keeper.pageFor(attempt, browser);
      const { page } = this;
      const { outcome, timedOut, laps } = await withMarkedPage(
        page,
        () => this.marked.read(attempt, '', browser),
        () => page.run('explore', attempt),
      );
      debug('explored %j', { storyId: attempt.storyId, laps });
      const pictures = page.runtime.takePictures();
      if (outcome.status === 'explored') return { ...outcome, pictures, timedOut };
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
