/** Finds out which pictures Crowdin has already, where the record of uploads does not say. */
import PQueue from 'p-queue';
import type { OutputFolder } from '../../output/folder.ts';
import type { Listener } from '../../shared/listener.ts';
import { looksTheSame } from '../../shared/pictures.ts';
import { count } from '../../shared/words.ts';
import type { Crowdin, RemoteScreenshot } from '../client/api.ts';
import { RequestFailure } from '../client/http.ts';
import type { Wanted } from './wanted.ts';

/** Returns the ids of those with our very pixels. A smaller copy could hide a changed letter, and does not count. */
export async function comparePictures(
  pairs: { wanted: Wanted; remote: RemoteScreenshot }[],
  { crowdin, folder, concurrency }: { crowdin: Crowdin; folder: OutputFolder; concurrency: number },
  listener: Listener,
): Promise<Set<number>> {
  const same = new Set<number>();
  if (pairs.length === 0) return same;
  listener.step(`Comparing ${count(pairs.length, 'picture')} with Crowdin's, as there is no record of the upload`);

  let downloaded = 0;
  let failuresInARow = 0;
  let cause = '';
  const compare = async ({ wanted, remote }: (typeof pairs)[number]): Promise<void> => {
    // A firewall that blocks the pictures' host would otherwise cost a timeout for each.
    if (failuresInARow >= concurrency) return;
    try {
      const theirs = await crowdin.picture(remote);
      downloaded++;
      failuresInARow = 0;
      const ours = folder.readPart(wanted, wanted.frame, 'picture');
      if (ours && (await looksTheSame(ours, theirs))) same.add(remote.id);
    } catch (error) {
      if (!(error instanceof RequestFailure)) throw error;
      if (error.isPassing) failuresInARow++;
      cause = error.message;
    }
  };
  await new PQueue({ concurrency }).addAll(pairs.map((pair) => () => compare(pair)));
  if (downloaded < pairs.length)
    listener.warn(
      `${count(pairs.length - downloaded, 'picture')} could not be downloaded, and will be sent again: ${cause}.`,
    );
  return same;
}
