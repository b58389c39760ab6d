import { native } from '../shared/native.ts';

/** Stands in for `requestAnimationFrame`. It tells how long a loop has run, and can hold its callbacks back. */
export class AnimationFrames {
  /** For each frame that is asked for, how many in a row have led to it. */
  private readonly ages = new Map<number, number>();
  private inRow = 0;
  private held: (() => void)[] | undefined;
  private lastTime = 0;

  /** @param beforeCallback Is told whether the callback is the first of its frame. */
  constructor(private readonly beforeCallback: (isNewFrame: boolean) => void) {}

  /** For how many frames the youngest loop has run. Infinity if no frame is asked for. */
  get ageOfLoop(): number {
    return Math.min(...this.ages.values());
  }

  install(): void {
    const cancel = cancelAnimationFrame.bind(window);
    window.requestAnimationFrame = (callback) => this.request(callback);
    window.cancelAnimationFrame = (id) => {
      this.ages.delete(id);
      cancel(id);
    };
  }

  hold(): void {
    this.held ??= [];
  }

  release(): void {
    for (const onFrame of this.held ?? []) native.requestAnimationFrame(onFrame);
    this.held = undefined;
  }

  private request(callback: FrameRequestCallback): number {
    const age = this.inRow;
    const onFrame = (time = native.now()): void => {
      if (this.held) return void this.held.push(onFrame);
      if (!this.ages.delete(id)) return;
      this.beforeCallback(time !== this.lastTime);
      this.lastTime = time;
      this.inRow = age + 1;
      try {
        callback(time);
      } finally {
        this.inRow = 0;
      }
    };
    const id = native.requestAnimationFrame(onFrame);
    this.ages.set(id, age);
    return id;
  }
}
