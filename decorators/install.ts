/** What both runtimes begin with. Node injects one of them into each page, ahead of the page's own code. */
import { markCatalogs } from './catalogs/catalog-page.ts';
import type { Hooks } from './shared/hooks.ts';
import type { Calls, PageMessage, PageSettings } from './protocol/index.ts';
import { journal } from './recorders/journal.ts';
import { useCatalogSignatures } from './recorders/lingui.ts';
import { withoutMarks } from './recorders/marks.ts';
import { line } from './shared/host.ts';
import { watchActivity } from './waiting/activity.ts';
import { watchLazyContent } from './waiting/lazy-content.ts';
import { waits } from './waiting/settle.ts';

declare const __STORY_CONTEXT_SETTINGS__: PageSettings;

export const settings = __STORY_CONTEXT_SETTINGS__;

/** @param setUp Returns the hooks for the app's code, and the functions that Node can call. */
export function install(setUp: () => { hooks: Hooks; calls: Partial<Calls> }): void {
  if (window !== top) return void (globalThis.__STORY_CONTEXT__ = hooksOfParent());
  useCatalogSignatures(settings.linguiSignatures);
  watchActivity();
  watchLazyContent();
  waits.timeout = settings.settleTimeout;
  if (settings.isMarked && !settings.catalogs) journal.markFromNowOn();
  const { hooks, calls } = setUp();
  // An app can carry a mark anywhere, even into an error. None gets past here.
  const asJson = (message: PageMessage): string => withoutMarks(JSON.stringify(message));
  Object.assign(globalThis, {
    __STORY_CONTEXT__: { ...hooks, ...(settings.catalogs && markCatalogs(settings.catalogs)) },
    __STORY_CONTEXT_LINE__: {
      start: (name: keyof Calls, argument: never) => line.start((calls as Calls)[name](argument)).then(asJson),
      answer: (answers: unknown[]) => line.answer(answers).then(asJson),
    },
  });
}

function hooksOfParent(): Hooks | undefined {
  try {
    return (parent as typeof window).__STORY_CONTEXT__;
  } catch {
    return undefined; // A cross-origin frame, whose text cannot be read anyway.
  }
}
