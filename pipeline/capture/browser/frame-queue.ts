import PQueue from 'p-queue';

/** The frames of all of a browser's pages, one at a time: two at once would crash it. */
export class FrameQueue {
  private readonly queue = new PQueue({ concurrency: 1 });
  private lastSucceeded = true;

  /** If a story has just failed, drawing on demand may be to blame. */
  get isStuck(): boolean {
    return !this.lastSucceeded;
  }

  add<T>(frame: () => Promise<T>): Promise<T> {
    return this.queue.add(async () => {
      this.lastSucceeded = false;
      const result = await frame();
      this.lastSucceeded = true;
      return result;
    });
  }
}
