/** A story's pictures, and where each message is in them. */
import type { CapturedMessage } from '../../pipeline/output/format.ts';
import type { ExplorationStart } from './exploring.ts';
import type { Resolution, Sample, Usage } from './messages.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {}

/** What `describe` says of the element around a message. */
export type ElementFacts = NonNullable<CapturedMessage['element']>;
export type ElementKind = ElementFacts['kind'];
export type InlineStyle = NonNullable<ElementFacts['markup']>[string];

export interface LocatedMessage extends Resolution {
  status: 'visible' | 'attribute' | 'hidden' | 'doubt';
  boxes: Box[];
  /** Where the text stands when the box is its element's: `placeholder`, `aria-label`, `option`… */
  attribute?: string;
  legible?: boolean;
  /** Why a message in doubt has no box. */
  doubt?: string;
  element?: ElementFacts;
}

/** Text on screen that came from no message. */
export interface StrayText {
  text: string;
  box: Box;
}

/** One picture. Its boxes are in CSS pixels from the picture's corner. */
export interface Frame {
  /** Empty for the story's main picture. */
  name: string;
  /** What `Host.photograph` returned. Absent when the story resolved no message. */
  picture?: number;
  size: Size;
  messages: LocatedMessage[];
  strayText: StrayText[];
}

/** A page's text as read while messages carried marks: proof of which text is which message. */
export interface MarkedText {
  text: string;
  /** For each piece of the text: where it ends, a hash of its place in the DOM, and the elements just before it. */
  ends: number[];
  paths: number[];
  leads: string[];
  marks: [piece: number, offset: number, message: number][];
  messages: Resolution[];
  /** Present if only these libraries' messages had marks. */
  libraries?: string[];
}

/** Of a page of a running app. */
export interface PageFacts {
  /** Where it has ended up, after any redirect. */
  url: string;
  /** Those that are safe to follow, as far as their elements tell. */
  links: string[];
  /** Further ones, which only exploring has shown. */
  revealed?: string[];
  asksForPassword: boolean;
}

/** When `play` brought up some messages that are gone by its end. It is known by one of their texts. */
export interface Moment {
  text: string;
  keys: string[];
}

/** Ends `play` as the text appears. */
export interface Stop {
  text: string;
  /** No timer fires and no reply arrives from then on, so that "Saving…" stays. */
  freezes: boolean;
}

export interface Capture extends Usage {
  frames: Frame[];
  moments?: Moment[];
  /** Where `play` was stopped for each frame that has come of those. */
  stops?: [frame: string, Stop][];
  page?: PageFacts;
  /** Present if the story is to be explored. */
  exploring?: ExplorationStart;
  /** By the names in `Resolution.instance`. */
  instances: Record<string, Sample[]>;
  warnings: string[];
  /** What went wrong without failing the story. */
  mishaps: { kind: 'wait' | 'test' | 'action'; reason: string }[];
  /** Present if the story shows nothing but a spinner, or one of its requests never ended. */
  stillLoading?: { pendingRequests: string[] };
}

export const boxedIn = ({ messages }: Frame): LocatedMessage[] => messages.filter(({ boxes }) => boxes.length > 0);

export const messagesOf = ({ frames }: Capture): LocatedMessage[] => frames.flatMap(({ messages }) => messages);
