import type { Browser, BrowserContextOptions } from 'playwright-core';
import type { Project } from '../project.ts';
import { startBrowser } from './browser.ts';
import type { CrewOptions } from './crew.ts';
import { pageSettingsOf } from './page-link.ts';
import type { StudioOptions } from './studio.ts';

/** The browser of a run, and how its pages are set up. */
export class Rig implements Pick<CrewOptions, 'browser' | 'studioFor'> {
  private started: Promise<Browser> | undefined;
  private closed = false;
  private readonly page: StudioOptions['page'];
  private readonly onlyHost: string | undefined;

  constructor(
    private readonly project: Project,
    private readonly url: string,
    offline: boolean,
  ) {
    this.page = pageSettingsOf(project.settings, project.catalogs.linguiSignatures());
    this.onlyHost = offline ? new URL(url).hostname : undefined;
  }

  /** Starts the browser, or another if it has crashed. */
  readonly browser = async (): Promise<Browser> => {
    if (this.closed) throw new Error('The run has ended.');
    const start = (): Promise<Browser> => startBrowser(this.project.settings.browser, this.onlyHost);
    const started = (this.started ??= start());
    const browser = await started;
    if (browser.isConnected()) return browser;
    if (this.started === started) this.started = undefined;
    return this.browser();
  };

  readonly studioFor = (viewport: string): StudioOptions => {
    const { globals, timeout, browser } = this.project.settings;
    const onlyHost = browser.wsEndpoint ? this.onlyHost : undefined;
    return { url: this.url, context: this.contextFor(viewport), page: this.page, globals, timeout, onlyHost };
  };

  /** The settings that can change what a capture holds. */
  settingsOf(viewport: string): unknown {
    const { startTime, seed, crop, margin, ignoreSelectors, linguiSignatures } = this.page;
    const { globals } = this.project.settings;
    return [
      this.contextFor(viewport),
      globals,
      startTime,
      seed,
      crop,
      margin,
      ignoreSelectors,
      Object.keys(linguiSignatures),
      this.onlyHost !== undefined,
    ];
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.started?.then((browser) => browser.close()).catch(() => undefined); // It never started.
  }

  /** The machine's own language and time zone must not show in a picture. */
  private contextFor(viewport: string): BrowserContextOptions {
    const source = this.project.discovery.sourceLocale.replaceAll('_', '-');
    const locale = source === 'en' || !/^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i.test(source) ? 'en-US' : source;
    return { locale, timezoneId: 'UTC', ...this.project.settings.viewports[viewport] };
  }
}
