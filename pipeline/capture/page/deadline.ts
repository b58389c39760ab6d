/** A time limit for one piece of work, which can be paused or ended early. */
export class Deadline {
  hasPassed = false;
  private readonly ended = Promise.withResolvers<never>();
  private timer: NodeJS.Timeout | undefined;
  private startedAt = 0;

  constructor(
    private timeLeft: number,
    private readonly reason: () => string,
  ) {
    this.ended.promise.catch(() => undefined); // It may be aborted when the work is long done.
  }

  race<T>(work: Promise<T>): Promise<T> {
    this.start();
    return Promise.race([this.ended.promise, work]).finally(() => this.stop());
  }

  pauseFor<T>(work: Promise<T>): Promise<T> {
    this.stop();
    return work.finally(() => this.start());
  }

  abort(error: Error): void {
    this.ended.reject(error);
  }

  private start(): void {
    this.startedAt = performance.now();
    this.timer = setTimeout(() => {
      this.hasPassed = true;
      this.abort(new Error(this.reason()));
    }, this.timeLeft).unref();
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.timeLeft -= performance.now() - this.startedAt;
  }
}
