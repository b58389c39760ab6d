const MAX_ERRORS = 3;

/**
 * An image whose `onerror` sets a fallback that fails too asks for it without end, as often happens offline.
 * After a few rounds the app hears no more of that address, and the page can come to rest.
 */
export function endImageErrorLoops(): void {
  const failures = new WeakMap<HTMLImageElement, string[]>();
  const onError = (event: Event): void => {
    const image = event.target;
    if (!(image instanceof HTMLImageElement)) return;
    const failed = [...(failures.get(image) ?? []), image.src];
    failures.set(image, failed);
    if (failed.filter((src) => src === image.src).length >= MAX_ERRORS) event.stopImmediatePropagation();
  };
  addEventListener('error', onError, { capture: true });
}
