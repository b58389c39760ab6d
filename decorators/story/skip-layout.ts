/**
 * Of a story that mounts with marks we need only the text, so the browser is spared its layout and painting.
 * Code that measures still gets answers. Observers and focus would not work, so they bring the layout back.
 */
import { spyOn } from '../spy.ts';

let hiding: Animation | undefined;

export function watchForLayoutNeeds(): void {
  spyOn(ResizeObserver.prototype, 'observe', resumeLayout);
  spyOn(IntersectionObserver.prototype, 'observe', resumeLayout);
  spyOn(window, 'addEventListener', (_target, [type]) => type === 'scroll' && resumeLayout());
  const { focus } = HTMLElement.prototype as { focus: (options?: FocusOptions) => void };
  HTMLElement.prototype.focus = function (options) {
    resumeLayout();
    focus.call(this, options);
  };
}

export function skipLayout(): void {
  // An animation sets the style without a change to the DOM that the story could see.
  hiding ??= document.body.animate({ contentVisibility: ['hidden', 'hidden'] }, { fill: 'forwards' });
}

export function resumeLayout(): void {
  hiding?.cancel();
  hiding = undefined;
}
