import type { PageLanguage } from '../languages/page-language.ts';
import { liveInstances } from '../recorders/instances.ts';
import type { PageSource } from './source.ts';

/**
 * Tells the preview and each i18n instance that the language has changed, so that the app can set its direction.
 * Returns how to switch back.
 */
export async function switchLanguage(source: PageSource, language: PageLanguage): Promise<() => Promise<void>> {
  const chooseBack = await source.chooseLanguage(language);
  const undos = liveInstances().map((instance) => instance.claimLanguage(language.locale));
  await source.rerender();
  return async () => {
    for (const undo of undos) undo?.();
    await (chooseBack?.() ?? source.rerender());
  };
}
