import { becomeReady } from '../frames/ready.ts';
import type { Target } from '../frames/view.ts';
import { CleanPage, NeedsFreshPage } from '../isolation/clean-page.ts';
import { mocks } from '../isolation/mocks.ts';
import { Snapshot } from '../isolation/traces.ts';
import type {
  PageSettings,
  ReloadCause,
  StoryRequest,
  TranslationContextParameters,
  Usage,
} from '../protocol/index.ts';
import { refreshInstances } from '../recorders/instances.ts';
import { journal, Recording } from '../recorders/journal.ts';
import type { RenderedStory } from '../shared/hooks.ts';
import { host } from '../shared/host.ts';
import { renderScope } from '../shared/scope.ts';
import { lap } from '../shared/stopwatch.ts';
import { sharedState } from '../state/shared-state.ts';
import { clock } from '../waiting/clock.ts';
import { fastForward } from '../waiting/fast-forward.ts';
import { seedRandom } from '../waiting/random.ts';
import { components } from './components.ts';
import { hashOfMarkup } from './markup.ts';
import type { PageSource, Story } from './source.ts';

/** Is called when the page is ready for a frame: at each `captureContext(name)`, and with an empty name at the end. */
export type FrameHandler = (mount: Mount, name: string) => Promise<void>;

/** One story in the page. It renders and waits, and leaves all else to its task. */
export class Mount {
  readonly recording = new Recording();
  readonly pageBefore = new Snapshot();
  readonly warnings = new Set<string>();
  /** A label for each thing that had to be put back after it. */
  readonly traces = new Set<string>();
  /** The messages that it was seen to resolve anew for each render. A cache may have kept any of the others. */
  resolvedAgain: ReadonlySet<string> = new Set();
  /** The addresses that were still being asked for at the last frame. */
  pendingRequests: string[] = [];
  /** A hash of the page's markup at each frame, for the audit. */
  readonly markup: number[] = [];
  /** A wait timed out, and whatever it waited for would hold up the next story too. */
  gaveUpWaiting = false;
  reloadCause: ReloadCause | undefined;
  interruption: NeedsFreshPage | undefined;

  private readonly frameNames = new Set<string>();
  private isFirstRender = true;
  private rendered: RenderedStory | undefined;

  constructor(
    readonly story: Story,
    readonly page: { source: PageSource; cleanPage: CleanPage; settings: PageSettings; isFresh: boolean },
    private readonly onFrame?: FrameHandler,
  ) {}

  /** What this mount has used, beside its messages. */
  get usage(): Usage {
    const lookups = [...this.recording.lookups.values(), ...journal.outside.lookups.values()];
    return { lookups, components: components.take() };
  }

  async run(): Promise<void> {
    mocks.beginStory(() => this.story.plays || !this.rendered);
    await journal.into(this.recording, async () => {
      await this.render();
      await this.reachFrame('', this.story.parameters);
    });
    if (this.interruption) throw this.interruption;
    if (!this.rendered)
      this.warnings.add(
        "The addon's decorator did not run. With definePreview, add translationContext() to the preview's addons.",
      );
  }

  async unmount(): Promise<void> {
    // A query that sleeps between two tries would hand its promise to the next story.
    if (clock.endStory()) this.reloadCause = 'pending promise';
    clock.resume();
    await this.page.source.unmount();
    const { traces, isSpoiled } = sharedState.endStory();
    for (const trace of traces) this.traces.add(trace);
    if (isSpoiled) this.reloadCause ??= 'shared state';
  }

  async remount(): Promise<void> {
    await this.unmount();
    await this.render();
    await becomeReady(this.story.parameters, this.page.settings);
  }

  storyRenders(story: RenderedStory): void {
    if (this.isFirstRender) seedRandom(this.page.settings.seed, 'render');
    this.isFirstRender = false;
    this.rendered = story;
    sharedState.note(story.args, 'args');
    sharedState.note(story.parameters, 'parameters');
  }

  async captureContext(name: unknown): Promise<void> {
    if (typeof name !== 'string' || !name.trim()) throw new Error('captureContext needs a name for the frame.');
    const lowerCase = name.toLowerCase();
    if (this.frameNames.has(lowerCase) || /(?:^|-)scroll-\d+$/.test(lowerCase))
      throw new Error(`The frame name "${name}" is taken. Give each captureContext() call a name of its own.`);
    this.frameNames.add(lowerCase);
    await this.reachFrame(name, {});
    clock.resume();
  }

  /** Throws if the story has failed since it rendered, or something of an earlier story has reached it. */
  check(): void {
    this.page.source.throwIfFailed();
    const { interference } = this.page.cleanPage;
    if (interference) throw new NeedsFreshPage(interference);
  }

  /** The page as it stands at a frame, with the ways in which it may be rendered again to prove its boxes. */
  targetAt(name: string, { markedPageFirst = false }: StoryRequest): Target {
    const { source, settings } = this.page;
    const isPlaying = name !== '';
    return {
      name,
      crop: this.story.parameters.crop ?? settings.crop,
      recording: this.recording,
      data: [this.rendered?.args, this.rendered?.loaded],
      // Once `play` has asked for a frame, the marked page has shown the whole story anyway.
      markedPageFirst: markedPageFirst || this.frameNames.size > 0,
      mustStayUntouched: markedPageFirst,
      readMarkedPage: () => host.readMarkedPage(name),
      // Marks in the middle of `play` could remount what it has done.
      refresh: isPlaying ? undefined : () => refreshInstances('story'),
      rerender: isPlaying ? undefined : () => source.rerender(),
      // These marks would break most play functions, and a wait that timed out would do so again.
      remount: this.story.plays || this.gaveUpWaiting ? undefined : () => this.remount(),
      staysInUse: isPlaying,
      warn: (warning) => this.warnings.add(warning),
    };
  }

  private async render(): Promise<void> {
    const { settings, isFresh } = this.page;
    if (settings.isConfined) await host.setActing(false);
    this.isFirstRender = true;
    renderScope.reset();
    sharedState.beginStory();
    clock.beginStory();
    clock.resume();
    seedRandom(settings.seed, 'loaders');
    const rendered = this.story.render();
    // A story that fails gets a second try on a fresh page, and so in real time.
    return this.story.plays && !isFresh ? fastForward(rendered) : rendered;
  }

  private async reachFrame(name: string, parameters: TranslationContextParameters): Promise<void> {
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
      this.markup.push(hashOfMarkup());
      await this.onFrame(this, name);
    } catch (error) {
      if (error instanceof NeedsFreshPage) this.interruption = error;
      throw error;
    }
    lap('find text');
  }
}
