import type { RenderedStory } from './shared/hooks.ts';

/** Marks where a story's render begins. It adds nothing to the story, in any renderer. */
function withTranslationContext<Rendered>(story: () => Rendered, context: RenderedStory): Rendered {
  globalThis.__STORY_CONTEXT__?.storyRenders(context);
  return story();
}

export const decorators = [withTranslationContext];
