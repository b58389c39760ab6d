import type { PageLanguage } from '../languages/page-language.ts';
import type {
  ExplorationStart,
  ReloadCause,
  Size,
  Stop,
  StoryRequest,
  TranslationContextParameters,
  Variation,
} from '../protocol/index.ts';

/** Is given a story's play function, and is called in its place. */
export type Playing = (play: () => Promise<void>) => Promise<void>;

/** One thing to show, whose code has been loaded. */
export interface Story {
  id: string;
  parameters: TranslationContextParameters & Pick<ExplorationStart, 'patience'>;
  /** It acts on the page after it has rendered, as a `play` function does. */
  plays: boolean;
  /** What exploring has changed about it. */
  variation?: Variation;
  stop?: Stop;
  otherArgs?: ExplorationStart['otherArgs'];
  /** The size that it asks for, if any. */
  viewport?: Size;
  /** Resolves once it has rendered and played. */
  render(playing?: Playing): Promise<void>;
}

/** Where stories come from. Storybook is one source, and the runner knows no more of it than this. */
export interface PageSource {
  /** Unmounting now would reload the page. */
  readonly isMidRender: boolean;
  /** Present if a story has changed something in the source that only a reload undoes. */
  readonly reloadCause: ReloadCause | undefined;
  /** Waits until stories can be loaded. Returns warnings. */
  open(globals: Record<string, unknown>): Promise<string[]>;
  load(request: StoryRequest): Promise<Story>;
  /** A story that renders nothing, within all that is around every story. No other can be loaded after it. */
  emptyStory(request: StoryRequest): Story;
  /** Renders the current story again, keeping its state and without playing. */
  rerender(): Promise<void>;
  unmount(): Promise<void>;
  /** A story can also fail after its render, as when late data makes a component throw. */
  throwIfFailed(): void;
  /** Has the app switch its language, if the source knows how. Returns how to switch back. */
  chooseLanguage(language: PageLanguage): Promise<(() => Promise<void>) | undefined>;
}
