import path from 'node:path';
import {
  loadDestination,
  upload,
  type Destination,
  type UploadOptions,
  type UploadResult,
} from '../pipeline/crowdin/upload.ts';
import { OutputFolder, requireCaptures } from '../pipeline/output/folder.ts';
import { count } from '../pipeline/shared/words.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { exclusively } from './lock.ts';
import { colors, plain } from './terminal.ts';

export type UploadFlags = UploadOptions & { identity?: string };

const MAX_UNMATCHED = 20;

export function destinationOf({ settings, flags }: Context<UploadFlags>): Promise<Destination> {
  return loadDestination(settings, flags.identity && path.resolve(flags.identity));
}

export async function run(context: Context<UploadFlags>): Promise<Outcome> {
  const destination = await destinationOf(context);
  requireCaptures(new OutputFolder(context.settings.out));
  return exclusively(context, () => uploadAndSummarize(destination, context));
}

export async function uploadAndSummarize(
  destination: Destination,
  { flags, terminal }: Context<UploadFlags>,
): Promise<Outcome> {
  const result = await upload(destination, flags, terminal);
  const { created, updated, unchanged, deleted, unmatched, failed, withheld, dryRun } = result;
  terminal.say([
    ...(dryRun ? planOf(result) : []),
    ...unmatched
      .slice(0, MAX_UNMATCHED)
      .map(({ namespace, key, reason }) => `${colors.yellow('Unmatched:')} ${plain(`${namespace}:${key}: ${reason}`)}`),
    ...(unmatched.length > MAX_UNMATCHED ? [`and ${unmatched.length - MAX_UNMATCHED} more, which --json lists.`] : []),
    ...failed.map(({ name, reason }) => `${colors.red('Failed:')} ${plain(`${name}: ${reason}`)}`),
    ...(withheld.length > 0 ? [`${count(withheld.length, 'deletion')} held back.`] : []),
    `${dryRun ? 'Dry run, nothing written. Would have' : 'Screenshots in Crowdin:'} ${created.length} created, ${updated.length} updated, ` +
      `${deleted.length} deleted, ${unchanged.length} unchanged; ${count(unmatched.length, 'key')} unmatched.`,
  ]);
  return { result, exitCode: failed.length + withheld.length > 0 ? EXIT.failed : EXIT.done };
}

function planOf({ created, updated, deleted, withheld }: UploadResult): string[] {
  const actions = Object.entries({ create: created, update: updated, delete: deleted, 'delete (held back)': withheld });
  return actions.flatMap(([action, names]) => names.map((name) => `${action} ${plain(name)}`));
}
