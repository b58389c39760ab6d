import type { CDPSession, Page } from 'playwright-core';
import type { Box } from '../../../decorators/protocol/index.ts';
import type { Size } from '../../shared/pictures.ts';

export interface Device {
  deviceScaleFactor?: number;
  isMobile?: boolean;
}

const READ_SCREEN = '({ screenWidth: screen.width, screenHeight: screen.height })';

/** Playwright's emulation of the device, repeated in the protocol session that takes the pictures. */
export class Emulation {
  showsRegion = false;
  private applied = '';
  private screen: { screenWidth: number; screenHeight: number } | undefined;

  constructor(
    private readonly page: Page,
    private readonly session: CDPSession,
    private readonly device: Device,
  ) {}

  /**
   * Returns whether that changed anything.
   * @param region If given, the browser draws this part of the page in place of the viewport. The page cannot tell.
   */
  async apply(region?: Box): Promise<boolean> {
    const size = this.page.viewportSize();
    const wanted = JSON.stringify([size, region]);
    if (!size || wanted === this.applied) return false;
    this.applied = wanted;
    this.showsRegion = region !== undefined;
    this.screen ??= await this.page.evaluate(READ_SCREEN);
    await this.session.send('Emulation.setDeviceMetricsOverride', {
      ...size,
      ...this.screen,
      deviceScaleFactor: this.scale,
      mobile: this.device.isMobile ?? false,
      viewport: region && { ...region, scale: 1 },
    });
    return true;
  }

  /**
   * Playwright's emulation replaces ours, but our session does not hear of that, and ignores a repeat of its last
   * command. A region like the one before the resize would be drawn at the page's corner. So our session follows suit.
   */
  async resizeViewport(size: Size): Promise<void> {
    await this.page.setViewportSize(size);
    await this.apply();
  }

  isSizeOf(region: Box, { width, height }: Size): boolean {
    return Math.abs(width - region.width * this.scale) < 1 && Math.abs(height - region.height * this.scale) < 1;
  }

  private get scale(): number {
    return this.device.deviceScaleFactor ?? 1;
  }
}
