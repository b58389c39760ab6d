/** One try at one story, on a page that is ready for it. */
import type { Capture, StoryRequest, Unfinished } from '../../../decorators/types.ts';
import type { Explored } from '../../output/format.ts';
import { debug } from '../../shared/debug.ts';
import type { PreviewPage } from '../page/preview-page.ts';
import { withMarkedPage, type MarkedReading } from './marked-page.ts';
import type { Repeats } from './repeats.ts';

export interface Captured {
  status: 'captured';
  capture: Capture;
  pictures: Buffer[];
  explored?: Explored;
  isOnReusedPage?: boolean;
  /** It failed on the fixed clock, and passed on the real one. */
  isInRealTime?: boolean;
}

export type CaptureResult =
  Captured | { status: 'skipped' } | { status: 'failed'; reason: string; usesDates?: boolean };

export async function captureStory(
  page: PreviewPage,
  request: StoryRequest & { markedPageFirst: boolean },
  readMarkedPage: (frame: string) => Promise<MarkedReading>,
  repeats: Repeats,
): Promise<{ result: CaptureResult | Unfinished; wasPhotographed: boolean }> {
  const { outcome, reloadCause, timedOut, laps } = await withMarkedPage(page, readMarkedPage, () =>
    page.run('captureStory', request),
  );
  debug('captured %j', { storyId: request.storyId, laps });
  const pictures = page.runtime.takePictures();
  const wasPhotographed = pictures.length > 0;
  if (outcome.status !== 'captured') return { result: outcome, wasPhotographed };

  if (timedOut) outcome.mishaps.push({ kind: 'wait', reason: timedOut });
  const capture = reloadCause ? outcome : await repeats.check(page, request, outcome);
  return { result: { status: 'captured', capture, pictures }, wasPhotographed };
}
