import { captureFrames } from '../frames/capture.ts';
import { becomeReady } from '../frames/ready.ts';
import { takeWarmUpPicture } from '../frames/shot.ts';
import type { Capture, PageSettings, TranslationContextParameters } from '../protocol/index.ts';
import { refreshInstances } from '../recorders/instances.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { samples } from '../recorders/samples.ts';
import { taskScope } from '../shared/scope.ts';
import { timeouts } from '../waiting/settle.ts';
import { readEarlyMarks, takeMarksOut } from './early-marks.ts';

/** Photographs the page as it stands. It has no start, as a story has, so only the messages on the page count. */
export async function photographPage(
  settings: PageSettings,
  parameters: TranslationContextParameters,
): Promise<Capture> {
  taskScope.reset();
  await takeWarmUpPicture();
  const pending = await becomeReady(parameters, settings);
  const warnings = pending ? [pending] : [];
  if (journal.outside.messages.size === 0) {
    throw new Error(
      'The page has resolved no message that could be recorded. Check that it uses one of the libraries that are, ' +
        'in the browser. Any other must pass its messages through recordMessage().',
    );
  }
  const { frames } = await captureFrames(
    {
      name: '',
      crop: parameters.crop ?? settings.crop,
      recording: new Recording(),
      data: undefined,
      markedPageFirst: true,
      readMarkedPage: () => Promise.resolve(readEarlyMarks()),
      refresh: () => refreshInstances('app'),
      staysInUse: true,
      warn: (warning) => warnings.push(warning),
    },
    settings,
  );
  takeMarksOut();
  const reason = timeouts().first;
  const mishaps = reason ? [{ kind: 'wait' as const, reason }] : [];
  return { frames, lookups: [], components: [], warnings, mishaps, instances: samples };
}
