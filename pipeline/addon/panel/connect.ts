import type { InspectedWindow, Inspector } from '../../../decorators/panel/types.ts';
import { PANEL_HOOK } from './hook.ts';

/** The build puts `decorators/panel/inspector.ts` here. */
declare const __INSPECTOR_SCRIPT__: string;

const previewWindow = (): InspectedWindow | null | undefined =>
  document.querySelector<HTMLIFrameElement>('#storybook-preview-iframe')?.contentWindow;

/**
 * Gives `use` the inspector of each preview that loads. A library calls its recorder as it is imported, so a preview
 * that has begun without one is loaded again. Returns how to stop.
 */
export function connect(use: (inspector: Inspector) => void): () => void {
  const install = (preview: InspectedWindow): void => {
    if (preview !== previewWindow()) return;
    const { document: page } = preview;
    page.head.append(Object.assign(page.createElement('script'), { text: __INSPECTOR_SCRIPT__ }));
    if (preview.__STORY_CONTEXT_INSPECTOR__) use(preview.__STORY_CONTEXT_INSPECTOR__);
  };
  Reflect.set(window, PANEL_HOOK, install);

  const preview = previewWindow();
  if (preview?.__STORY_CONTEXT_INSPECTOR__) use(preview.__STORY_CONTEXT_INSPECTOR__);
  else if (preview && preview.location.href !== 'about:blank') preview.location.reload();
  return () => void Reflect.deleteProperty(window, PANEL_HOOK);
}
