/**
 * The headless shell can leave it to us when it draws. Its pages then get their frames at the usual pace,
 * but a quick story has only its picture drawn, which takes half the work and waits for no screen refresh.
 */
import type { CDPSession } from 'playwright-core';
import type { Box } from '../../../decorators/types.ts';
import type { Screenshotter } from './screenshotter.ts';
import type { Emulation } from './emulation.ts';
import type { FrameQueue } from '../browser/frame-queue.ts';
import { sizeOfPng, type Size } from '../../shared/pictures.ts';

const FRAME_INTERVAL = 16;
/** A story that takes longer may be waiting for something that needs a drawing, as a view transition does. */
const MAX_UNDRAWN_FRAMES = 15;
/** A new page's first frames have nothing to draw on yet. */
const MAX_DRAWS = 10;

export class SteppedScreenshotter implements Screenshotter {
  private framesDue = 0;

  constructor(
    private readonly session: CDPSession,
    private readonly emulation: Emulation,
    private readonly queue: FrameQueue,
  ) {}

  async during<T>(work: () => Promise<T>): Promise<T> {
    let ticks = 0;
    let lastTick: Promise<unknown> | undefined;
    const ticker = setInterval(() => {
      if (this.framesDue > 0) return;
      const noDisplayUpdates = ++ticks <= MAX_UNDRAWN_FRAMES;
      // A page that has gone fails its work too.
      lastTick = this.step(() => this.beginFrame({ noDisplayUpdates })).catch(() => undefined);
    }, FRAME_INTERVAL);
    const result = await work().finally(() => clearInterval(ticker));
    await lastTick;
    return result;
  }

  photograph(region: Box): Promise<Buffer> {
    return this.step(async () => {
      await this.emulation.apply(region);
      for (let draws = 0; draws < MAX_DRAWS; draws++) {
        const { screenshotData } = await this.beginFrame({ screenshot: { format: 'png', optimizeForSpeed: true } });
        const picture = screenshotData ? Buffer.from(screenshotData, 'base64') : undefined;
        if (picture && this.emulation.isSizeOf(region, sizeOfPng(picture))) return picture;
      }
      throw new Error('The browser drew no picture.');
    });
  }

  resizeViewport(size: Size): Promise<void> {
    return this.step(async () => {
      await this.emulation.resizeViewport(size);
      // The resized window waits for a drawing of its new size, so a frame that draws nothing would never end.
      await this.beginFrame({});
    });
  }

  async showViewport(): Promise<void> {
    if (!this.emulation.showsRegion) return;
    await this.step(async () => {
      await this.emulation.apply();
      await this.beginFrame({});
    });
  }

  private step<T>(frame: () => Promise<T>): Promise<T> {
    this.framesDue++;
    return this.queue.add(frame).finally(() => this.framesDue--);
  }

  private beginFrame(options: object): Promise<{ screenshotData?: string }> {
    return this.session.send('HeadlessExperimental.beginFrame', options);
  }
}
