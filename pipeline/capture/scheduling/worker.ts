import type { StoryRequest } from '../../../decorators/types.ts';
import { debug } from '../../shared/debug.ts';
import { UserError } from '../../shared/errors.ts';
import type { BrowserPool } from '../browser/pool.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import { RELOADED } from '../page/dev-server.ts';
import { Studio, type StudioOptions, type Take } from '../page/story-pages.ts';

export interface WorkerOptions {
  browsers: Pick<BrowserPool, 'take'>;
  isolate: boolean;
  studioFor(viewport: string): StudioOptions;
  warn(warning: string): void;
}

export type FinalTake = Exclude<Take, { reason: string }> | { status: 'failed'; reason: string };

/** Besides the story, what may have caused a failure. */
type Suspect = 'the dev server' | 'an earlier story' | 'the browser';

const ATTEMPTS = 3;

/** Takes one capture after another in a browser of its own, and replaces the pages and browsers that it loses. */
export class Worker {
  private started: StartedBrowser | undefined;
  private studio: Studio | undefined;

  constructor(
    private readonly options: WorkerOptions,
    private mayStep = true,
  ) {}

  /** Only a fresh page in a sound browser can show that a failure is the story's own. */
  async shoot(request: StoryRequest): Promise<FinalTake> {
    let { take, suspect } = await this.attempt(request);
    for (let attempts = 1; attempts < ATTEMPTS && suspect && suspect !== 'the browser'; attempts++)
      ({ take, suspect } = await this.attempt(request));
    if (suspect === 'the browser') take = await this.attemptPlainly(request);
    return 'reason' in take ? { status: 'failed', reason: take.reason } : take;
  }

  async closeStudio(): Promise<void> {
    const { studio } = this;
    this.studio = undefined;
    await studio?.close();
  }

  async closeBrowser(): Promise<void> {
    const { started } = this;
    this.started = this.studio = undefined;
    await started?.browser.close();
  }

  private get browserIsSuspect(): boolean {
    return !this.started?.browser.isConnected() || this.started.frames?.isStuck === true;
  }

  private async attempt(request: StoryRequest): Promise<{ take: Take; suspect?: Suspect }> {
    const studio = (this.studio ??= await this.open(request.viewport));
    const wasWarm = studio.storiesShown > 0;
    const take = await studio.shoot(request);
    const { browserIsSuspect } = this;

    if (studio.whySpent) debug('fresh page after %j: %j', request.storyId, studio.whySpent);
    if (studio.whySpent ?? this.options.isolate) await (browserIsSuspect ? this.closeBrowser() : this.closeStudio());
    if (!('reason' in take)) return { take };
    if (studio.wasReloaded) return { take, suspect: 'the dev server' };
    return { take, suspect: wasWarm ? 'an earlier story' : browserIsSuspect ? 'the browser' : undefined };
  }

  private async attemptPlainly(request: StoryRequest): Promise<Take> {
    debug('plain browser for %j', request.storyId);
    const plain = new Worker(this.options, false);
    try {
      return (await plain.attempt(request)).take;
    } finally {
      await plain.closeBrowser();
    }
  }

  /** A dev server reloads its pages when it finds new dependencies, so the first try may be cut short. */
  private async open(viewport: string, attempt = 1): Promise<Studio> {
    const started = (this.started ??= await this.options.browsers.take({ mayStep: this.mayStep }));
    try {
      const studio = await Studio.open(started, this.options.studioFor(viewport));
      for (const warning of studio.warnings) this.options.warn(warning);
      return studio;
    } catch (error) {
      const { browserIsSuspect } = this;
      const cause = firstLine(error);
      debug('the preview did not load: %j', cause);
      if (browserIsSuspect) {
        this.mayStep = false;
        await this.closeBrowser();
      }
      const wasCutShort =
        browserIsSuspect || cause === RELOADED || /context was destroyed|navigat|crash|closed/i.test(cause);
      if (wasCutShort && attempt < ATTEMPTS) return this.open(viewport, attempt + 1);
      throw new UserError(
        `Storybook's preview did not load at the viewport "${viewport}": ${cause}`,
        "Open the Storybook's iframe.html in a browser and fix the error in its console.",
      );
    }
  }
}
