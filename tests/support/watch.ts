import type { ChildProcessWithoutNullStreams } from 'node:child_process';

const WAITING = 'Watching for changes';

/** Follows a `shoot --watch`. The function that it returns makes an edit, and gives what the next round printed. */
export function roundsOf(child: ChildProcessWithoutNullStreams): (edit?: () => unknown) => Promise<string> {
  let output = '';
  let round = Promise.withResolvers<string>();
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text: Buffer) => (output += String(text)));
  // An error that was printed just before may still be in the other pipe.
  child.stdout.on(
    'data',
    (text: Buffer) => String(text).includes(WAITING) && setTimeout(() => round.resolve(output), 20),
  );
  child.once('close', () => round.resolve(`It has ended:\n${output}`));
  return (edit) => {
    if (edit) [output, round] = ['', Promise.withResolvers()];
    edit?.();
    return round.promise;
  };
}
