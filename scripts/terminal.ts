/** All printing. Results go to stdout. Progress and warnings go to stderr, so that `--json` stays clean. */
import picocolors from 'picocolors';
import { hasCode, messageOf, UserError } from '../pipeline/shared/errors.ts';
import type { Listener } from '../pipeline/shared/listener.ts';
import { Progress } from './progress.ts';
import { linesOf, type Warning } from './warnings.ts';

export const colors = picocolors.createColors(Boolean(process.stdout.isTTY) && picocolors.isColorSupported);

/** Control and direction codes in a key or a name must not steer the terminal. */
const CONTROL = /[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069]/gu;
const escapeCode = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Users' text as one harmless line. A CI runner would take a line that begins with `::` for a command. */
export const plain = (text: string): string => text.replace(CONTROL, escapeCode).replace(/\s*\n\s*/g, ' ');

export class Terminal implements Listener {
  private readonly meter = new Progress(process.stderr, Boolean(process.stderr.isTTY) && !process.env.CI);
  /** Those that are yet to be printed, with their stories. */
  private readonly warnings = new Map<string, { kind: string; stories: Set<string> }>();
  private readonly printed: Omit<Warning, 'kind'>[] = [];

  constructor(private readonly isJson: boolean) {}

  readonly step = (description: string): void => this.meter.step(plain(description));

  readonly progress = (done: number, total: number, detail: string): void =>
    this.meter.advance(done, total, plain(detail));

  readonly warn: Listener['warn'] = (message, { storyId, kind = message } = {}) => {
    const { stories } = this.warnings.get(message) ?? { stories: new Set<string>() };
    this.warnings.set(message, { kind, stories: storyId ? stories.add(storyId) : stories });
  };

  /** Prints lines for people, which under `--json` move to stderr. Users' text in them has been through `plain`. */
  say(lines: string[]): void {
    this.flush();
    (this.isJson ? process.stderr : process.stdout).write(lines.map((line) => `${line}\n`).join(''));
  }

  /** Prints the one object of `--json`. */
  data(result: object): void {
    this.flush();
    const whole = this.printed.length > 0 ? { ...result, warnings: this.printed } : result;
    if (this.isJson) process.stdout.write(`${JSON.stringify(whole, null, 2).replace(CONTROL, escapeCode)}\n`);
  }

  fail(error: unknown): { message: string; fix: string } {
    this.flush();
    const { message, fix } = explain(error);
    process.stderr.write(
      `${colors.red('Error:')} ${message.replace(CONTROL, escapeCode).replaceAll('\n', '\n│ ')}\n${colors.bold('Fix:')} ${plain(fix)}\n`,
    );
    return { message, fix };
  }

  private flush(): void {
    this.meter.stop();
    // The error about a Node that is too old comes through here, and that Node lacks what groups the warnings.
    if (this.warnings.size === 0) return;
    const warnings = [...this.warnings].map(([message, { kind, stories }]) => ({
      message,
      kind,
      stories: [...stories].sort(),
    }));
    for (const line of linesOf(warnings)) process.stderr.write(`${colors.yellow('Warning:')} ${plain(line)}\n`);
    this.printed.push(...warnings.map(({ message, stories }) => ({ message, stories })));
    this.warnings.clear();
  }
}

/** An expected failure has a cause and a fix. Anything else is a bug, and keeps its stack. */
function explain(error: unknown): { message: string; fix: string } {
  if (error instanceof UserError) return error;
  if (hasCode(error, 'ENOSPC', 'EDQUOT', 'EACCES', 'EPERM', 'EROFS'))
    return { message: messageOf(error), fix: 'Check that the disk has room, and that you may use this path.' };
  const message = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return { message, fix: 'This is a bug in story-context. Please report it with the lines above.' };
}
