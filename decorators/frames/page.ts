import { refreshInstances } from '../recorders/instances.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { samples } from '../recorders/samples.ts';
import type { Capture, PageSettings, TranslationContextParameters } from '../types.ts';
import { takeTimeout } from '../waiting/settle.ts';
import { captureFrames } from './capture.ts';
import { readEarlyMarks, takeMarksOut } from './early-marks.ts';
import { becomeReady } from './ready.ts';
import { takeWarmUpPicture } from './shot.ts';

/** Captures any page, for an end-to-end test. It has no start, so only text on the page counts. */
export async function capturePage(settings: PageSettings, parameters: TranslationContextParameters): Promise<Capture> {
  await takeWarmUpPicture();
  const pending = await becomeReady(parameters, settings);
  const warnings = pending ? [pending] : [];
  if (journal.outside.messages.size === 0) {
    throw new Error(
      'The page has resolved no message that could be recorded. Add the Vite plugin from ' +
        '"storybook-translation-context/vite" to the app, or pass its i18n instance to recordInstance().',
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
  const reason = takeTimeout();
  return { frames, lookups: [], warnings, mishaps: reason ? [{ kind: 'wait', reason }] : [], instances: samples };
}
