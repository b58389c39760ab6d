import type { BrowserContextOptions, Page } from 'playwright-core';
import type { Crop } from '../../decorators/protocol/index.ts';

/** Story ids (globs allowed) and tags. A story that matches any of them is meant. */
export interface StoryFilter {
  stories?: string[];
  tags?: string[];
}

export interface CatalogSetting {
  /** The source-language file. */
  file: string;
  /** The namespace under which the app loads it. */
  namespace: string;
  /** The top-level key of the part that the app loads, if it does not load the whole file. */
  root?: string;
}

/** A running app, whose pages are captured instead of stories. */
export interface AppSettings {
  /** Where to start, as `--url` says. With it, no Storybook is built. */
  url?: string | string[];
  /** Pages that no link leads to, such as `/tickets/7` or `#/settings`. Each gets a picture. */
  routes?: string[];
  /** Globs of paths that are never opened, such as `/admin/**`. */
  exclude?: string[];
  /** The most pages to visit. @default 1000 */
  maxPages?: number;
  /** The most actions that exploring may try in one page. @default 300 */
  maxActions?: number;
  /** The hosts that `--url` may name, beside local ones and those in `url`. Their pictures can show real people's data. */
  hosts?: string[];
  /** CSS selectors of what is drawn as a grey block, and whose text is not stored. */
  mask?: string[];
  /** A signed-in state as Playwright saves it, or its file. */
  storageState?: BrowserContextOptions['storageState'];
  /** Signs in, once for a run. `page.goto('/login')` goes to the app. Every page starts from the state that it leaves. */
  setup?: (page: Page) => Promise<unknown>;
  /** Starts the app's server for the run, as Playwright's setting of this name does. */
  webServer?: {
    command: string;
    /** What to wait for. @default the app's address */
    url?: string;
    cwd?: string;
    env?: Record<string, string>;
    /** In milliseconds. @default 60000 */
    timeout?: number;
    /** Whether a server that answers already will do. @default false */
    reuseExistingServer?: boolean;
  };
}

/** `story-context.config.ts`. Paths are relative to that file. */
export interface Config {
  app?: AppSettings;
  /** Storybook's configuration folder. @default '.storybook' */
  configDir?: string;
  /** @default 'translations-context' */
  out?: string;
  /** Playwright context options by name. @default desktop 1280×800 and mobile 375×667 */
  viewports?: Record<string, BrowserContextOptions>;
  /** Capture only these stories. The others count as skipped. */
  include?: StoryFilter;
  /** Skip these stories. */
  exclude?: StoryFilter;
  /** Storybook globals for every story, such as `{ locale: 'en' }`. */
  globals?: Record<string, unknown>;
  /** The language that translators translate from. @default read from the catalogs' paths, else 'en' */
  sourceLocale?: string;
  /** Says which file is which namespace, where that cannot be inferred. */
  catalogs?: CatalogSetting[];
  /** Keys that are in no catalog on purpose, such as those made at run time: a whole key, or a pattern. */
  ignoreKeys?: (string | RegExp)[];
  /** Lingui's configuration file. @default the nearest `lingui.config.*` */
  linguiConfig?: string;
  /** @default 'content' */
  crop?: Crop;
  /** CSS pixels around the content. @default 24 */
  margin?: number;
  /** Try each story's controls and other states, and add a frame wherever a further string shows. @default false */
  explore?: boolean;
  /** How many controls exploring may try in one story at one viewport, and how many other states. @default 20 */
  maxActions?: number;
  /** Where each story's clock starts, or false for the real time. @default '2025-01-15T10:30:00Z' */
  clock?: string | false;
  /** The page's time zone, such as 'Europe/Amsterdam'. @default 'UTC' */
  timeZone?: string;
  /** The seed of `Math.random`, or false to leave it alone. @default 1 */
  seed?: number | false;
  /** Milliseconds that one story may take at one viewport. @default 30000 */
  timeout?: number;
  /** Milliseconds to wait for a story to come to rest, after which it is photographed as it is. @default 5000 */
  settleTimeout?: number;
  /** Lets mocks that are written for localhost answer what the build asks of its own address. @default true */
  localhostMocks?: boolean;
  /** The tallest picture, in CSS pixels. @default 20000 */
  maxPageHeight?: number;
  /** How many stories may fail while `shoot` still exits 0. @default 0 */
  maxFailures?: number;
  /** The git branch whose runs may replace and delete screenshots. Others only add. @default the repository's default branch */
  defaultBranch?: string;
  /** Stories captured at once. @default the number of cores, at most 8 */
  workers?: number;
  browser?: {
    /** A Chromium to launch. @default Playwright's own, else one found on the machine */
    executablePath?: string;
    /** A Playwright browser server to connect to instead. */
    wsEndpoint?: string;
  };
  crowdin?: {
    /** @default 'crowdin.yml' or 'crowdin.yaml' in the working directory */
    config?: string;
    branch?: string;
    /** What the names of our screenshots begin with. @default 'auto__' */
    prefix?: string;
    /** One screenshot for all namespaces instead of one for each. @default false */
    joinNamespaces?: boolean;
    /** Tag a string on at most this many screenshots. @default no limit */
    maxScreenshotsPerString?: number;
    /** Tag a string that no picture shows on a picture of its component. @default true */
    tagsWithoutPosition?: boolean;
    /** Simultaneous requests. Crowdin allows an account 20. @default 10 */
    concurrency?: number;
  };
  report?: {
    /** Text that is not reported as hard-coded: a whole text, or a pattern. */
    ignoreText?: (string | RegExp)[];
    /** Elements whose text is not reported as hard-coded. */
    ignoreSelectors?: string[];
  };
}

/** Gives a configuration its type. */
export function defineConfig(config: Config): Config {
  return config;
}
