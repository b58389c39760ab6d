import type { CDPSession } from 'playwright-core';
import type { Box } from '../../../decorators/protocol/index.ts';
import type { Size } from '../../shared/pictures.ts';
import type { Emulation } from './emulation.ts';

/** How a page gets its frames, and how one of them becomes a picture. */
export interface Screenshotter {
  /** Sees to it that the page gets frames while `work` runs. */
  during<T>(work: () => Promise<T>): Promise<T>;
  /** Gives a frame ahead of its time, if the browser allows. */
  giveFrame(): Promise<void>;
  /** Does so until `work` is done. */
  hurry(work: Promise<void>): Promise<void>;
  photograph(region: Box, beyondViewport: boolean): Promise<Buffer>;
  resizeViewport(size: Size): Promise<void>;
  /** Undoes what a picture has done to the mouse's coordinates. */
  showViewport(): Promise<void>;
}

/** Works in any Chromium. The browser draws by itself, and needs several frames for one picture. */
export class PlainScreenshotter implements Screenshotter {
  constructor(
    private readonly session: CDPSession,
    private readonly emulation: Emulation,
    private readonly paintsWholePage = false,
  ) {}

  during<T>(work: () => Promise<T>): Promise<T> {
    return work();
  }

  giveFrame(): Promise<void> {
    return Promise.resolve();
  }

  hurry(work: Promise<void>): Promise<void> {
    return work;
  }

  async photograph(region: Box, beyondViewport: boolean): Promise<Buffer> {
    // After a picture Chromium restores the emulation of the session that took it, so ours must equal Playwright's.
    await this.emulation.apply();
    const { data } = await this.session.send('Page.captureScreenshot', {
      clip: { ...region, scale: 1 },
      // A last resort, since it makes the page forget its touch screen and its default fonts.
      captureBeyondViewport: beyondViewport && !this.paintsWholePage,
      optimizeForSpeed: true,
    });
    return Buffer.from(data, 'base64');
  }

  resizeViewport(size: Size): Promise<void> {
    return this.emulation.resizeViewport(size);
  }

  showViewport(): Promise<void> {
    return Promise.resolve();
  }
}
