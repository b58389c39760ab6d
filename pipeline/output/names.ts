import { hashOf } from '../shared/hash.ts';

const MAX_BYTES = 150;
const KEPT_WHEN_CUT = 35;
/** All but letters, digits, `-`, and a single `_` or `.` on the inside. */
const UNSAFE = /[^\p{L}\p{M}\p{N}_.-]|^[_.]|[_.]$|_(?=_)|(?<=_)_|\.(?=\.)|^(?:con|prn|aux|nul|com\d|lpt\d)$/gu;

/**
 * Makes any text safe as a file name and as a part of a screenshot's name. Different texts stay
 * different, and the result never holds `__`, which separates the parts. Stored names depend on this.
 */
export function safeName(text: string): string {
  const escaped = text.replace(UNSAFE, (unsafe) => Buffer.from(unsafe).toString('hex').replace(/../g, '~$&')) || '~';
  if (Buffer.byteLength(escaped) <= MAX_BYTES) return escaped;
  return `${[...escaped].slice(0, KEPT_WHEN_CUT).join('')}~~${hashOf(text)}`;
}

/** `desktop`, or `desktop--step-2` for a further frame. */
export const frameLabel = (viewport: string, frame: string): string =>
  frame ? `${safeName(viewport)}--${safeName(frame)}` : safeName(viewport);

export const viewportOfLabel = (label: string): string => label.replace(/--.*/s, '');

/** The main picture or a scrolled one, and not what an action or a test has led to. */
export const isOwnFrame = (name: string): boolean => /^(?:scroll-\d+)?$/.test(name);

/** Captures from end-to-end tests are in no Storybook's list, and `shoot` leaves them alone. */
export const TEST_PREFIX = 'e2e.';
export const isFromTest = (id: string): boolean => id.startsWith(TEST_PREFIX);

/** The pages of a running app share the list of stories. A run for one kind leaves the other's entries as they are. */
export const PAGE_PREFIX = 'page.';
export const isPage = (id: string): boolean => id.startsWith(PAGE_PREFIX);
