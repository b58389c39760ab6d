import type { ChildProcessWithoutNullStreams } from 'node:child_process';

const WAITING = 'Watching for changes';

/** Follows a `shoot --watch`. The function that it returns makes an edit, and gives what the next round printed. */
export function roundsOf(child: ChildProcessWithoutNullStreams): (edit?: () => unknown) => Promise<string> {
  let output = '';
  let round = Promise.withResolvers<string>();
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text: Buffer) => (output += String(text)).includes(WAITING) && round.resolve(output));
  child.once('close', () => round.resolve(`It has ended:\n${output}`));
  return (edit) => {
    if (edit) [output, round] = ['', Promise.withResolvers()];
    edit?.();
    return round.promise;
  };
}
