import {
  loadDestination,
  upload,
  type Destination,
  type UploadOptions,
  type UploadResult,
} from '../pipeline/crowdin/upload.ts';
import { OutputFolder, requireCaptures } from '../pipeline/output/folder.ts';
import { count, some } from '../pipeline/shared/words.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { refreshGallery } from './gallery.ts';
import { exclusively } from './lock.ts';
import { colors, plain } from './terminal.ts';

const MAX_UNMATCHED = 20;

export async function run(context: Context<UploadOptions>): Promise<Outcome> {
  const destination = await loadDestination(context.settings, context.terminal.warn);
  requireCaptures(new OutputFolder(context.settings.out));
  return exclusively(context, () => {
    const uploading = uploadAndSummarize(destination, context);
    if (context.flags.dryRun) return uploading;
    // An upload that stops halfway has changed Crowdin too.
    return uploading.finally(() => context.terminal.say(refreshGallery(destination.project, context.terminal)));
  });
}

export async function uploadAndSummarize(
  destination: Destination,
  { flags, terminal }: Context<UploadOptions>,
): Promise<Outcome> {
  const { savings, ...result } = await upload(destination, flags, terminal);
  const { created, updated, unchanged, deleted, unmatched, failed, withheld, leftAlone, dryRun } = result;
  terminal.say([
    ...(dryRun ? planOf(result) : []),
    ...unmatched
      .slice(0, MAX_UNMATCHED)
      .map(({ namespace, key, reason }) => `${colors.yellow('Unmatched:')} ${plain(`${namespace}:${key}: ${reason}`)}`),
    ...(unmatched.length > MAX_UNMATCHED ? [`and ${unmatched.length - MAX_UNMATCHED} more, which --json lists.`] : []),
    ...linesOn(leftAlone),
    ...failed.map(({ name, reason }) => `${colors.red('Failed:')} ${plain(`${name}: ${reason}`)}`),
    ...(withheld.length > 0 ? [`${count(withheld.length, 'change')} held back.`] : []),
    ...adviceOn(savings),
    `${dryRun ? 'Dry run, nothing written. Would have' : 'Screenshots in Crowdin:'} ${created.length} created, ${updated.length} updated, ` +
      `${deleted.length} deleted, ${unchanged.length} unchanged${leftAlone.length > 0 ? `, ${leftAlone.length} left alone` : ''}; ${count(unmatched.length, 'key')} unmatched.`,
  ]);
  return { result, exitCode: failed.length + withheld.length > 0 ? EXIT.failed : EXIT.done };
}

/** Two lines for each reason. */
const linesOn = (leftAlone: UploadResult['leftAlone']): string[] =>
  [...Map.groupBy(leftAlone, ({ reason }) => reason)].flatMap(([reason, own]) => [
    `${colors.yellow('Left alone:')} ${plain(reason)}.`,
    `  ${plain(some(own.map(({ name }) => name)))}`,
  ]);

function adviceOn([all, ...limited]: UploadResult['savings']): string[] {
  const fewer = limited.filter(({ screenshots }) => all && screenshots < all.screenshots);
  if (!all || fewer.length === 0) return [];
  const choices = fewer.map(
    ({ limit, screenshots }) => `${screenshots.toLocaleString('en-US')} at a limit of ${limit}`,
  );
  return [
    `The setting crowdin.maxScreenshotsPerString would cut ${count(all.screenshots, 'screenshot')} to ${choices.join(', or ')}. No string would lose its box.`,
  ];
}

function planOf({ created, updated, deleted, withheld }: Omit<UploadResult, 'savings'>): string[] {
  const actions = Object.entries({ create: created, update: updated, delete: deleted, 'held back:': withheld });
  return actions.flatMap(([action, names]) => names.map((name) => `${action} ${plain(name)}`));
}
