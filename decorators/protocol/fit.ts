/** How a story's messages fit in other languages. */
import type { Box, Capture, Frame } from './capture.ts';
import type { LibraryLookup, Resolution, Usage } from './messages.ts';

/** A language for `fit` to try, and who has its translations. */
export interface Language {
  locale: string;
  origin: 'catalogs' | 'app' | 'pseudo';
}

export type FitKind =
  | ('clipped' | 'ellipsis' | 'line-clamp' | 'spills' | 'overlaps' | 'placeholder' | 'viewport' | 'breaks')
  // What it does to something else.
  | ('covers' | 'outgrows' | 'pushes');

/** A message's text, and its box in a picture of the viewport. */
export interface Illustration {
  text: string;
  picture: number;
  size: Frame['size'];
  box: Box;
  /** What the translation harms, if that is something else and in the picture. */
  harmed?: Box;
}

/** A message that fits in the source language, and not in translation. */
export interface Misfit {
  message: Resolution;
  kind: FitKind;
  source: Illustration;
  translation: Illustration;
}

/** How much fits in a message's place, where that is little. */
export interface Room {
  message: Resolution;
  characters: number;
  viewportWidth: number;
}

/** What one frame came to in one language. */
export interface Trial {
  locale: string;
  frame: string;
  /** The keys of the strings that it shows, and that were translated. */
  translated: string[];
  /** The machine cannot draw the language, so nothing was judged. */
  lacksFont: boolean;
  misfits: Misfit[];
  rooms: Room[];
  lookups: LibraryLookup[];
}

export interface FitReport extends Usage, Pick<Capture, 'instances'> {
  trials: Trial[];
  /** `shoot` may take further frames of it: its controls are to be tried, or `play` takes a text away. */
  hasMore: boolean;
  /** What the story resolved in the source language. */
  messages: Resolution[];
}
