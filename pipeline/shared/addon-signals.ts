/** How the command and the addon, which run in different processes, know each other. */

/** In the preview's head, it shows that the addon is registered. */
export const MARKER = 'story-context-addon';
/** By this cookie a dev server knows the pages of `shoot`. */
export const CAPTURE_COOKIE = 'story-context-capture';
/** Set for a build that `shoot` runs for itself, to the JSON list of the `--story` patterns. */
export const OWN_BUILD_VARIABLE = 'STORY_CONTEXT_STORIES';
