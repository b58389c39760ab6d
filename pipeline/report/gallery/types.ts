/** What the gallery's page is given. Strings and texts are listed once, and referred to by index. */
import type { Standing } from '../coverage.ts';
import type { Finding } from '../findings.ts';

export interface GalleryString {
  namespace: string;
  key: string;
  text: string;
  references?: string[];
  usedIn?: string[];
  /** Both are absent for a message that is in no source catalog. */
  catalog?: string;
  standing?: Standing;
}

/** `note` says what the element is, or why there is no box. `boxes` is x, y, width and height, repeated. */
export type GalleryMessage = [string: number, text: number, note: number, ...boxes: number[]];

export interface GalleryPicture {
  file: string;
  viewport: string;
  frame: string;
  width: number;
  height: number;
  messages: GalleryMessage[];
}

export interface GalleryStory {
  id: string;
  title: string;
  pictures: GalleryPicture[];
}

export interface GalleryData {
  strings: GalleryString[];
  texts: string[];
  stories: GalleryStory[];
  findings: { title: string; items: Finding[] }[];
}
