/** The runtime for pages that show stories. */
import { confine, confineSending } from './explore/confine.ts';
import { watchListeners } from './explore/listeners.ts';
import { install, settings } from './install.ts';
import { databases } from './isolation/databases.ts';
import { mocks } from './isolation/mocks.ts';
import { watchSockets } from './isolation/sockets.ts';
import { watchStorageWriters } from './isolation/storage-writers.ts';
import { answeredInSource } from './languages/source-language.ts';
import { answers } from './mocks/answers.ts';
import { watchHandlers } from './mocks/handlers.ts';
import { askLocalhostMocks } from './mocks/localhost.ts';
import type { MockWorker } from './mocks/types.ts';
import { recorderHooks } from './recorders/recorders.ts';
import { keepCalls } from './recorders/translation.ts';
import { components } from './runner/components.ts';
import { watchInputs } from './runner/play-watch.ts';
import { StoryRunner } from './runner/story-runner.ts';
import { STATE_WRAPPERS } from './state/libraries.ts';
import { sharedState } from './state/shared-state.ts';
import { unmarkNormalizedTexts, unmarkQueries } from './storybook/queries.ts';
import { Storybook, turnOffManagerFeatures } from './storybook/storybook.ts';
import { callsOf } from './tasks/tasks.ts';
import { endImageErrorLoops } from './waiting/broken-images.ts';
import { clock } from './waiting/clock.ts';
import { seedRandom } from './waiting/random.ts';

install(() => {
  turnOffManagerFeatures();
  clock.install(settings.startTime);
  seedRandom(settings.seed, 'modules');
  databases.watch();
  watchStorageWriters();
  sharedState.install();
  watchSockets();
  mocks.watch();
  answers.install();
  endImageErrorLoops();
  watchListeners();
  watchInputs();
  if (settings.isConfined) confine();
  keepCalls((message) => settings.triesLanguages ?? !answeredInSource(message, settings));

  const storybook = new Storybook();
  if (settings.isMarked) unmarkQueries(() => storybook.isPlaying);
  if (settings.catalogs) unmarkNormalizedTexts(() => storybook.isPlaying);

  const runner = new StoryRunner(storybook, settings);
  return {
    calls: callsOf(runner),
    hooks: {
      ...recorderHooks,
      ...sharedState.hooks,
      wrap: (name, original) => STATE_WRAPPERS[name]?.(original as never) ?? recorderHooks.wrap(name, original),
      watchMocks(worker) {
        mocks.addWorker(worker as MockWorker);
        watchHandlers(worker as MockWorker, settings.localhostMocks ? askLocalhostMocks : undefined);
      },
      storyRenders(story) {
        recorderHooks.storyRenders(story);
        runner.current?.storyRenders(story);
      },
      componentRenders: (id) => components.add(id),
      captureContext: (name) => runner.current?.captureContext(name),
    },
  };
});

if (settings.isConfined) confineSending();
