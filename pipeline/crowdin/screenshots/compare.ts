/** Downloads the screenshots of which the record of uploads does not say enough. */
import PQueue from 'p-queue';
import type { OutputFolder } from '../../output/folder.ts';
import type { Listener } from '../../shared/listener.ts';
import { count } from '../../shared/words.ts';
import type { Crowdin } from '../client/api.ts';
import { RequestFailure } from '../client/http.ts';
import { matchPictures, type PictureMatch } from './picture-match.ts';
import type { Pair } from './update.ts';

export interface Download {
  pair: Pair;
  /** Only the very pixels would help, as they could save the upload. */
  needsExactCopy: boolean;
}

/** If none of this many copies is exact, Crowdin hands out no such thing. */
const SAMPLE = 3;

export async function comparePictures(
  downloads: Download[],
  { crowdin, folder, concurrency }: { crowdin: Crowdin; folder: OutputFolder; concurrency: number },
  listener: Listener,
): Promise<Map<Pair, PictureMatch>> {
  const found = new Map<Pair, PictureMatch>();
  if (downloads.length === 0) return found;
  listener.step(`Comparing up to ${count(downloads.length, 'picture')} with Crowdin's`);

  let failuresInARow = 0;
  let cause = '';
  const missed: Pair[] = [];
  const compare = async (pair: Pair): Promise<void> => {
    const { wanted, remote } = pair;
    // A firewall that blocks the pictures' host would otherwise cost a timeout for each.
    if (failuresInARow >= concurrency) return void missed.push(pair);
    try {
      const theirs = await crowdin.picture(remote);
      failuresInARow = 0;
      const ours = folder.readPart(wanted, wanted.frame, 'picture');
      const match = ours && (await matchPictures(ours, theirs, remote));
      if (match) found.set(pair, match);
    } catch (error) {
      if (!(error instanceof RequestFailure)) throw error;
      if (error.isPassing) failuresInARow++;
      cause = error.message;
      missed.push(pair);
    }
  };
  const compareAll = (some: Download[]): Promise<unknown> =>
    new PQueue({ concurrency }).addAll(
      some.map(
        ({ pair }) =>
          () =>
            compare(pair),
      ),
    );

  // A large picture is the likeliest to be stored smaller.
  const areaOf = ({ pair: { wanted } }: Download): number => wanted.size.width * wanted.size.height;
  const inOrder = downloads.toSorted((a, b) => areaOf(a) - areaOf(b));
  await compareAll(inOrder.slice(0, SAMPLE));
  const mayBeExact = found.size === 0 || [...found.values()].some(({ isExact }) => isExact);
  await compareAll(inOrder.slice(SAMPLE).filter(({ needsExactCopy }) => mayBeExact || !needsExactCopy));
  if (missed.length > 0)
    listener.warn(`${count(missed.length, 'picture')} could not be downloaded, and may be sent again: ${cause}.`);
  return found;
}
