import type { MarkedText, RequestOf } from '../../../decorators/protocol/index.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import { RELOADED } from './dev-server.ts';
import { ReusablePage, type ReusablePageOptions } from './reusable-page.ts';
import type { Marked } from './story-page.ts';

type Request = RequestOf<'readMarks'>;

interface Frames {
  texts?: Map<string, MarkedText>;
  timedOut?: string;
  /** The page or a server may have failed, and not the story. */
  isDown?: boolean;
}

type Reading = Omit<Frames, 'texts'> & { text: MarkedText | null };

const CATALOG_PAGE_DOWN = 'The page that has marks in its catalogs did not answer.';

/** The pages beside the photographed one. Each is opened for the first story that needs it. */
export class MarkedPages {
  private readonly ofMessages: MarkedPage;
  private ofCatalogs: MarkedPage | undefined;

  constructor(private readonly options: ReusablePageOptions) {
    this.ofMessages = new MarkedPage(options);
  }

  async read(of: Marked, ...args: Parameters<MarkedPage['read']>): Promise<Reading> {
    const { unrecorded, settings } = this.options.page;
    if (of === 'messages' || !unrecorded) return this.ofMessages.read(...args);
    const { catalogs, scriptEdits } = unrecorded.catalogPage;
    const page = { ...this.options.page, scriptEdits, settings: { ...settings, catalogs } };
    const reading = await (this.ofCatalogs ??= new MarkedPage({ ...this.options, page })).read(...args);
    // Nothing else knows of these messages, so the story would seem to have lost them.
    return reading.isDown ? { ...reading, timedOut: CATALOG_PAGE_DOWN } : reading;
  }

  languagesOfPreview(request: Request, browser: StartedBrowser): Promise<string[]> {
    return this.ofMessages.languagesOfPreview(request, browser);
  }

  /** The code or the catalogs have changed. */
  async forget(): Promise<void> {
    this.ofMessages.forget();
    await this.ofCatalogs?.pages.close();
    this.ofCatalogs = undefined;
  }
}

class MarkedPage {
  readonly pages: ReusablePage;
  private isBroken = false;
  private latest: { label: string; frames: Promise<Frames> } | undefined;

  constructor(private readonly options: ReusablePageOptions) {
    const { page } = options;
    this.pages = new ReusablePage({ ...options, page: { ...page, settings: { ...page.settings, isMarked: true } } });
  }

  /** The story is shown once, however many frames and tries ask about it. */
  async read(request: Request, frame: string, browser: StartedBrowser): Promise<Reading> {
    const label = JSON.stringify([request.storyId, request.path, request.stop]);
    if (this.latest?.label !== label) this.latest = { label, frames: this.show(request, browser) };
    const { texts, ...rest } = await this.latest.frames;
    return { ...rest, text: texts?.get(frame) ?? null };
  }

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
    if (this.isBroken) return { isDown: true };
    try {
      const page = await this.pages.pageFor(request, browser);
      const wasUsed = page.storiesShown.length > 0;
      const { outcome, timedOut } = await page.run('readMarks', request);
      if (outcome.status === 'done') return { texts: new Map(outcome.value), timedOut };
      const mayPassAfresh = page.reloadCause === 'dev server' || (wasUsed && page.reloadCause !== 'timeout');
      const dependsOnServer = page.hasAskedOthers || (outcome.status === 'failed' && outcome.refusal !== undefined);
      const isDown = dependsOnServer || page.reloadCause === 'timeout' || page.reloadCause === 'crash';
      if (isRetry || !mayPassAfresh) return { isDown };
      this.pages.discard(page.reloadCause ?? 'failure');
    } catch (error) {
      // Marks can break a preview. The plain page then settles what it can by itself.
      this.isBroken = firstLine(error) !== RELOADED && browser.browser.isConnected();
      if (this.isBroken)
        this.options.warn('The preview did not load with marks in its messages, so more boxes may be left in doubt.');
      if (isRetry) return { isDown: true };
    }
    return this.show(request, browser, true);
  }
}
