/**
 * Some things happen only the first time: a string is cached, a theme is applied once. The page would then differ
 * from a fresh one, and the first story on it from the rest. So a story that does something new is shown twice.
 */
import type { Capture, Effects, StoryRequest } from '../../../decorators/types.ts';
import { debug } from '../../shared/debug.ts';
import type { PreviewPage } from '../page/preview-page.ts';
import { keyOf } from '../results/keys.ts';

export class Repeats {
  /** The traces and keys that came again in a repeat. That is a fact about the app, so it holds for all pages. */
  private readonly recurring = new Set<string>();

  /** Returns the capture without what the story has only for being the first. */
  async check(page: PreviewPage, request: StoryRequest, capture: Capture & { effects: Effects }): Promise<Capture> {
    const first = capture.effects;
    const isNew = (label: string): boolean => !this.recurring.has(label);
    const news = [...first.traces, ...first.keys].filter(isNew);
    if (news.length === 0) return capture;

    await page.runtime.rendersAgain();
    const { outcome, laps } = await page.run('repeatStory', request);
    debug('repeated %j', { storyId: request.storyId, laps });
    if (outcome.status !== 'repeated') {
      // A story that cannot be shown twice keeps its picture and all its keys.
      page.reloadCause ??= 'not repeatable';
      return capture;
    }
    const again = new Set([...outcome.traces, ...outcome.keys]);
    for (const label of news) if (again.has(label)) this.recurring.add(label);
    if (first.traces.some(isNew)) page.reloadCause ??= 'not repeatable';
    return withoutHidden(capture, new Set(first.keys.filter(isNew)));
  }
}

/** A string that is made once and kept counts only where it shows. */
function withoutHidden(capture: Capture, madeOnce: Set<string>): Capture {
  const frames = capture.frames.map((frame) => ({
    ...frame,
    messages: frame.messages.filter((message) => message.status !== 'hidden' || !madeOnce.has(keyOf(message))),
  }));
  return { ...capture, frames };
}
