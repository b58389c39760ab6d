/**
 * A library that we have never seen may keep state where no probe looks. So a worker ends by taking some of its captures
 * again, in the opposite order: a story that showed what an earlier one had left now comes before that one.
 */
import type { StoryRequest } from '../../../decorators/types.ts';
import { debug } from '../../shared/debug.ts';
import { hashOf, hashOfData } from '../../shared/hash.ts';
import { looksTheSame } from '../../shared/pictures.ts';
import { boxedIn, keyOf } from '../results/keys.ts';
import type { Captured, CaptureResult } from './capture-story.ts';
import type { Worker } from './worker.ts';

/** A run of up to this many captures is checked whole. A larger one is sampled. */
export const SMALL_RUN = 40;
const STRIDE = 25;

/** What a capture shows. */
export interface Look {
  texts: string;
  pictures: Buffer[];
}

export function lookOf({ capture: { frames }, pictures }: Captured): Look {
  const shown = frames.map((frame) => [
    frame.name,
    boxedIn(frame)
      .map((message) => JSON.stringify([keyOf(message), message.text, message.boxes]))
      .sort(),
    frame.strayText,
  ]);
  return { texts: hashOfData(shown), pictures: frames.flatMap(({ picture }) => pictures[picture ?? -1] ?? []) };
}

/** Small enough to keep for each capture of a run. */
export const digestOf = ({ texts, pictures }: Look): string => hashOfData([texts, pictures.map(hashOf)]);

async function isSame(look: Look, other: Look | undefined): Promise<boolean> {
  if (look.texts !== other?.texts || look.pictures.length !== other.pictures.length) return false;
  const verdicts = look.pictures.map((png, index) => looksTheSame(png, other.pictures[index] as Buffer));
  return (await Promise.all(verdicts)).every(Boolean);
}

/** One worker's share of the check. */
export class Audit {
  private readonly sample: { request: StoryRequest; look: Look }[] = [];
  private latest: Audit['sample'] = [];
  private seen = 0;

  constructor(private readonly isWhole: boolean) {}

  note(request: StoryRequest, look: Look): void {
    // The last story has had the most before it.
    this.latest = [{ request, look }];
    if (this.isWhole || ++this.seen % STRIDE === 0) this.sample.push(...this.latest.splice(0));
  }

  /** Returns the id of a story that a fresh page shows otherwise than its capture does, if it finds one. */
  async run(worker: Worker): Promise<string | undefined> {
    const lookAt = async (request: StoryRequest, isFresh: boolean): Promise<Look | undefined> => {
      const result: CaptureResult = await worker.recheck(request, { isFresh });
      return result.status === 'captured' ? lookOf(result) : undefined;
    };
    for (const [index, { request, look }] of [...this.sample, ...this.latest].reverse().entries()) {
      const again = await lookAt(request, index === 0);
      if (await isSame(look, again)) continue;
      const fresh = index === 0 ? again : await lookAt(request, true);
      // A story that differs each time, as with a moving picture, says nothing of the others.
      if (!fresh || (await isSame(look, fresh)) || !(await isSame(fresh, await lookAt(request, true)))) continue;
      debug('the audit found %j', {
        storyId: request.storyId,
        viewport: request.viewport,
        texts: look.texts !== fresh.texts,
      });
      return request.storyId;
    }
    return undefined;
  }
}
