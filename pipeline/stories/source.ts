import type { BrowserContextOptions } from 'playwright-core';
import { UserError } from '../shared/errors.ts';
import type { DevServer } from './dev-server.ts';
import type { Story } from './story.ts';

/** A running app. */
export interface App {
  starts: [URL, ...URL[]];
  origins: string[];
  /** What signs each page in. It is never stored. */
  session: Pick<BrowserContextOptions, 'storageState' | 'httpCredentials'>;
}

/** Where a run's stories come from. A Storybook is one source, and capturing knows no more of it than this. */
export interface PageSource {
  url: string;
  /** The page that shows the stories. */
  entryUrl: string;
  /** A file of the same origin in which no app runs. */
  blankUrl: string;
  /** An app has none: its pages are found as they are visited. */
  stories: Story[];
  app?: App;
  /** Its scripts must get our hooks on their way to the browser. */
  lacksHooks: boolean;
  /** The built files, unless we were given only a URL. */
  folder?: string;
  /** Present if we run its dev server. */
  own?: { server: DevServer; readAgain(): Promise<PageSource> };
  /** Text that changes with each build, for a source that does not say what it is made of. */
  version: string;
  loadError(viewport: string, cause: string): UserError;
}
