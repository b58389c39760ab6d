/**
 * The page's time. It moves only when a timer or an animation frame fires, so a story reads the same
 * dates on a fast machine as on a slow one, and a timer that is all we wait for can be fired early.
 */
import { AnimationFrames } from './animation-frames.ts';
import { replaceDate } from './date.ts';
import { native } from '../shared/native.ts';

export interface Timer {
  id: number;
  run: () => void;
  delay: number;
  due: number;
  repeats: boolean;
  /** The native timeout, or undefined once that has fired and the timer is being held back. */
  handle: number | undefined;
  /** The number of the story that set it, or 0 outside any story. */
  story: number;
  /** It is long, and a promise waits for it. */
  isAwaited: boolean;
}

/** A timer this long belongs to a clock or takes a toast away. A shorter one probably brings content. */
const LONG_DELAY = 1000;
/** Short timers that set one another, as polling does, are followed for this long. */
const HORIZON = 2000;
const FRAME = 16;
const MIN_INTERVAL = 4;
/** After this many reads in one story, reading the time moves it, so that a busy wait ends. */
const BUSY_READS = 50_000;

class Clock {
  /** Counts the timers and frames that have fired. */
  fired = 0;
  /** A timer that an earlier story left behind has fired since the page was last cleaned. */
  disturbed = false;
  /** Counts what fires between two stories and may belong to an ended one: its timers, and any frame. */
  firedForEarlierStories = 0;
  latestTimer = 0;
  /** No timer fires any more in this page, whatever waits for it. Frames go on. */
  isFrozen = false;
  /** While set, timeouts of up to this length fire at once and longer ones never. */
  skipUpTo: number | undefined;
  readonly frames = new AnimationFrames((isNewFrame) => {
    if (isNewFrame) this.now += FRAME;
    if (this.story === 0) this.firedForEarlierStories++;
  });

  private now = 0;
  private reads = 0;
  private story = 0;
  private storyCount = 0;
  private allows: (timer: Timer) => boolean = () => true;
  private readonly timers = new Map<number, Timer>();
  private onNewTimer: ((timer: Timer) => unknown) | undefined;

  install(startTime: number | null): void {
    const clear = (id?: number): void => {
      native.clearTimeout(this.timers.get(Number(id))?.handle ?? id);
      this.timers.delete(Number(id));
    };
    Object.assign(window, {
      setTimeout: (handler: TimerHandler, delay?: number, ...args: unknown[]) => this.add(handler, delay, args, false),
      setInterval: (handler: TimerHandler, delay?: number, ...args: unknown[]) => this.add(handler, delay, args, true),
      clearTimeout: clear,
      clearInterval: clear,
      requestIdleCallback: (callback: IdleRequestCallback) =>
        this.add(callback, 0, [{ didTimeout: false, timeRemaining: () => 50 }], false),
      cancelIdleCallback: clear,
    });
    this.frames.install();
    if (startTime !== null) replaceDate(() => startTime + this.read());
  }

  /** Puts the time back to the start. Timers set from here on belong to the new story. */
  beginStory(): void {
    this.rewind();
    this.story = ++this.storyCount;
  }

  /**
   * A fresh page would not have the story's long timeouts, so they never fire. Returns whether a promise waits for
   * one. Other timers may serve the next story.
   */
  endStory(): boolean {
    const long = this.timeouts(0, Infinity).filter(({ delay }) => delay >= LONG_DELAY);
    for (const { id, handle } of long) {
      native.clearTimeout(handle);
      this.timers.delete(id);
    }
    this.story = 0;
    this.rewind();
    return long.some(({ isAwaited }) => isAwaited);
  }

  /** Lets only short timers fire, and only up to the horizon. */
  restrict(): void {
    // Rounded, because an interval fires more often during a slow render than during a quick one.
    const horizon = Math.round(this.now / LONG_DELAY) * LONG_DELAY + HORIZON;
    this.allows = ({ delay, due, story }) => delay < LONG_DELAY && due <= horizon && story === this.story;
  }

  /** Holds back every timer and frame, so that the page stays as it is measured and photographed. */
  stop(): void {
    this.allows = () => false;
    this.frames.hold();
  }

  /** Lets time run, and fires what was held back and may fire now. */
  resume({ restricted = false } = {}): void {
    if (restricted) this.restrict();
    else this.allows = () => true;
    for (const timer of this.timers.values()) {
      if (timer.handle === undefined && this.mayFire(timer)) this.arm(timer, 0);
    }
    this.frames.release();
  }

  /** Of the timers that may fire, the first that is due. */
  get next(): Timer | undefined {
    let next: Timer | undefined;
    for (const timer of this.timers.values()) {
      if (this.mayFire(timer) && (!next || timer.due < next.due)) next = timer;
    }
    return next;
  }

  /** It need not be due. */
  fire(timer: Timer): void {
    native.clearTimeout(timer.handle);
    if (timer.story === this.story) this.now = Math.max(this.now, timer.due);
    else if (timer.story !== 0) this.disturbed = true;
    if (timer.story !== 0 && this.story === 0) this.firedForEarlierStories++;
    this.fired++;
    if (timer.repeats) {
      timer.due += timer.delay;
      this.arm(timer, timer.delay);
    } else this.timers.delete(timer.id);
    try {
      timer.run();
    } catch (error) {
      reportError(error);
    }
  }

  /** Fires it now. The story's other timers come that much earlier too, so that a later one cannot overtake them. */
  skipTo(timer: Timer): void {
    for (const other of this.timers.values()) {
      if (other.story !== this.story || other.handle === undefined) continue;
      native.clearTimeout(other.handle);
      this.arm(other, other.due - timer.due);
    }
    this.fire(timer);
  }

  /** Resolves once the story has a timeout of at most this length that may fire. */
  untilTimeoutOf(maxDelay: number): Promise<void> {
    const isWanted = (timer: Timer): boolean =>
      timer.delay <= maxDelay && !timer.repeats && timer.story === this.story && this.mayFire(timer);
    return new Promise((resolve) => {
      this.onNewTimer = (timer) => isWanted(timer) && resolve();
      this.timers.forEach(this.onNewTimer);
    });
  }

  /** The story's timeouts that were set after the timer `since`, in the order in which they are due. */
  timeouts(since: number, maxDelay: number): Timer[] {
    return [...this.timers.values()]
      .filter(({ id, delay, repeats, story }) => id > since && delay <= maxDelay && !repeats && story === this.story)
      .sort((a, b) => a.due - b.due);
  }

  /** Whether it has neither ended nor been cleared. */
  isSet({ id }: Timer): boolean {
    return this.timers.has(id);
  }

  /** Returns whether there were any. One may clear another. */
  fireAll(timers: Timer[]): boolean {
    for (const timer of timers) if (this.isSet(timer)) this.fire(timer);
    return timers.length > 0;
  }

  private mayFire(timer: Timer): boolean {
    return !this.isFrozen && this.allows(timer);
  }

  private rewind(): void {
    for (const timer of this.timers.values()) timer.due -= this.now;
    this.now = this.reads = 0;
  }

  private read(): number {
    if (++this.reads > BUSY_READS) this.now += 0.01;
    return Math.floor(this.now);
  }

  private add(handler: TimerHandler, wanted: number | undefined, args: unknown[], repeats: boolean): number {
    if (typeof handler === 'string') return native.setTimeout(handler, wanted);
    const run = (): void => void Reflect.apply(handler, window, args);
    const delay = Math.max(Number(wanted) || 0, repeats ? MIN_INTERVAL : 0);
    if (this.skipUpTo !== undefined) {
      if (delay <= this.skipUpTo) queueMicrotask(run);
      return 0;
    }
    const { story, now } = this;
    const isAwaited = delay >= LONG_DELAY && isInPromiseExecutor();
    const timer: Timer = { id: 0, run, delay, due: now + delay, repeats, handle: undefined, story, isAwaited };
    this.latestTimer = timer.id = this.arm(timer, delay);
    this.timers.set(timer.id, timer);
    this.onNewTimer?.(timer);
    return timer.id;
  }

  private arm(timer: Timer, delay: number): number {
    timer.handle = native.setTimeout(() => {
      timer.handle = undefined;
      if (this.mayFire(timer)) this.fire(timer);
    }, delay);
    return timer.handle;
  }
}

const isInPromiseExecutor = (): boolean => String(new Error().stack).includes('at new Promise');

export const clock = new Clock();
