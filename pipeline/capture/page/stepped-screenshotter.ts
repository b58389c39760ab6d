/**
 * The headless shell can leave it to us when it draws. Its pages then get their frames at the usual pace,
 * but a quick story has only its picture drawn, which takes half the work and waits for no screen refresh.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession } from 'playwright-core';
import type { Box } from '../../../decorators/protocol/index.ts';
import type { Screenshotter } from './screenshotter.ts';
import type { Emulation } from './emulation.ts';
import type { FrameQueue } from '../browser/frame-queue.ts';
import { sizeOfPng, type Size } from '../../shared/pictures.ts';

const FRAME_INTERVAL = 16;
const HURRIED_INTERVAL = 3;
/** A page that takes long over a frame is busy, and is left alone for a multiple of that time, up to a limit. */
const REST_AFTER_FRAME = { factor: 3, max: 64 };
/** A story that takes longer may be waiting for something that needs a drawing, as a view transition does. */
const MAX_UNDRAWN_TIME = 250;
/** A new page's first frames have nothing to draw on yet. */
const MAX_DRAWS = 10;

export class SteppedScreenshotter implements Screenshotter {
  private framesDue = 0;
  private drawnAt = 0;
  private restsUntil = 0;
  private drewSincePicture = false;

  constructor(
    private readonly session: CDPSession,
    private readonly emulation: Emulation,
    private readonly queue: FrameQueue,
  ) {}

  async during<T>(work: () => Promise<T>): Promise<T> {
    this.drawnAt = this.restsUntil = performance.now();
    let lastTick: Promise<void> | undefined;
    const ticker = setInterval(() => {
      if (this.framesDue === 0 && performance.now() >= this.restsUntil) lastTick = this.giveFrame();
    }, FRAME_INTERVAL);
    const result = await work().finally(() => clearInterval(ticker));
    await lastTick;
    return result;
  }

  async giveFrame(): Promise<void> {
    const noDisplayUpdates = performance.now() - this.drawnAt < MAX_UNDRAWN_TIME;
    // A page that has gone fails its work too.
    await this.step(() => this.beginFrame({ noDisplayUpdates })).catch(() => undefined);
  }

  async hurry(work: Promise<void>): Promise<void> {
    const isDone = work.then(() => true);
    while (!(await Promise.race([isDone, sleep(HURRIED_INTERVAL)]))) await this.giveFrame();
  }

  photograph(region: Box): Promise<Buffer> {
    return this.step(async () => {
      const isNewRegion = await this.emulation.apply(region);
      // A slow story has been drawn in the last one's region, and now and then lacks a tile when first drawn in its own.
      if (isNewRegion && this.drewSincePicture) await this.beginFrame({});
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
    const started = performance.now();
    this.framesDue++;
    return this.queue.add(frame).finally(() => {
      const ended = performance.now();
      this.restsUntil = ended + Math.min((ended - started) * REST_AFTER_FRAME.factor, REST_AFTER_FRAME.max);
      this.framesDue--;
    });
  }

  private beginFrame(options: {
    noDisplayUpdates?: boolean;
    screenshot?: object;
  }): Promise<{ screenshotData?: string }> {
    if (!options.noDisplayUpdates) {
      this.drawnAt = performance.now();
      this.drewSincePicture = !options.screenshot;
    }
    return this.session.send('HeadlessExperimental.beginFrame', options);
  }
}
