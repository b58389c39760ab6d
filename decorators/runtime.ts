/** The script that the command puts into each page, ahead of the page's own code. */
import { confine, confineSending } from './explore/confine.ts';
import { watchListeners } from './explore/listeners.ts';
import { markEarly } from './frames/early-marks.ts';
import { capturePage } from './frames/page.ts';
import type { Hooks } from './hooks.ts';
import { lineTo } from './host.ts';
import { mocks } from './isolation/mocks.ts';
import { watchSockets } from './isolation/sockets.ts';
import { STATE_WRAPPERS } from './isolation/state/libraries.ts';
import { sharedState } from './isolation/state/shared-state.ts';
import { watchStores } from './isolation/stores.ts';
import { watchHandlers } from './mocks/handlers.ts';
import { askLocalhostMocks } from './mocks/localhost.ts';
import type { MockWorker } from './mocks/types.ts';
import { journal } from './recorders/journal.ts';
import { useCatalogSignatures } from './recorders/lingui.ts';
import { recorderHooks } from './recorders/recorders.ts';
import { keepCalls } from './recorders/translation.ts';
import { components } from './story/components.ts';
import { unmarkQueries } from './story/queries.ts';
import { StoryRunner } from './story/runner.ts';
import { turnOffManagerFeatures } from './story/storybook.ts';
import type { Controls, PageSettings } from './types.ts';
import { watchActivity } from './waiting/activity.ts';
import { endImageErrorLoops } from './waiting/broken-images.ts';
import { clock } from './waiting/clock.ts';
import { watchLazyContent } from './waiting/lazy-content.ts';
import { seedRandom } from './waiting/random.ts';
import { setSettleTimeout } from './waiting/settle.ts';

declare const __STORY_CONTEXT_SETTINGS__: PageSettings;

function install(settings: PageSettings): void {
  useCatalogSignatures(settings.linguiSignatures);
  setSettleTimeout(settings.settleTimeout);
  watchActivity();
  watchLazyContent();
  // An end-to-end test owns its page's time and chance.
  if (settings.role !== 'test') {
    turnOffManagerFeatures();
    clock.install(settings.startTime);
    seedRandom(settings.seed, 'modules');
    watchStores();
    sharedState.install();
    watchSockets();
    mocks.watch();
    endImageErrorLoops();
    watchListeners();
  } else markEarly();
  if (settings.isConfined) confine();
  if (settings.triesLanguages) keepCalls();
  const runner = new StoryRunner(settings);
  if (settings.role === 'marked') {
    journal.markFromNowOn();
    unmarkQueries(() => runner.isPlaying);
  }

  globalThis.__STORY_CONTEXT__ = {
    ...recorderHooks,
    ...sharedState.hooks,
    wrap: (name, original) => STATE_WRAPPERS[name]?.(original as never) ?? recorderHooks.wrap(name, original),
    watchMocks: (worker) => watchMocks(worker as MockWorker, settings),
    storyRenders: (story) => runner.storyRenders(story),
    componentRenders: (counter) => components.add(counter),
    captureContext: (name) => runner.captureContext(name),
  };
  const controls: Controls = {
    open: (globals) => runner.open(globals),
    captureStory: (request) => runner.capture(request),
    repeatStory: (request) => runner.repeat(request),
    readStory: (request) => runner.read(request),
    explore: (request) => runner.explore(request),
    endExploring: (request) => runner.endExploring(request),
    capturePage: (parameters) => capturePage(settings, parameters),
  };
  Object.assign(globalThis, { __STORY_CONTEXT_LINE__: lineTo(controls) });
}

function watchMocks(worker: MockWorker, { role, localhostMocks }: PageSettings): void {
  if (role === 'test') return;
  mocks.addWorker(worker);
  watchHandlers(worker, localhostMocks ? askLocalhostMocks : undefined);
}

function hooksOfParent(): Hooks | undefined {
  try {
    return (parent as typeof window).__STORY_CONTEXT__;
  } catch {
    return undefined; // A cross-origin frame, whose text cannot be read anyway.
  }
}

if (window === top) install(__STORY_CONTEXT_SETTINGS__);
else {
  globalThis.__STORY_CONTEXT__ = hooksOfParent();
  if (__STORY_CONTEXT_SETTINGS__.isConfined) confineSending();
}
