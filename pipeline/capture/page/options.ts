/** How a run's pages are set up. */
import type { BrowserContextOptions } from 'playwright-core';
import { isSourceLanguage, LOCALE_GLOBALS, type Host, type PageSettings } from '../../../decorators/protocol/index.ts';
import type { Project } from '../../project/project.ts';
import { isLocale } from '../../shared/locales.ts';
import type { PageSource } from '../../stories/source.ts';
import type { Reads } from './reads.ts';
import type { Replay } from './replay.ts';
import type { ScriptEdits } from './script-edits.ts';
import type { Unrecorded } from './unrecorded.ts';

export interface PageOptions {
  source: PageSource;
  context: BrowserContextOptions;
  settings: PageSettings;
  globals: Record<string, unknown>;
  timeout: number;
  /** With `--offline`, whether the page may reach an address. */
  mayReach?: (url: URL) => boolean;
  /** Answers the writes of a story that renders again. Confined pages have none. */
  replay?: Replay;
  /** In a confined page of an app, answers the writes that loading the page makes. */
  recorded?: Pick<Replay, 'replyTo'>;
  scriptEdits?: ScriptEdits;
  unrecorded?: Unrecorded;
  reads?: Reads;
  translationsOf?: (...args: Parameters<Host['translationsOf']>) => Awaited<ReturnType<Host['translationsOf']>>;
  /** What the first page to ask has found out, for the whole run. */
  preview?: { languages?: Promise<string[]> };
  onRequestFailed?: (url: string) => void;
}

/** How many times as long a story is waited for, in the run after one of its waits timed out. */
const PATIENCE = 3;

export function pageSettingsOf({ settings, catalogs }: Project): PageSettings {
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

export function pageOptionsOf(project: Project, viewport: string, source: PageSource, isOffline: boolean): PageOptions {
  const { globals, timeout, timeZone, viewports, app } = project.settings;
  const language = project.discovery.sourceLocale.replaceAll('_', '-');
  const isTag = /^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i.test(language);
  const locale = language === 'en' || !isTag ? 'en-US' : language;
  const asksForOther = LOCALE_GLOBALS.some((name) => {
    const asked = globals[name];
    return typeof asked === 'string' && isLocale(asked) && !isSourceLanguage(asked, language);
  });
  return {
    source,
    // The machine's own language and time zone must not show in a picture.
    context: { locale, timezoneId: timeZone, ...viewports[viewport] },
    settings: {
      ...pageSettingsOf(project),
      sourceLocale: isTag && !asksForOther ? language : undefined,
      app: source.app && { mask: app.mask, maxActions: app.maxActions },
    },
    globals,
    timeout,
    mayReach: isOffline ? (url) => isWithin(source, url) : undefined,
  };
}

/** A Storybook's mocks may be on another port of its host. An app's socket has another scheme. */
const isWithin = ({ app, url }: PageSource, { host, hostname }: URL): boolean =>
  app ? app.starts.some((start) => start.host === host) : hostname === new URL(url).hostname;

/** As a person's browser on this machine would have it. Undefined if that is how the options are already. */
export function inRealTime(options: PageOptions): PageOptions | undefined {
  const { settings, context } = options;
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  if (settings.startTime === null && context.timezoneId === timeZone) return undefined;
  return { ...options, settings: { ...settings, startTime: null }, context: { ...context, timezoneId: timeZone } };
}

/** The options that can change what a capture holds. */
export function fingerprintedOptions({ context, globals, settings }: PageOptions, isOffline: boolean): unknown {
  // A limit on waiting can only fail a story, which is then tried again. Exploring only adds frames.
  const shaping = {
    ...settings,
    waitLimit: undefined,
    explore: undefined,
    linguiSignatures: Object.keys(settings.linguiSignatures),
  };
  return [context, globals, shaping, isOffline];
}
