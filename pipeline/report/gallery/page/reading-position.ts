/** Back and Reload return to where the reader was. The browser cannot do that, as each view is made anew and in parts. */
import { find } from './dom.ts';

export interface Position {
  scrollY: number;
  /** For each list that is filled as it is read, how many items it had. */
  lengths: number[];
  opened: boolean[];
  /** The index of the link that had the focus. */
  link: number;
}

const inMain = <Found extends HTMLElement>(selector: string): Found[] => [
  ...find('main').querySelectorAll<Found>(selector),
];

export function rememberPosition(): void {
  const position: Position = {
    scrollY,
    lengths: inMain('.lazy').map(({ childElementCount }) => childElementCount),
    opened: inMain<HTMLDetailsElement>('details').map(({ open }) => open),
    link: inMain('a').indexOf(document.activeElement as HTMLElement),
  };
  history.replaceState(position, '');
}

export function returnTo({ scrollY, lengths, opened, link }: Position): void {
  // A list comes before those in its items, which are there only once it has been filled.
  for (const [index, length] of lengths.entries()) {
    const list = inMain('.lazy')[index];
    const more = list?.nextElementSibling as HTMLElement | undefined;
    while (list && more && !more.hidden && list.childElementCount < length) more.click();
  }
  for (const [index, details] of inMain<HTMLDetailsElement>('details').entries())
    details.open = opened[index] ?? details.open;
  inMain('a')[link]?.focus({ preventScroll: true });
  scrollTo(0, scrollY);
}
