/** Trying a story's controls. */
import type { Frame } from './capture.ts';
import type { FitReport, Language } from './fit.ts';

export type Gesture = 'click' | 'hover' | 'focus' | 'type' | 'submit' | 'attach' | 'wait';

/** A gesture on the `nth` element that has this tag and label. Waiting is done on none. */
export interface Action {
  gesture: Gesture;
  tag: string;
  label: string;
  nth: number;
  /** Equal for actions that most likely do the same, as in the rows of a table. */
  family: number;
  /** Equal for the same control in any story, and in any build. */
  identity: number;
  /** The lower, the more promising. */
  rank: number;
  /** It says that it opens something. */
  isOpener: boolean;
  /** What is typed is meant to be accepted. */
  isValid?: true;
}

/** Where exploring starts: the story as it was photographed. */
export interface ExplorationStart {
  signature: number;
  actions: Action[];
  maxActions: number;
  /** It stops sooner if this many actions in a row show no further string. */
  patience?: number;
  /** The story itself asks to be explored, and leaves no control to others. */
  isThorough: boolean;
}

/** One action to try, which is the last of its path. */
export interface Attempt {
  path: Action[];
  signature: ExplorationStart['signature'];
  /** The keys that the story has a box for. */
  boxed: string[];
  /** For `fit`: the languages in which to try each new frame. */
  languages?: Language[];
}

export interface AttemptOutcome {
  frames: Frame[];
  fit?: Pick<FitReport, 'trials' | 'instances'>;
  /** What the page offers now, if it has changed. */
  actions: Action[];
  /** For a page of an app: where its links lead now, or where the action itself has led. */
  links?: string[];
  failure?: string;
  /** The story itself fails here, so no other action need be tried. */
  isHopeless?: true;
}
