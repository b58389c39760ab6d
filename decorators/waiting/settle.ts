/** Waits for causes, not for a time: requests, fonts, frames, short timers and changes to the DOM. */
import { withoutSecrets } from '../protocol/index.ts';
import { host } from '../shared/host.ts';
import { native, nextTask, sleep } from '../shared/native.ts';
import { taskScope } from '../shared/scope.ts';
import { activity, REQUEST, watchers } from './activity.ts';
import { stillAnimations } from './animations.ts';
import { clock } from './clock.ts';
import { changes } from './fast-forward.ts';
import { promptFrame } from './frames.ts';
import { timeSilentMocks } from './silent-mocks.ts';

/** A script that animates without end is followed for this long. */
const ANIMATION_LIMIT = 1500;
/** A frame loop that leaves the DOM alone for this many frames draws on a canvas, or nothing. */
const IDLE_FRAMES = 2;
/** A new loop may only be counting down to an animation, as those of charts do. */
const NEW_LOOP_FRAMES = 10;
/** A script or a font that has arrived is prepared off the main thread, where the page cannot watch. */
const GRACE_AFTER_REQUEST = 25;
const POLL = 10;
/** Once a story has used up the timeout, what is pending will stay so. Its further waits are only for a render. */
const TIMEOUT_AFTER_TIMEOUT = 150;
/** The share of the timeout for which a silent mock is awaited. */
const PATIENCE_WITH_MOCKS = 0.1;

export const waits = {
  /** The longest wait for the page to come to rest, in milliseconds. */
  timeout: 0,
  /** A wait for the current frame has timed out. */
  hasTimedOut: false,
  requestsSeen: { finished: 0, answered: 0 },
};

/** `first` says what was pending when a wait first used up its timeout. A mock that never answers does not count. */
export const timeouts = taskScope.state((): { first?: string } => ({}));

/**
 * Returns a warning that says what was still pending, if the wait timed out.
 * @param textOnly Nothing will be measured or photographed, so layout, frames, fonts and images do not matter.
 */
export async function settle({ textOnly = false, atMost = Infinity } = {}): Promise<string | undefined> {
  const { timeout, hasTimedOut } = waits;
  const started = native.now();
  let idleFrames = 0;
  let pending: string[] = [];
  const silenceOfMocks = timeSilentMocks();
  const isLoopAtWork = (age: number): boolean => age < NEW_LOOP_FRAMES || (age < Infinity && idleFrames < IDLE_FRAMES);
  const awaitsFrame = (): boolean => !textOnly && (watchers().awaitsFrame || isLoopAtWork(clock.frames.ageOfLoop));
  clock.resume({ restricted: true });

  const limit = Math.min(timeout, hasTimedOut ? TIMEOUT_AFTER_TIMEOUT : atMost);
  const patience = hasTimedOut ? POLL : timeout * PATIENCE_WITH_MOCKS;
  for (let elapsed = 0; elapsed < limit; elapsed = native.now() - started) {
    const { mutations } = activity;
    const changesBefore = changes();
    pending = ['changes to the page'];
    await nextTask();
    if (changes() !== changesBefore) continue;

    const followsFrames = elapsed < ANIMATION_LIMIT;
    // Reading the animations computes styles, which starts the requests for fonts and backgrounds.
    if (((!textOnly && stillAnimations()) || awaitsFrame()) && followsFrames) {
      watchers().awaitsFrame = false;
      await promptFrame();
      idleFrames = activity.mutations === mutations ? idleFrames + 1 : 0;
      continue;
    }

    if (!textOnly) startLoads();
    await nextTask(); // The browser reports a request once the task that made it has ended.
    const { urls, finished } = await host.pendingRequests();
    const underWay = [...new Set(activity.underWay.values())].filter((work) => work !== REQUEST || urls.length === 0);
    pending = [...urls.map((url) => `the request for ${url}`), ...underWay, ...(textOnly ? [] : pendingLoads())];
    if (silenceOfMocks(pending.length === urls.length ? urls : []) > patience)
      return giveUp(`Captured with this still pending, as its mock does not answer: ${pending.join(', ')}.`);

    const { answered } = activity;
    if (pending.length > 0) await Promise.race([sleep(POLL), ...activity.underWay.keys()]).catch(() => undefined);
    else if (finished - waits.requestsSeen.finished > answered - waits.requestsSeen.answered)
      await sleep(GRACE_AFTER_REQUEST);
    else if (clock.next) clock.fire(clock.next);
    else if ((changes() === changesBefore && !awaitsFrame()) || !followsFrames) return undefined;
    if (pending.length === 0) waits.requestsSeen = { finished, answered };
  }
  const what = pending.join(', ') || 'timers';
  if (limit === timeout) timeouts().first ??= `A wait for ${what} timed out.`;
  return giveUp(`Captured after ${timeout / 1000} s (the settleTimeout setting) with this still pending: ${what}.`);
}

/** After a scroll or a resize, which the page hears of with the next frame. */
export async function letPageReact(): Promise<void> {
  clock.resume({ restricted: true });
  await promptFrame();
  await settle();
}

/** Stops counting the requests so far as a reason to wait: their results are known to be in use. */
export async function forgetRequests(): Promise<void> {
  waits.requestsSeen = { finished: (await host.pendingRequests()).finished, answered: activity.answered };
}

function giveUp(warning: string): string {
  waits.hasTimedOut = true;
  return warning;
}

function startLoads(): void {
  document.documentElement.getBoundingClientRect(); // A font is asked for only once layout needs it.
  for (const image of document.images) if (image.loading === 'lazy') image.loading = 'eager';
}

function pendingLoads(): string[] {
  const pending: string[] = [];
  if (document.fonts.status === 'loading') pending.push('a font');
  for (const image of document.images) {
    if (!image.complete) pending.push(`the image ${withoutSecrets(image.src).slice(0, 100)}`);
  }
  for (const { contentDocument, srcdoc } of document.querySelectorAll('iframe')) {
    if (!contentDocument) continue;
    const notBegun = srcdoc && contentDocument.URL === 'about:blank';
    // A document written by a script and never closed stays "loading" for good.
    const loading = contentDocument.readyState !== 'complete' && contentDocument.URL !== location.href;
    if (notBegun || loading || contentDocument.fonts.status === 'loading') pending.push('a frame');
  }
  return pending;
}
