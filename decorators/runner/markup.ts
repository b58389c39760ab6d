import { hashOf } from '../shared/hash.ts';
import { PageText } from '../text/page-text.ts';

const STATES = ['hidden', 'open', 'disabled', 'aria-expanded', 'aria-selected', 'aria-checked', 'data-state'];

/**
 * A hash of the page's elements and texts. It leaves out what varies with no effect on a picture, such as the order of
 * classes or the counter in `button-12`, and lengths, so that two viewports can agree.
 */
export function hashOfMarkup(): number {
  const { elements, text } = new PageText();
  const tags = elements.map((element) => [
    element.localName,
    [...element.classList]
      .sort()
      .join()
      .replace(/-\d{2,}\b|(?<=\bjss)\d+/g, ''),
    element.getAttribute('style')?.replace(/[\d.]+px/g, '') || undefined,
    ...['src', ...STATES].map((name) => element.getAttribute(name)),
  ]);
  return hashOf(tags.join() + text);
}
