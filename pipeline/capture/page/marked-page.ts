import type { MarkedText, RequestOf } from '../../../decorators/protocol/index.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import { RELOADED } from './dev-server.ts';
import { ReusablePage, type ReusablePageOptions } from './reusable-page.ts';

type Request = RequestOf<'readMarks'>;

interface Frames {
  texts?: Map<string, MarkedText>;
  timedOut?: string;
}

/** A second page, in which every message has a mark. It is opened for the first story that needs it. */
export class MarkedPage {
  private readonly pages: ReusablePage;
  private isBroken = false;
  private latest: { label: string; frames: Promise<Frames> } | undefined;

  constructor(private readonly options: ReusablePageOptions) {
    const { page } = options;
    this.pages = new ReusablePage({ ...options, page: { ...page, settings: { ...page.settings, isMarked: true } } });
  }

  /** The story is shown once, however many frames and tries ask about it. */
  async read(
    request: Request,
    frame: string,
    browser: StartedBrowser,
  ): Promise<{ text: MarkedText | null; timedOut?: string }> {
    const label = JSON.stringify([request.storyId, request.path]);
    if (this.latest?.label !== label) this.latest = { label, frames: this.show(request, browser) };
    const { texts, timedOut } = await this.latest.frames;
    return { text: texts?.get(frame) ?? null, timedOut };
  }

  /** The code has changed. */
  forget(): void {
    this.latest = undefined;
    this.isBroken = false;
    this.pages.discard('marked page');
  }

  languagesOfPreview(request: Request, browser: StartedBrowser): Promise<string[]> {
    const { preview = {} } = this.options.page;
    return (preview.languages ??= this.readLanguages(request, browser).catch(() => []));
  }

  /** A story's file may bring an instance of its own, so this takes a page that has imported none. */
  private async readLanguages(request: Request, browser: StartedBrowser): Promise<string[]> {
    this.pages.discard('language');
    const { outcome } = await (await this.pages.pageFor(request, browser)).run('readLanguages', request);
    this.pages.discard('language');
    return outcome.status === 'done' ? outcome.value : [];
  }

  private async show(request: Request, browser: StartedBrowser, isRetry = false): Promise<Frames> {
    if (this.isBroken) return {};
    try {
      const page = await this.pages.pageFor(request, browser);
      const wasUsed = page.storiesShown.length > 0;
      const { outcome, timedOut } = await page.run('readMarks', request);
      if (outcome.status === 'done') return { texts: new Map(outcome.value), timedOut };
      const mayPassAfresh = page.reloadCause === 'dev server' || (wasUsed && page.reloadCause !== 'timeout');
      if (isRetry || !mayPassAfresh) return {};
      this.pages.discard(page.reloadCause ?? 'failure');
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
