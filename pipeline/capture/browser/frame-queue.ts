/** The frames of all of a browser's pages, one at a time: two at once would crash it. */
export class FrameQueue {
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private lastFailed = false;

  /** If a story has just failed, the stepping may be to blame. */
  get isStuck(): boolean {
    return this.waiting > 0 || this.lastFailed;
  }

  add<T>(frame: () => Promise<T>): Promise<T> {
    this.waiting++;
    const result = this.last.then(frame);
    const end = (failed: boolean): void => {
      this.waiting--;
      this.lastFailed = failed;
    };
    this.last = result.then(
      () => end(false),
      () => end(true),
    );
    return result;
  }
}
