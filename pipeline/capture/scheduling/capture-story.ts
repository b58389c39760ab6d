/** One try at one story, on a page that is ready for it. */
import type { Capture, Host, Lookup, StoryRequest, Unfinished } from '../../../decorators/types.ts';
import type { Explored } from '../../output/format.ts';
import { debug } from '../../shared/debug.ts';
import type { PreviewPage } from '../page/preview-page.ts';

export interface Captured {
  status: 'captured';
  capture: Capture;
  pictures: Buffer[];
  explored?: Explored;
}

export type CaptureResult = Captured | { status: 'skipped' } | { status: 'failed'; reason: string };

export async function captureStory(
  page: PreviewPage,
  request: StoryRequest & { markedPageFirst: boolean },
  readMarkedPage: Host['readMarkedPage'],
): Promise<{ result: CaptureResult | Unfinished; wasPhotographed: boolean }> {
  page.runtime.readMarkedPage = (frame) => page.offTheClock(readMarkedPage(frame));
  const { outcome, laps } = await page.run('captureStory', request);
  debug('captured %j', { storyId: request.storyId, laps });
  const pictures = page.runtime.takePictures();
  const wasPhotographed = pictures.length > 0;
  if (outcome.status !== 'captured') return { result: outcome, wasPhotographed };

  const capture = outcome.mustRepeat ? withoutHidden(outcome, await findMadeOnce(page, request)) : outcome;
  return { result: { status: 'captured', capture, pictures }, wasPhotographed };
}

/** A story that cannot be shown twice keeps its picture and all its keys. */
async function findMadeOnce(page: PreviewPage, request: StoryRequest): Promise<Lookup[]> {
  const { outcome, laps } = await page.run('repeatStory', request);
  debug('repeated %j', { storyId: request.storyId, laps });
  if (outcome.status === 'repeated') return outcome.madeOnce;
  page.reloadCause ??= 'not repeatable';
  return [];
}

/** A string that is made once and kept counts only where it shows, or the first story would differ from the rest. */
function withoutHidden(capture: Capture, madeOnce: Lookup[]): Capture {
  const keys = new Set(madeOnce.map((lookup) => lookup.join('\0')));
  const frames = capture.frames.map((frame) => ({
    ...frame,
    messages: frame.messages.filter(
      ({ status, namespace, key }) => status !== 'hidden' || !keys.has(`${namespace}\0${key}`),
    ),
  }));
  return { ...capture, frames };
}
