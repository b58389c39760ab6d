/** How a story's messages fit in other languages. */
import type { Box, Capture, Frame } from './capture.ts';
import type { LibraryLookup, Resolution, Usage } from './messages.ts';

/** A language for `fit` to try, and who has its translations. */
export interface Language {
  locale: string;
  origin: 'catalogs' | 'app' | 'pseudo';
}

export type FitKind = 'clipped' | 'ellipsis' | 'line-clamp' | 'spills' | 'overlaps' | 'placeholder' | 'viewport';

/** A message's text, and its box in a picture of the viewport. */
export interface Illustration {
  text: string;
  picture: number;
  size: Frame['size'];
  box: Box;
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

/** What one story came to in one language. */
export interface Trial {
  locale: string;
  /** How many of the strings that it shows were translated. */
  translated: number;
  /** The machine cannot draw the language, so nothing was judged. */
  lacksFont: boolean;
  misfits: Misfit[];
  rooms: Room[];
  lookups: LibraryLookup[];
}

export interface FitReport extends Usage, Pick<Capture, 'instances'> {
  /** One for each language of the request. */
  trials: Trial[];
  /** What the story resolved in the source language. */
  messages: Resolution[];
}
