/** The other Storybooks of a repository, whose records of uploads show which screenshots are theirs. */
import path from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { OutputFolder } from '../../output/folder.ts';
import { readLast } from '../../output/history.ts';
import { safeName } from '../../output/names.ts';
import { memoized } from '../../shared/collections.ts';
import { repositoryOf } from '../../shared/git.ts';
import type { RemoteScreenshot } from '../client/api.ts';
import type { Naming } from './names.ts';
import { UploadLog } from './upload-log.ts';

const MAX_DEPTH = 8;

/** The repository is searched only once the test is used, which an ordinary run does not. */
export function neighboursTest(
  root: string,
  own: OutputFolder,
  log: UploadLog,
  naming: Naming,
): (screenshot: RemoteScreenshot) => boolean {
  const neighbours = memoized((top) => {
    const options = { cwd: top, absolute: true, deep: MAX_DEPTH, followSymbolicLinks: false };
    const logs = globSync(`**/_records/uploads/${escapePath(log.name)}`, { ...options, ignore: '**/node_modules/**' });
    return logs
      .map((file) => new OutputFolder(path.resolve(file, '../../..')))
      .map((folder) => ({ folder, log: new UploadLog(folder, log.name) }));
  });
  const originsIn = memoized(storyOrigins);

  return (screenshot) => {
    const story = naming.parse(screenshot.name)?.story ?? '';
    return neighbours(repositoryOf(root) ?? root).some((other) => {
      if (!other.log.entryOf(screenshot)) return false;
      // A copy of our own output folder has the story from the same place.
      const [ours, theirs] = [own, other.folder].map((folder) => originsIn(folder).get(story));
      return ours !== undefined && theirs !== undefined && ours !== theirs;
    });
  };
}

/** For each story, its Storybook's configuration folder and its file. */
function storyOrigins(folder: OutputFolder): Map<string, string> {
  const configDir = readLast(folder, 'shoot')?.configDir;
  const stories = configDir === undefined ? [] : (folder.readStoryList()?.stories ?? []);
  return new Map(stories.map(({ id, file }) => [safeName(id), `${configDir} ${file}`]));
}
