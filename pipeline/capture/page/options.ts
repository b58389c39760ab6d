/** How a run's pages are set up. */
import type { BrowserContextOptions } from 'playwright-core';
import type { Host, PageSettings } from '../../../decorators/types.ts';
import type { Project } from '../../project.ts';
import type { Reads } from './reads.ts';
import type { Replay } from './replay.ts';

export interface PreviewOptions {
  url: string;
  context: BrowserContextOptions;
  page: Omit<PageSettings, 'role'>;
  globals: Record<string, unknown>;
  timeout: number;
  /** Set where the browser is not ours to launch, and so cannot be taken offline by a flag. */
  onlyHost?: string;
  /** Set for the pages in which controls are tried. Their browser must show no others. */
  isConfined?: boolean;
  /** Answers the writes of a story that renders again. Confined pages have none. */
  replay?: Replay;
  reads?: Reads;
  onRequestFailed?: (url: string) => void;
  /** Set where stories are tried in other languages. */
  translationsOf?: Host['translationsOf'];
}

/** How many times as long a story is waited for, in the run after one of its waits timed out. */
const PATIENCE = 3;

export function pageSettingsOf({ settings, catalogs }: Project): Omit<PageSettings, 'role'> {
  return {
    startTime: settings.clock === false ? null : Date.parse(settings.clock),
    seed: settings.seed === false ? null : settings.seed,
    crop: settings.crop,
    margin: settings.margin,
    maxPageHeight: settings.maxPageHeight,
    // Less than the story's own limit, so that the failure can name the selector.
    waitLimit: settings.timeout / 2,
    settleTimeout: settings.settleTimeout,
    patientTimeout: PATIENCE * settings.settleTimeout,
    localhostMocks: settings.localhostMocks,
    explore: settings.explore,
    maxActions: settings.maxActions,
    ignoreSelectors: settings.report.ignoreSelectors,
    linguiSignatures: catalogs.linguiSignatures(),
  };
}

export function previewOptionsOf(project: Project, viewport: string, url: string, onlyHost?: string): PreviewOptions {
  const { globals, timeout, timeZone, browser, viewports } = project.settings;
  const source = project.discovery.sourceLocale.replaceAll('_', '-');
  const locale = source === 'en' || !/^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i.test(source) ? 'en-US' : source;
  return {
    url,
    // The machine's own language and time zone must not show in a picture.
    context: { locale, timezoneId: timeZone, ...viewports[viewport] },
    page: pageSettingsOf(project),
    globals,
    timeout,
    onlyHost: browser.wsEndpoint ? onlyHost : undefined,
  };
}

/** As a person's browser on this machine would have it. Undefined if that is how the options are already. */
export function inRealTime(options: PreviewOptions): PreviewOptions | undefined {
  const { page, context } = options;
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  if (page.startTime === null && context.timezoneId === timeZone) return undefined;
  return { ...options, page: { ...page, startTime: null }, context: { ...context, timezoneId: timeZone } };
}

/** The options that can change what a capture holds. */
export function fingerprintedOptions({ context, globals, page }: PreviewOptions, isOffline: boolean): unknown {
  // A limit on waiting can only fail a story, which is then tried again. Exploring only adds frames.
  const shaping = {
    ...page,
    waitLimit: undefined,
    explore: undefined,
    linguiSignatures: Object.keys(page.linguiSignatures),
  };
  return [context, globals, shaping, isOffline];
}
