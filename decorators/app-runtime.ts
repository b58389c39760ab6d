/** The runtime for the pages of a running app. Each is loaded anew, so nothing has to be put back. */
import { maskElements } from './app/masks.ts';
import { isOffLimits } from './app/page-facts.ts';
import { PageRunner } from './app/page-runner.ts';
import { keepServiceWorkersOut } from './app/service-workers.ts';
import { confine, confineSending } from './explore/confine.ts';
import { controlRules } from './explore/controls.ts';
import { watchListeners } from './explore/listeners.ts';
import { install, settings } from './install.ts';
import { watchSockets } from './isolation/sockets.ts';
import { answeredInSource } from './languages/source-language.ts';
import { answers } from './mocks/answers.ts';
import { watchReact } from './recorders/react.ts';
import { recorderHooks } from './recorders/recorders.ts';
import { keepCalls } from './recorders/translation.ts';
import { callsOf } from './tasks/tasks.ts';
import { endImageErrorLoops } from './waiting/broken-images.ts';
import { clock } from './waiting/clock.ts';
import { seedRandom } from './waiting/random.ts';

maskElements(settings.app?.mask ?? []);

install(() => {
  clock.install(settings.startTime);
  seedRandom(settings.seed, 'modules');
  keepServiceWorkersOut();
  watchReact();
  watchSockets();
  answers.install();
  watchListeners();
  endImageErrorLoops();
  controlRules.isOffLimits = isOffLimits;
  if (settings.isConfined) confine();
  keepCalls((message) => settings.triesLanguages ?? !answeredInSource(message, settings));
  return { calls: callsOf(new PageRunner(settings)), hooks: { ...recorderHooks, vary: (how) => answers.begin(how) } };
});

if (window !== top && settings.isConfined) confineSending();
