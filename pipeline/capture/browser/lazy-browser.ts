import type { StartedBrowser } from './launch.ts';
import type { BrowserPool } from './pool.ts';

/** Holds one browser of a pool's at a time, from when it is first needed. */
export class LazyBrowser {
  private started: StartedBrowser | undefined;

  constructor(private readonly pool: Pick<BrowserPool, 'take'>) {}

  /** It has gone, or a frame of it has failed or never ended. */
  get isSuspect(): boolean {
    return !this.started?.browser.isConnected() || this.started.frames?.isStuck === true;
  }

  /** @param mayStep Counts only if a browser must be started. */
  async current(mayStep: boolean): Promise<StartedBrowser> {
    return (this.started ??= await this.pool.take({ mayStep }));
  }

  async close(): Promise<void> {
    const { started } = this;
    this.started = undefined;
    await started?.browser.close();
  }
}
