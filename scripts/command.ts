import type { Overrides } from '../pipeline/config/load.ts';
import type { Settings } from '../pipeline/config/schema.ts';
import type { Terminal } from './terminal.ts';

export const EXIT = { done: 0, failed: 1, couldNotRun: 2 } as const;

export interface CommonFlags extends Overrides {
  json?: boolean;
}

export interface Context<Flags> {
  flags: Flags;
  args: string[];
  settings: Settings;
  terminal: Terminal;
}

export interface Outcome {
  /** What `--json` prints. */
  result: object;
  exitCode: (typeof EXIT)[keyof typeof EXIT];
}
