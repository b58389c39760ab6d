/** What the gallery's page is given. What repeats is listed once, and referred to by index. */
import type { Failure } from '../../output/format.ts';
import type { Coverage, CoveredString, Standing } from '../coverage.ts';
import type { Finding } from '../findings.ts';
import type { Problem } from '../fit.ts';

export interface GalleryString extends CoveredString {
  namespace: string;
  /** Both are absent for a message that is in no source catalog. */
  catalog?: number;
  standing?: Standing;
  /** Since the last upload: its page in Crowdin, or why it has none. */
  url?: string;
  unmatched?: string;
}

/** `note` says what the element is, or why there is no box. `boxes` is x, y, width and height, repeated. */
export type GalleryMessage = [string: number, text: number, note: number, ...boxes: number[]];

/** Pixels and messages. Several stories and viewports may have the very same. */
export interface GalleryImage {
  width: number;
  height: number;
  messages: GalleryMessage[];
}

export interface GalleryPicture {
  file: string;
  viewport: string;
  frame: string;
  image: number;
  /** What the last run did to it. */
  change?: 'new' | 'changed';
  /** Absent before the first upload. */
  upload?: 'current' | 'outdated' | 'different' | 'absent';
  /** Why the last upload did not send it, if it was to. */
  uploadNote?: string;
  /** Present if its story now fails. `date` is when the picture last showed the story. */
  failure?: { reason: string; date?: string };
}

export interface GalleryStory {
  id: string;
  /** Its folders and its component, then its own name. */
  path: string[];
  pictures: GalleryPicture[];
}

/** What `fit` has done in one language. The counts are of stories, but for `strings`. */
export interface FitCheck {
  locale: string;
  date?: string;
  viewports: string[];
  checked: number;
  failed: number;
  withoutFont: number;
  /** How many translations were judged, where the records say. */
  strings?: number;
}

export type GalleryProblem = Problem & { fault: string };

export interface GalleryFit {
  /** How many there are, checked or not. */
  stories?: number;
  /** For all viewports, under an empty name, and then for each. */
  scopes: { viewport: string; checks: FitCheck[]; problems: GalleryProblem[] }[];
  failures: (Failure & { locale: string })[];
}

export interface GalleryData {
  lastShoot?: { date: string; commit?: string };
  lastUpload?: { date: string; failures?: { name: string; reason: string }[]; error?: string };
  /** The counts are whole, even where not every string is listed. */
  catalogs: ({ file: string; readable: number } & Record<Standing, number>)[];
  strings: GalleryString[];
  texts: string[];
  images: GalleryImage[];
  stories: GalleryStory[];
  /** Those that resolve no message. Only a finding leads to their pictures. */
  strayStories?: GalleryStory[];
  storiesToWrite?: Coverage['storiesToWrite'];
  findings: { title: string; items: Finding[] }[];
  /** Absent until `fit` has run. */
  fit?: GalleryFit;
}
