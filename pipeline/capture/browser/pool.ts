import type { Settings } from '../../config/schema.ts';
import { startBrowser, type StartedBrowser } from './launch.ts';

/** Starts a run's browsers, and closes whichever are left at its end. */
export class BrowserPool {
  private readonly all = new Set<Promise<StartedBrowser>>();
  private readonly first: Promise<StartedBrowser>;
  private readonly spares: Promise<StartedBrowser>[];
  private closed = false;

  /**
   * @param onlyHost If given, no other host can be reached.
   * @param spares How many to start at once, so that they are ready when the Storybook is.
   */
  constructor(
    private readonly settings: Settings['browser'],
    private readonly onlyHost: string | undefined,
    spares: number,
  ) {
    this.first = this.start(true);
    this.spares = [this.first, ...Array.from({ length: spares - 1 }, () => this.start(true))];
  }

  async version(): Promise<string> {
    return (await this.first).browser.version();
  }

  /** A browser that no one else uses. */
  take({ mayStep }: { mayStep: boolean }): Promise<StartedBrowser> {
    if (this.closed) throw new Error('The run has ended.');
    return (mayStep ? this.spares.shift() : undefined) ?? this.start(mayStep);
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.allSettled([...this.all].map(async (started) => (await started).browser.close()));
  }

  private start(mayStep: boolean): Promise<StartedBrowser> {
    const started = startBrowser(this.settings, { onlyHost: this.onlyHost, mayStep });
    this.all.add(started);
    const forget = (): boolean => this.all.delete(started);
    // Whoever takes it hears of a failure.
    started.then(({ browser }) => browser.once('disconnected', forget), forget);
    return started;
  }
}
