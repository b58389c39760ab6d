import type { BrowserContext, BrowserContextOptions } from 'playwright-core';
import type { PageSettings, StoryRequest, StoryResult } from '../../../decorators/types.ts';
import { CAPTURE_COOKIE } from '../../addon/graph.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import { onDevServerReload, RELOADED } from './dev-server.ts';
import { RuntimeClient } from './runtime-client.ts';

export interface TabOptions {
  url: string;
  context: BrowserContextOptions;
  page: PageSettings;
  globals: Record<string, unknown>;
  timeout: number;
  /** Set where the browser is not ours to launch, and so cannot be taken offline by a flag. */
  onlyHost?: string;
}

/** A dev server compiles the whole preview on the first visit. */
const MIN_LOAD_TIMEOUT = 60_000;
/** A preview that has thrown and is still not there after this long will not come. */
const GRACE_AFTER_ERROR = 5000;

/** Storybook's preview, open in a browser context of its own. */
export class Tab {
  warnings: string[] = [];
  wasReloaded = false;
  /** Ends the wait for the preview or for a story. */
  private interrupt: (error: Error) => void = () => undefined;

  private constructor(
    private readonly context: BrowserContext,
    readonly link: RuntimeClient,
    private readonly timeout: number,
  ) {
    onDevServerReload(link.page, () => {
      this.wasReloaded = true;
      this.interrupt(new Error(RELOADED));
    });
  }

  static async open({ browser, ...abilities }: StartedBrowser, options: TabOptions): Promise<Tab> {
    const context = await browser.newContext(options.context);
    const timers: NodeJS.Timeout[] = [];
    try {
      const { onlyHost } = options;
      if (onlyHost)
        await context.route(
          (url) => url.hostname !== onlyHost,
          (route) => route.abort(),
        );
      await context.addCookies([{ name: CAPTURE_COOKIE, value: '1', url: options.url, httpOnly: true }]);
      const page = await context.newPage();
      const tab = new Tab(
        context,
        await RuntimeClient.attach(page, options.page, options.context, abilities),
        options.timeout,
      );
      const timeout = Math.max(options.timeout, MIN_LOAD_TIMEOUT);
      const givenUp = new Promise<never>((_resolve, reject) => {
        tab.interrupt = reject;
        timers.push(setTimeout(() => reject(new Error(`it was not ready within ${timeout / 1000} s`)), timeout));
        page.once('pageerror', (error) => timers.push(setTimeout(() => reject(error), GRACE_AFTER_ERROR).unref()));
      });
      const load = async (): Promise<string[]> => {
        await page.goto(`${options.url}iframe.html?viewMode=story`, { waitUntil: 'domcontentloaded', timeout });
        return tab.link.call('open', options.globals);
      };
      tab.warnings = await Promise.race([load(), givenUp]);
      return tab;
    } catch (error) {
      await context.close().catch(() => undefined);
      throw error;
    } finally {
      timers.forEach(clearTimeout);
    }
  }

  /** Never rejects: whatever goes wrong is the story's failure, and spends the tab. */
  async run(request: StoryRequest, extraTime: () => number = () => 0): Promise<StoryResult> {
    if (this.wasReloaded) return failure(RELOADED);
    let timer: NodeJS.Timeout | undefined;
    const givenUp = new Promise<never>((_resolve, reject) => {
      this.interrupt = reject;
      const expire = (): void => reject(new Error(this.timeoutReason()));
      timer = setTimeout(() => (timer = setTimeout(expire, extraTime())), this.timeout);
    });
    try {
      const result = await Promise.race([this.link.call('runStory', request), givenUp]);
      // A request that is still open could answer into the next story.
      return {
        ...result,
        spent: result.spent ?? this.link.requests.pendingUrls.map((url) => `${url} is still loading`)[0],
      };
    } catch (error) {
      return failure(explain(firstLine(error)));
    } finally {
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    await this.context.close().catch(() => undefined); // Its browser has already gone.
  }

  private timeoutReason(): string {
    const { pendingUrls } = this.link.requests;
    const pending =
      pendingUrls.length > 0 ? `the request for ${pendingUrls.join(', ')}` : 'its loaders, render or play function';
    return `The story timed out after ${this.timeout / 1000} s (the timeout setting), waiting for ${pending}.`;
  }
}

const failure = (reason: string): StoryResult => ({ outcome: { status: 'failed', reason }, spent: reason });

function explain(cause: string): string {
  if (/context was destroyed|navigat/i.test(cause)) return 'The story navigated away from the preview.';
  if (/crash/i.test(cause)) return 'The story crashed the page.';
  return /has been closed/.test(cause) ? 'The page or the browser closed during the story.' : cause;
}
