import type { InspectedWindow, Inspector } from '../../../decorators/panel/types.ts';
import { PANEL_HOOK } from './hook.ts';

/** The build puts `decorators/panel/inspector.ts` here. */
declare const __INSPECTOR_SCRIPT__: string;

const previewWindow = (): InspectedWindow | null | undefined =>
  document.querySelector<HTMLIFrameElement>('#storybook-preview-iframe')?.contentWindow;

let onPreview: ((inspector: Inspector) => void) | undefined;

/**
 * Has each preview record from its start. A library calls its recorder as it is imported, and loading the preview again
 * when the panel opens would lose what the user has done in it.
 */
export function recordPreviews(): void {
  Reflect.set(window, PANEL_HOOK, (preview: InspectedWindow) => {
    if (preview !== previewWindow()) return;
    const { document: page } = preview;
    page.head.append(Object.assign(page.createElement('script'), { text: __INSPECTOR_SCRIPT__ }));
    if (preview.__STORY_CONTEXT_INSPECTOR__) onPreview?.(preview.__STORY_CONTEXT_INSPECTOR__);
  });
}

/** Gives `use` the inspector of the preview, and of each that loads later. Returns how to stop. */
export function connect(use: (inspector: Inspector) => void): () => void {
  onPreview = use;
  const inspector = previewWindow()?.__STORY_CONTEXT_INSPECTOR__;
  if (inspector) use(inspector);
  return () => (onPreview = undefined);
}
