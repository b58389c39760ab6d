/** What the page seems to show, at a small part of a picture's cost. The picture has the last word. */
import { pageRect } from '../frames/region.ts';
import { Geometry } from '../layout/geometry.ts';
import { heightOf, overlaps, widthOf } from '../layout/rect.ts';
import { fold, memoized, type Resolution } from '../protocol/index.ts';
import { PageText, type Piece } from '../text/page-text.ts';
import { patternsOf } from '../text/pattern.ts';
import { search } from '../text/search.ts';

/** Text for screen readers is clipped to a pixel. */
const MIN_SIDE = 2;
const POPUP = 'dialog, :popover-open, [role$=dialog], [role=menu], [role=listbox], [aria-haspopup][aria-expanded=true]';
const STATE = ':checked, [open], :popover-open, [aria-expanded=true], [aria-selected=true], [aria-checked=true]';

export const DISABLED = ':disabled, [aria-disabled=true]';
/** It may stay out of sight until the keyboard reaches it. */
export const SKIP_LINK = 'a[href^="#"]:not([href="#"], [href^="#/"], nav *, [role=menu] *)';
/** It is mostly hidden behind a button or an area to drop on. */
export const FILE_FIELD = 'input[type=file]:enabled';

export class PageScan {
  readonly page = new PageText();
  readonly geometry = new Geometry();
  /** Equal for two pages that show the same. */
  readonly signature: string;
  readonly popups: number;
  readonly shown: Piece[];
  private readonly shownElements: Set<Element>;
  private readonly disabled = new Set(document.querySelectorAll(DISABLED));
  private readonly unseenControls = new Set(document.querySelectorAll(`${SKIP_LINK}, ${FILE_FIELD}`));

  constructor() {
    this.shown = this.page.pieces.filter((piece) => this.shows(piece));
    this.shownElements = new Set(this.page.elements.filter(this.isShown));
    const count = (selector: string): number => [...this.shownElements].filter((one) => one.matches(selector)).length;
    this.popups = count(POPUP);
    this.signature = [count(STATE), ...this.shown.map(({ raw }) => raw)].join('\n');
  }

  readonly isShown = memoized((element: Element): boolean => {
    const { isDrawn, innerClip, rect, style } = this.geometry;
    if (!isDrawn(element)) return false;
    const clip = innerClip(element);
    const isBesidePage = style(element).display !== 'contents' && !overlaps(rect(element), this.bounds);
    // What a panel has scrolled away is within reach, unlike a drawer that waits off the page.
    return Math.min(widthOf(clip), heightOf(clip)) >= MIN_SIDE && !(isBesidePage && widthOf(clip) === Infinity);
  });

  private readonly bounds = pageRect();

  /** Whether it was shown and enabled. It can be asked when the page has moved on. */
  offered(element: Element): boolean {
    const wasThere = this.shownElements.has(element) || this.unseenControls.has(element);
    return wasThere && (!this.disabled.has(element) || element.matches(DISABLED));
  }

  /** The text that was not shown `before`. */
  newsSince(before: PageScan): Piece[] {
    const nodeOf = ({ source, element }: Piece): Node => (typeof source === 'string' ? element : source);
    const earlier = Map.groupBy(before.shown, nodeOf);
    return this.shown.filter((piece) => !earlier.get(nodeOf(piece))?.some(({ raw }) => raw === piece.raw));
  }

  /** Those of the messages whose text stands in the pieces. */
  messagesIn(pieces: Piece[], messages: Resolution[]): Resolution[] {
    return [...new Set(this.find(messages, pieces).map(({ message }) => message))];
  }

  piecesWith(messages: Resolution[], pieces: Piece[]): Piece[] {
    return this.find(messages, pieces).map(({ piece }) => piece);
  }

  notShowing(messages: Resolution[]): Resolution[] {
    const texts = new Set(this.shown.map((piece) => this.page.textOf(piece)));
    return messages.filter(({ text }) => !texts.has(fold(text)));
  }

  /** The elements that hold one of the messages, and do not show it. */
  hiding(messages: Resolution[]): Element[] {
    const hidden = this.page.pieces.filter((piece) => typeof piece.source !== 'string' && !this.shows(piece));
    return this.piecesWith(messages, hidden).map(({ element }) => element);
  }

  private shows({ element, source }: Piece): boolean {
    return this.isShown(element) && (typeof source === 'string' || !element.matches('details:not([open])'));
  }

  private find(messages: Resolution[], pieces: Piece[]): { message: Resolution; piece: Piece }[] {
    const { page } = this;
    const text = pieces.map((piece) => page.textOf(piece)).join('');
    const wanted = new Set(pieces);
    return (text ? messages : [])
      .filter((message) => patternsOf(message.text).some(({ parts }) => parts.some((part) => text.includes(part))))
      .flatMap((message) =>
        search(page, message.text)
          .flatMap((match) => page.piecesOf(match))
          .flatMap((piece) => (wanted.has(piece) ? { message, piece } : [])),
      );
  }
}
