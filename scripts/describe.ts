import path from 'node:path';
import { describe } from '../pipeline/describe.ts';
import { count } from '../pipeline/shared/words.ts';
import { EXIT, type Context, type Outcome } from './command.ts';

export async function run({
  args: [file = ''],
  flags,
  settings,
  terminal,
}: Context<{ overwrite?: boolean }>): Promise<Outcome> {
  const result = await describe(settings, path.resolve(file), flags.overwrite ?? false, terminal);
  terminal.say([
    `Described ${count(result.filled, 'string')}; ${result.kept} kept their description, and no story showed ${result.unseen}.`,
  ]);
  return { result, exitCode: EXIT.done };
}
