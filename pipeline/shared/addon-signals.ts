/** How the command and the addon, which run in different processes, know each other. */

export { MARKER } from '../../decorators/protocol/portable.ts';
/** By this cookie a dev server knows the pages of `shoot`. */
export const CAPTURE_COOKIE = 'story-context-capture';
/** Set for a build that `shoot` runs for itself, to the JSON list of the `--story` patterns. */
export const OWN_BUILD_VARIABLE = 'STORY_CONTEXT_STORIES';
/** Set for a dev server that `shoot` runs for itself. */
export const OWN_SERVER_VARIABLE = 'STORY_CONTEXT_SERVER';
/** That server prints this and a `Save` as JSON, once it is ready to serve a file that has changed. */
export const SAVE_PREFIX = 'story-context:saved ';

export interface Save {
  file: string;
  /** Whether a page may have loaded it. The server also hears of logs and an editor's own files. */
  isUsed: boolean;
  /** What keeps the code from compiling. */
  error?: string;
}
