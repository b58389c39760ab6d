import type { Rect } from '../layout/rect.ts';
import type { FitKind } from '../protocol/index.ts';
import type { Layout, Passage } from './layout.ts';

/** Something that is wrong in a translated page. Whose fault it is, if anyone's, is found out later. */
export interface Harm {
  /** What it is called if a text that it befalls is to blame. */
  kind: FitKind;
  /** One text, two that overlap, or none for a box. */
  passages: Passage[];
  /** What comes to harm, and where that is in the translated page. */
  element: Element;
  rect: Rect;
  /** What lies over it. */
  cover?: Element;
  showsIn(layout: Layout): boolean;
  /** Whether the page in the source's words shows that it is meant to be so. */
  isExcusedBy?(source: Layout): boolean;
}
