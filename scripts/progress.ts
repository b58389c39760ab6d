/** Shows on stderr that a run is alive: a bar on a terminal, and a line now and then in a log. */
import { SingleBar } from 'cli-progress';

/** In milliseconds: the longest silence, and in a log the shortest. */
const PAUSE = 15_000;
/** So few items get a line each. */
const FEW = 20;

function duration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}

export class Progress {
  private bar: SingleBar | undefined;
  private silence: NodeJS.Timeout | undefined;
  private description = '';
  private started = 0;
  private lastLine = 0;

  constructor(
    private readonly stream: NodeJS.WriteStream,
    private readonly hasBar: boolean,
  ) {}

  step(description: string): void {
    this.stop();
    this.description = description;
    this.started = Date.now();
    this.print(`${description}…`);
  }

  advance(done: number, total: number, detail: string): void {
    if (this.hasBar) this.draw(done, total, detail);
    else if (total <= FEW || done === 1 || done === total) this.print(`[${done}/${total}] ${detail}`);
    else if (Date.now() - this.lastLine >= PAUSE / 2) {
      const left = ((Date.now() - this.started) * (total - done)) / done;
      this.print(`[${done}/${total}] about ${duration(left)} left; ${detail}`);
    }
    if (done === total) this.stop();
  }

  stop(): void {
    clearTimeout(this.silence);
    this.bar?.stop();
    this.bar = undefined;
  }

  private print(line: string): void {
    this.stream.write(`${line}\n`);
    this.lastLine = Date.now();
    clearTimeout(this.silence);
    const remind = (): void => this.print(`${this.description}, for ${duration(Date.now() - this.started)} now…`);
    this.silence = setTimeout(remind, PAUSE).unref();
  }

  private draw(done: number, total: number, detail: string): void {
    clearTimeout(this.silence);
    if (!this.bar) {
      this.bar = new SingleBar({
        stream: this.stream,
        // A format string would take braces in a story's name for its own.
        format: ({ barsize = 0 }, { value, progress, eta }, payload: { detail?: string }) => {
          const bar = '█'.repeat(Math.round(progress * barsize)).padEnd(barsize, '░');
          const left = Number.isFinite(eta) && eta > 0 ? `, ${duration(1000 * eta)} left` : '';
          return `${bar} ${value}/${total}${left}  ${payload.detail ?? ''}`.slice(0, (this.stream.columns || 80) - 1);
        },
        barsize: 20,
        etaBuffer: 50,
        clearOnComplete: true,
        linewrap: true,
      });
      this.bar.start(total, 0);
    }
    this.bar.update(done, { detail });
  }
}
