/** All printing. Results go to stdout. Progress and warnings go to stderr, so that `--json` stays clean. */
import { SingleBar } from 'cli-progress';
import picocolors from 'picocolors';
import { UserError } from '../pipeline/shared/errors.ts';
import type { Listener } from '../pipeline/shared/listener.ts';
import { some } from '../pipeline/shared/words.ts';

export const colors = picocolors.createColors(Boolean(process.stdout.isTTY) && picocolors.isColorSupported);

/** Control and direction codes in a key or a name must not steer the terminal. */
const CONTROL = /[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069]/gu;
const escapeCode = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Users' text as one harmless line. A CI runner would take a line that begins with `::` for a command. */
export const plain = (text: string): string => text.replace(CONTROL, escapeCode).replace(/\s*\n\s*/g, ' ');

const MAX_WARNINGS = 40;

export class Terminal implements Listener {
  private bar: SingleBar | undefined;
  private readonly warnings = new Map<string, Set<string>>();

  constructor(private readonly isJson: boolean) {}

  readonly step = (description: string): void => {
    this.stopBar();
    process.stderr.write(`${plain(description)}…\n`);
  };

  readonly progress = (done: number, total: number, detail: string): void => {
    if (!process.stderr.isTTY || process.env.CI)
      return void process.stderr.write(`[${done}/${total}] ${plain(detail)}\n`);
    if (!this.bar) {
      const format = '{bar} {value}/{total}, {eta_formatted} left';
      this.bar = new SingleBar({
        format,
        barsize: 30,
        etaBuffer: 50,
        clearOnComplete: true,
        linewrap: true,
        barCompleteChar: '█',
        barIncompleteChar: '░',
      });
      this.bar.start(total, 0);
    }
    this.bar.update(done);
    if (done === total) this.stopBar();
  };

  readonly warn = (warning: string, storyId?: string): void => {
    const stories = this.warnings.get(warning) ?? new Set();
    this.warnings.set(warning, storyId ? stories.add(storyId) : stories);
  };

  /** Prints lines for people, which under `--json` move to stderr. Users' text in them has been through `plain`. */
  say(lines: string[]): void {
    this.flush();
    (this.isJson ? process.stderr : process.stdout).write(lines.map((line) => `${line}\n`).join(''));
  }

  /** Prints the one object of `--json`. */
  data(result: object): void {
    this.flush();
    if (this.isJson) process.stdout.write(`${JSON.stringify(result, null, 2).replace(CONTROL, escapeCode)}\n`);
  }

  /** An expected failure shows its cause and its fix. Anything else is a bug, and keeps its stack. */
  fail(error: unknown): { message: string; fix: string } {
    this.flush();
    const isExpected = error instanceof UserError;
    const message = isExpected
      ? error.message
      : error instanceof Error
        ? (error.stack ?? error.message)
        : String(error);
    const fix = isExpected ? error.fix : 'This is a bug in story-context. Please report it with the lines above.';
    process.stderr.write(
      `${colors.red('Error:')} ${message.replace(CONTROL, escapeCode).replaceAll('\n', '\n│ ')}\n${colors.bold('Fix:')} ${plain(fix)}\n`,
    );
    return { message, fix };
  }

  private flush(): void {
    this.stopBar();
    const lines = [...this.warnings].map(([warning, stories]) =>
      stories.size > 0 ? `${some([...stories].sort())}: ${warning}` : warning,
    );
    const rest =
      lines.length > MAX_WARNINGS ? [`and ${lines.length - MAX_WARNINGS} more, most of which the report lists.`] : [];
    for (const line of [...lines.slice(0, MAX_WARNINGS), ...rest])
      process.stderr.write(`${colors.yellow('Warning:')} ${plain(line)}\n`);
    this.warnings.clear();
  }

  private stopBar(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}
