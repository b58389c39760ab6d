import { becomeReady } from '../frames/ready.ts';
import type { Target } from '../frames/view.ts';
import { NeedsFreshPage } from '../isolation/clean-page.ts';
import type {
  Moment,
  PageFacts,
  PageSettings,
  ReloadCause,
  Shown,
  StoryRequest,
  TranslationContextParameters,
  Usage,
} from '../protocol/index.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { host } from '../shared/host.ts';
import { lap } from '../shared/stopwatch.ts';
import { components } from './components.ts';
import type { PageSource, Story } from './source.ts';

/** Is called when the page is ready for a frame: at each `captureContext(name)`, and with an empty name at the end. */
export type FrameHandler = (mount: Mount, name: string) => Promise<void>;

/** One story in the page, or one page of an app. It waits until that is ready, and leaves all else to its task. */
export abstract class Mount {
  abstract readonly recording: Recording;
  readonly warnings = new Set<string>();
  /** A label for each thing that had to be put back after it. */
  readonly traces = new Set<string>();
  /** The messages that it was seen to resolve anew for each render. A cache may have kept any of the others. */
  resolvedAgain: ReadonlySet<string> = new Set();
  /** The addresses that were still being asked for at the last frame. */
  pendingRequests: string[] = [];
  /** What it was like at its frames. */
  readonly looks: Omit<Shown, 'effects'> = { markup: [] };
  /** A wait timed out, and whatever it waited for would hold up the next story too. */
  gaveUpWaiting = false;
  /** What it has left behind, once it has been unmounted. */
  reloadCause: ReloadCause | undefined;
  interruption: NeedsFreshPage | undefined;

  constructor(
    readonly story: Story,
    readonly page: { source: PageSource; settings: PageSettings },
    private readonly onFrame?: FrameHandler,
  ) {}

  /** What this mount has used, beside its messages. */
  get usage(): Usage {
    const lookups = [...this.recording.lookups.values(), ...journal.outside.lookups.values()];
    return { lookups, components: components.take() };
  }

  /** Shows it, up to the end of its last frame. */
  abstract run(): Promise<void>;

  /** Throws if the story has failed since it rendered, or something of an earlier story has reached it. */
  abstract check(): void;

  /** The page as it stands at a frame, with the ways in which it may be rendered again to prove its boxes. */
  abstract targetAt(name: string, request: StoryRequest): Target;

  /** Where a page of an app is now, and where it leads. A story has no such thing. */
  abstract readPage(): PageFacts | undefined;

  /** When its play function showed what is gone now. */
  readMoments(): Promise<Moment[] | undefined> {
    return Promise.resolve(undefined);
  }

  /** Adds to `looks`. */
  protected abstract noteFrame(): void;

  protected async reachFrame(name: string, parameters: TranslationContextParameters): Promise<void> {
    lap('render');
    const pending = await becomeReady(parameters, this.page.settings);
    lap('wait');
    if (pending) this.warnings.add(pending);
    this.pendingRequests = pending ? (await host.pendingRequests()).urls.sort() : [];
    this.gaveUpWaiting ||= pending !== undefined;
    this.page.source.throwIfFailed();
    if (!this.onFrame) return;
    try {
      this.check();
      if (!this.page.settings.isMarked) this.noteFrame();
      await this.onFrame(this, name);
    } catch (error) {
      if (error instanceof NeedsFreshPage) this.interruption = error;
      throw error;
    }
    lap('find text');
  }
}
