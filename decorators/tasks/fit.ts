import { tryLanguages } from '../fit/trials.ts';
import { inSourceLanguage } from '../languages/source-language.ts';
import type { FitReport, RequestOf, Tasks } from '../protocol/index.ts';
import { samples } from '../recorders/samples.ts';
import { Runner } from '../runner/runner.ts';
import { isSkipped } from './photograph.ts';

/** Shows the story's final state in each language. Another language in the middle of `play` would break the rest of it. */
export async function fit(runner: Runner, request: RequestOf<'fit'>): ReturnType<Tasks['fit']> {
  const story = await runner.load(request);
  if (isSkipped(story, request)) return null;
  const { source, settings } = runner;
  let report: Pick<FitReport, 'trials' | 'messages'> = { trials: [], messages: [] };

  const mount = await runner.show(story, async (mount, name) => {
    if (name !== '') return;
    const { resolvedAgain, ...found } = await inSourceLanguage(mount.targetAt(name, request), settings, (target) =>
      tryLanguages({ ...target, chooseLocale: source.chooseLocale.bind(source) }, request.languages, settings),
    );
    source.throwIfFailed();
    mount.resolvedAgain = resolvedAgain;
    report = found;
  });
  const { usage, markup, traces } = mount;
  return { ...report, ...usage, instances: samples, markup, effects: { traces: [...traces], keys: [] } };
}
