/** Trying a story's controls. */
import type { Frame } from './capture.ts';
import type { FitReport, Language } from './fit.ts';

export type Gesture =
  | 'click'
  | 'right-click'
  | 'double-click'
  | 'hover'
  | 'focus'
  | 'type'
  | 'fill'
  | 'submit'
  | 'attach'
  | 'wait'
  | 'load';

/** What is put into a field. `invalid` is also too short, too small or too early, and `high` the opposite. */
export type Input = 'invalid' | 'valid' | 'blank' | 'high';

/** What a request gets in the place of its real reply. `silence` is no reply at all, as from a slow server. */
export type Answer = 'success' | 'error' | 'refusal' | 'empty' | 'silence';

/** What is otherwise than the story and its server would have it. */
export interface Variation {
  /** For the requests of one `Exchange.target`. */
  reply?: { target: string; answer: Answer };
  /** `confirm()` is answered with OK. */
  confirms?: true;
  arg?: [name: string, value: string | number | boolean];
}

/** A request of the app's, and what came of it. */
export interface Exchange {
  /** Such as `DELETE /users/*`. */
  target: string;
  isWrite: boolean;
  /** Absent while there is no reply. */
  isOk?: boolean;
  /** Its reply has a list that is not empty. */
  hasList?: boolean;
}

/** A gesture on the `nth` element that has this tag and label. Waiting and loading are done on none. */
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
  /** The key of the one message that it is known to show, as a tooltip's is. */
  shows?: string;
  input?: Input;
  variation?: Variation;
}

/** What the page has asked of others during an action, each of which could have been answered otherwise. */
export interface Questions {
  exchanges: Exchange[];
  asksToConfirm: boolean;
}

/** Where exploring starts: the story as it was photographed. */
export interface ExplorationStart extends Questions {
  signature: number;
  /** The texts that look like garbage, and that the story shows all the same. */
  oddTexts: string[];
  actions: Action[];
  /** The other values that its args can have. */
  otherArgs: NonNullable<Variation['arg']>[];
  maxActions: number;
  /** It stops sooner if this many actions in a row show no further string. */
  patience?: number;
  /** The story itself asks to be explored, and leaves no control to others. */
  isThorough: boolean;
}

/** One action to try, which is the last of its path. */
export interface Attempt extends Pick<ExplorationStart, 'signature' | 'oddTexts'> {
  path: Action[];
  /** The keys that the story has a box for, and those that it leaves to other stories. */
  boxed: string[];
  leftToOthers: string[];
  /** For `fit`: the languages in which to try each new frame. */
  languages?: Language[];
}

export interface AttemptOutcome extends Partial<Questions> {
  frames: Frame[];
  /** The keys that seem to have appeared, beside those that the story has a box for. */
  appeared?: string[];
  fit?: Pick<FitReport, 'trials' | 'instances'>;
  /** What the page offers now, if it has changed. */
  actions: Action[];
  /** For a page of an app: where its links lead now, or where the action itself has led. */
  links?: string[];
  failure?: string;
  /** The story itself fails here, so no other action need be tried. */
  isHopeless?: true;
}
