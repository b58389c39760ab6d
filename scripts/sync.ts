import { loadDestination, type UploadOptions } from '../pipeline/crowdin/upload.ts';
import { UserError } from '../pipeline/shared/errors.ts';
import type { ShootOptions } from '../pipeline/shoot.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { withGallery } from './gallery.ts';
import { exclusively } from './lock.ts';
import { shootAndSummarize } from './shoot.ts';
import { uploadAndSummarize } from './upload.ts';

export async function run(context: Context<ShootOptions & UploadOptions>): Promise<Outcome> {
  const destination = await loadDestination(context.settings, context.terminal.warn);
  const shootThenUpload = async (): Promise<Outcome> => {
    const { flags } = context;
    const startedAt = new Date().toISOString();
    const shot = await shootAndSummarize(destination.project, context);
    const shoot = { startedAt, stories: flags.story && shot.stories };
    try {
      const uploaded = await uploadAndSummarize(destination, { ...context, flags: { ...flags, shoot } });
      return { result: { shoot: shot.result, upload: uploaded.result }, exitCode: shot.exitCode || uploaded.exitCode };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { result: { shoot: shot.result, error: context.terminal.fail(error) }, exitCode: EXIT.couldNotRun };
    }
  };
  return exclusively(context, () => withGallery(destination.project, context.terminal, shootThenUpload()));
}
