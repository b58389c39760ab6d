import { UserError } from '../shared/errors.ts';
import type { DevServer } from './dev-server.ts';
import type { Story } from './story.ts';

/** Where a run's stories come from. A Storybook is one source, and capturing knows no more of it than this. */
export interface PageSource {
  url: string;
  /** The page that shows the stories. */
  entryUrl: string;
  /** A file of the same origin in which no app runs. */
  blankUrl: string;
  stories: Story[];
  /** The built files, unless we were given only a URL. */
  folder?: string;
  /** Present if we run its dev server. */
  own?: { server: DevServer; readAgain(): Promise<PageSource> };
  /** Text that changes with each build, for a source that does not say what it is made of. */
  version: string;
  loadError(viewport: string, cause: string): UserError;
}
