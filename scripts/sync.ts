import { UserError } from '../pipeline/shared/errors.ts';
import type { ShootOptions } from '../pipeline/shoot.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { exclusively } from './lock.ts';
import { shootAndSummarize } from './shoot.ts';
import { destinationOf, uploadAndSummarize, type UploadFlags } from './upload.ts';

export async function run(context: Context<ShootOptions & UploadFlags>): Promise<Outcome> {
  const destination = await destinationOf(context);
  return exclusively(context, async () => {
    const shot = await shootAndSummarize(destination.project, context);
    try {
      const uploaded = await uploadAndSummarize(destination, context);
      return { result: { shoot: shot.result, upload: uploaded.result }, exitCode: shot.exitCode || uploaded.exitCode };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { result: { shoot: shot.result, error: context.terminal.fail(error) }, exitCode: EXIT.couldNotRun };
    }
  });
}
