import type { StoryRequest } from '../../../decorators/protocol/index.ts';
import { debug } from '../../shared/debug.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import { createPage } from './create-page.ts';
import type { PageOptions } from './options.ts';
import type { LoadCause, PageLoad } from './page-loads.ts';
import type { StoryPage } from './story-page.ts';

export interface ReusablePageOptions {
  page: PageOptions;
  isolate: boolean;
  onLoad(load: PageLoad): void;
  warn(warning: string): void;
}

/** A page keeps every story file that it has imported, and its process gives little back in a reload. So both are replaced. */
const MAX_STORIES = 200;
/** Each page of an app is a whole load, and its process is slow to free the ones before. */
const MAX_VISITS = 30;
const CROSSED_NAVIGATION = /ERR_ABORTED|interrupted by another navigation/;

/** Gives each story a page that is as good as fresh, and loads one only when it must. */
export class ReusablePage {
  private page: StoryPage | undefined;
  private discardedFor: LoadCause | undefined;
  private storiesInProcess = 0;
  private last: StoryRequest | undefined;
  /** The files of the stories so far, as long as every one of them has registered a service worker. */
  private registeringFiles: Set<string> | undefined = new Set();

  constructor(private readonly options: ReusablePageOptions) {}

  /** Has the next story get a fresh page. */
  discard(cause: LoadCause): void {
    this.discardedFor ??= cause;
  }

  async pageFor(request: StoryRequest, browser: StartedBrowser): Promise<StoryPage> {
    const cause = this.causeToLoad(browser);
    const { storyId } = this.last ?? request;
    this.last = request;
    this.storiesInProcess++;
    if (!cause) return this.page as StoryPage;

    const started = performance.now();
    const page = await this.load(browser);
    const load = { cause, storyId, milliseconds: Math.round(performance.now() - started) };
    debug('page load %j', load);
    this.options.onLoad(load);
    return page;
  }

  private causeToLoad(browser: StartedBrowser): LoadCause | undefined {
    const { page, discardedFor } = this;
    if (discardedFor) return discardedFor;
    const { isMarked, catalogs } = this.options.page.settings;
    if (!page) return isMarked && !catalogs ? 'marked page' : 'start';
    if (this.options.isolate) return 'isolate';
    if (this.isPreviewsServiceWorker(page)) page.reloadCause = undefined;
    if (page.reloadCause) return page.reloadCause;
    if (!page.isIn(browser)) return 'crash';
    return page.storiesShown.length >= MAX_STORIES ? 'page size' : undefined;
  }

  /**
   * A preview may register its service worker in a loader. If stories of two files do so, it is the preview's and
   * stays.
   */
  private isPreviewsServiceWorker({ reloadCause }: StoryPage): boolean {
    if (!reloadCause && (this.registeringFiles?.size ?? 0) < 2) this.registeringFiles = undefined;
    if (reloadCause !== 'service worker' || !this.last) return false;
    return (this.registeringFiles?.add(this.last.file).size ?? 0) >= 2;
  }

  private async load(browser: StartedBrowser): Promise<StoryPage> {
    const isGrown = this.storiesInProcess > (this.options.page.source.app ? MAX_VISITS : MAX_STORIES);
    if (this.options.isolate || isGrown || !this.page?.canReload || !this.page.isIn(browser)) await this.close();
    const isReload = this.page !== undefined;
    try {
      const page = (this.page ??= await createPage(browser, this.options.page));
      for (const warning of await page.load()) this.options.warn(warning);
      this.discardedFor = undefined;
      return page;
    } catch (error) {
      await this.close();
      // The old page was navigating by itself, as a dev server or a story can make it.
      if (isReload && CROSSED_NAVIGATION.test(firstLine(error))) return this.load(browser);
      throw error;
    }
  }

  async close(): Promise<void> {
    const { page } = this;
    this.page = undefined;
    this.storiesInProcess = 1;
    await page?.close();
  }
}
