/** The runtime for pages that show stories. */
import { confine, confineSending } from './explore/confine.ts';
import { watchListeners } from './explore/listeners.ts';
import { install, settings } from './install.ts';
import { databases } from './isolation/databases.ts';
import { mocks } from './isolation/mocks.ts';
import { watchSockets } from './isolation/sockets.ts';
import { watchStorageWriters } from './isolation/storage-writers.ts';
import { answeredInSource } from './languages/source-language.ts';
import { watchHandlers } from './mocks/handlers.ts';
import { askLocalhostMocks } from './mocks/localhost.ts';
import type { MockWorker } from './mocks/types.ts';
import type { Tasks } from './protocol/index.ts';
import { journal } from './recorders/journal.ts';
import { recorderHooks } from './recorders/recorders.ts';
import { keepCalls } from './recorders/translation.ts';
import { components } from './runner/components.ts';
import { Runner } from './runner/runner.ts';
import { STATE_WRAPPERS } from './state/libraries.ts';
import { sharedState } from './state/shared-state.ts';
import { unmarkQueries } from './storybook/queries.ts';
import { Storybook, turnOffManagerFeatures } from './storybook/storybook.ts';
import { Explorer } from './tasks/explore.ts';
import { fit } from './tasks/fit.ts';
import { glance } from './tasks/glance.ts';
import { photograph } from './tasks/photograph.ts';
import { readLanguages } from './tasks/read-languages.ts';
import { readMarks } from './tasks/read-marks.ts';
import { repeat } from './tasks/repeat.ts';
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
  endImageErrorLoops();
  watchListeners();
  if (settings.isConfined) confine();
  keepCalls((message) => settings.triesLanguages ?? !answeredInSource(message, settings));

  const storybook = new Storybook();
  if (settings.isMarked) {
    journal.markFromNowOn();
    unmarkQueries(() => storybook.isPlaying);
  }

  const runner = new Runner(storybook, settings);
  const explorer = new Explorer(runner);
  const tasks: Tasks = {
    photograph: (request) => photograph(runner, request),
    fit: (request) => fit(runner, request),
    glance: (request) => glance(runner, request),
    repeat: (request) => repeat(runner, request),
    readMarks: (request) => readMarks(runner, request),
    readLanguages: (request) => readLanguages(runner, request),
    explore: (request) => explorer.try(request),
    endExploring: () => explorer.end(),
  };
  return {
    calls: {
      open: (globals) => runner.open(globals),
      run: ({ name, request }) => runner.run<unknown>(() => tasks[name](request as never)),
    },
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

if (window !== top && settings.isConfined) confineSending();
