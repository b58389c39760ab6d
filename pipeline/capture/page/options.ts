import type { BrowserContextOptions } from 'playwright-core';
import type { Project } from '../../project.ts';
import { pageSettingsOf } from './runtime-client.ts';
import type { StudioOptions } from './story-pages.ts';

/** How a run's pages are set up. */
export class Rig {
  private readonly page: StudioOptions['page'];

  constructor(
    private readonly project: Project,
    private readonly url: string,
    private readonly onlyHost: string | undefined,
  ) {
    this.page = pageSettingsOf(project.settings, project.catalogs.linguiSignatures());
  }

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

  /** The machine's own language and time zone must not show in a picture. */
  private contextFor(viewport: string): BrowserContextOptions {
    const source = this.project.discovery.sourceLocale.replaceAll('_', '-');
    const locale = source === 'en' || !/^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i.test(source) ? 'en-US' : source;
    return { locale, timezoneId: 'UTC', ...this.project.settings.viewports[viewport] };
  }
}
