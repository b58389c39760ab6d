import type { Calls, Tasks } from '../protocol/index.ts';
import type { Runner } from '../runner/runner.ts';
import { Explorer } from './explore.ts';
import { fit } from './fit.ts';
import { glance } from './glance.ts';
import { photograph } from './photograph.ts';
import { readLanguages } from './read-languages.ts';
import { readMarks } from './read-marks.ts';
import { repeat } from './repeat.ts';

/** What Node can call in a page that has a runner. */
export function callsOf(runner: Runner): Pick<Calls, 'open' | 'run'> {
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
    open: (globals) => runner.open(globals),
    run: ({ name, request }) => runner.run<unknown>(() => tasks[name](request as never)),
  };
}
