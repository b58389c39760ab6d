import { allRoots } from '../text/dom.ts';

/** Jumps each animation to its end, and holds endless ones at their start. Returns whether any ran. */
export function stillAnimations(): boolean {
  let stilled = false;
  for (const root of allRoots()) {
    for (const animation of root.getAnimations()) {
      if (animation.playState !== 'running' || animation.timeline?.constructor.name !== 'DocumentTimeline') continue;
      stilled = true;
      if (animation.playbackRate !== 0 && Number.isFinite(animation.effect?.getComputedTiming().endTime)) {
        animation.finish();
      } else {
        animation.pause();
        animation.currentTime = 0;
      }
    }
    for (const video of root.querySelectorAll('video')) {
      if (video.paused) continue;
      video.pause();
      video.currentTime = 0;
    }
    for (const smil of root.querySelectorAll<SVGElement>('animate, animateTransform, animateMotion')) {
      smil.ownerSVGElement?.pauseAnimations();
      smil.ownerSVGElement?.setCurrentTime(0);
    }
  }
  return stilled;
}

/** A caret blinks, so it would be in one picture and not in the next. */
export function withoutCaret<T>(photograph: () => Promise<T>): Promise<T> {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  if (!focused || focused === document.body) return photograph();
  const hidden = focused.animate({ caretColor: ['transparent', 'transparent'] }, { fill: 'forwards' });
  return photograph().finally(() => hidden.cancel());
}
