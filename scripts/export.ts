import path from 'node:path';
import { exportStrings } from '../pipeline/export.ts';
import { OutputFolder, requireCaptures } from '../pipeline/output/folder.ts';
import { displayPath } from '../pipeline/shared/files.ts';
import { count } from '../pipeline/shared/words.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { exclusively } from './lock.ts';
import { plain } from './terminal.ts';

export async function run(context: Context<object>): Promise<Outcome> {
  const { args, settings, terminal } = context;
  const folder = path.resolve(args[0] ?? '');
  requireCaptures(new OutputFolder(settings.out));
  const result = await exclusively(context, () => exportStrings(settings, folder, terminal));
  const { strings, withPicture, written, removed } = result;
  terminal.say([
    `Exported ${count(strings, 'string')} to ${plain(displayPath(folder))}, ${withPicture} with a picture.`,
    `Wrote ${count(written.length, 'file')} and removed ${removed.length}.`,
  ]);
  return { result, exitCode: EXIT.done };
}
