import { keyOf, type FitReport, type RequestOf } from '../../../decorators/protocol/index.ts';
import type { Task } from '../scheduling/task.ts';

/** The task of `fit`: shows a story in other languages. */
export const fitTask = (translationsIn: Task<never, never>['translationsIn']): Task<RequestOf<'fit'>, FitReport> => ({
  pageSettings: { triesLanguages: true },
  translationsIn,
  // Each language may show the story again.
  show: (worker, job) => worker.run('fit', job, { timeouts: 1 + job.languages.length }),
  appearanceOf: ({ value: { trials } }) => ({
    data: trials.map(({ misfits }) => misfits.map(({ message, kind }) => [keyOf(message), kind])),
    pictures: [],
  }),
});
