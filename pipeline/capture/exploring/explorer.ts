/** The browser in which controls are tried. No story's own picture is taken in it, so nothing that happens here can spoil one. */
import {
  callsForMarkedPage,
  type AttemptOutcome,
  type RequestOf,
  type StoryRequest,
  type Usage,
} from '../../../decorators/protocol/index.ts';
import type { LazyBrowser } from '../browser/lazy-browser.ts';
import { firstLine } from '../browser/launch.ts';
import { MarkedPages } from '../page/marked-page.ts';
import { ReusablePage } from '../page/reusable-page.ts';
import type { StoryPage } from '../page/story-page.ts';
import type { Worker } from '../scheduling/worker.ts';

export interface AttemptResult extends AttemptOutcome, Usage {
  pictures: Buffer[];
  timedOut?: string;
}

export class Explorer {
  private readonly pages: ReusablePage;
  private readonly marked: MarkedPages;
  private readonly browser: LazyBrowser;
  /** The page in which a story is mounted. */
  private page: StoryPage | undefined;

  constructor(private readonly worker: Worker) {
    const { page } = worker.options;
    const confined = {
      ...worker.options,
      page: {
        ...page,
        settings: { ...page.settings, isConfined: true },
        replay: undefined,
        recorded: page.source.app && page.replay,
      },
      // What an action does to a page is nothing that the story's author needs advice on.
      onLoad: () => undefined,
    };
    this.pages = new ReusablePage(confined);
    this.marked = new MarkedPages(confined);
    this.browser = worker.newBrowser();
  }

  /** Never rejects: whatever goes wrong costs this action alone. */
  async try(attempt: RequestOf<'explore'>, isRetry = false): Promise<AttemptResult> {
    const nothing = { frames: [], actions: [], pictures: [], lookups: [], components: [] };
    try {
      // An action may have brought the last one down.
      if (this.browser.isSuspect) await this.browser.close();
      const browser = await this.browser.current(this.worker.canStep);
      if (!this.page?.isIn(browser) || this.page.reloadCause) this.page = await this.pages.pageFor(attempt, browser);
      const { outcome, pictures, timedOut } = await this.page.run('explore', attempt, {
        timeouts: 1 + (attempt.languages?.length ?? 0),
        readMarks: (_frame, of) => this.marked.read(of, attempt, '', browser),
        languagesOfPreview: () => this.marked.languagesOfPreview(attempt, browser),
      });
      if (outcome.status === 'done') return { ...outcome.value, pictures, timedOut };
      if (outcome.status === 'failed') return { ...nothing, failure: outcome.reason };
      return isRetry
        ? nothing
        : await this.try({ ...attempt, markedPageFirst: callsForMarkedPage(outcome.cause) }, true);
    } catch (error) {
      this.page = undefined;
      return { ...nothing, failure: firstLine(error), isHopeless: true };
    }
  }

  async endStory(request: StoryRequest): Promise<void> {
    const { page } = this;
    this.page = undefined;
    if (page && !page.reloadCause) await page.run('endExploring', request);
  }
}
