/** The package's root. It is loaded by previews and by configuration files, so it imports nothing of Node. */
import type { PreviewAddon } from 'storybook/internal/csf';
import { decorators } from './decorators/preview.ts';
import type { TranslationContextParameters } from './decorators/protocol/index.ts';

export { captureContext, recordInstance, recordMessage } from './decorators/shared/hooks.ts';
export type { TranslationContextParameters } from './decorators/protocol/index.ts';
export { defineConfig, type Config } from './pipeline/config/types.ts';

/** The addon, for the `addons` of `definePreview`. It gives `parameters.translationContext` its type. */
export default function translationContext(): PreviewAddon<{
  parameters: { translationContext?: TranslationContextParameters };
}> {
  // `definePreviewAddon` only returns its argument, and Storybook 8.6 does not have it.
  return { decorators };
}
