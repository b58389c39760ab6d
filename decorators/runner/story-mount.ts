import { becomeReady } from '../frames/ready.ts';
import type { Target } from '../frames/view.ts';
import { CleanPage, NeedsFreshPage } from '../isolation/clean-page.ts';
import { mocks } from '../isolation/mocks.ts';
import { Snapshot } from '../isolation/traces.ts';
import { answers } from '../mocks/answers.ts';
import type { Moment, StoryRequest } from '../protocol/index.ts';
import { refreshInstances } from '../recorders/instances.ts';
import { journal, Recording } from '../recorders/journal.ts';
import type { RenderedStory } from '../shared/hooks.ts';
import { host } from '../shared/host.ts';
import { sleep } from '../shared/native.ts';
import { renderScope } from '../shared/scope.ts';
import { sharedState } from '../state/shared-state.ts';
import { clock } from '../waiting/clock.ts';
import { fastForward } from '../waiting/fast-forward.ts';
import { seedRandom } from '../waiting/random.ts';
import { hashOfMarkup } from './markup.ts';
import { Mount, type FrameHandler } from './mount.ts';
import { PlayWatch } from './play-watch.ts';
import type { Playing, Story } from './source.ts';

const WAIT_IN_SILENCE = 2000;

/** A story in a page that shows others too, from its first render until it is removed. */
export class StoryMount extends Mount {
  readonly recording = new Recording();
  readonly pageBefore = new Snapshot();

  private readonly frameNames = new Set<string>();
  private isFirstRender = true;
  private rendered: RenderedStory | undefined;
  private readonly playWatch: PlayWatch;
  private isMounted = true;

  constructor(
    story: Story,
    override readonly page: Mount['page'] & { cleanPage: CleanPage; isFresh: boolean },
    onFrame?: FrameHandler,
  ) {
    super(story, page, onFrame);
    this.playWatch = new PlayWatch(story.stop);
  }

  async run(): Promise<void> {
    mocks.beginStory(() => this.story.plays || !this.rendered);
    await journal.into(this.recording, async () => {
      await this.render();
      // What the story says to wait for is about its end.
      await this.reachFrame('', this.story.stop ? {} : this.story.parameters);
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
    if (this.story.stop && (this.playWatch.isUnderWay || clock.isFrozen)) this.reloadCause = 'variation';
    this.isMounted = false;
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
    if (this.story.stop) return;
    this.frameNames.add(lowerCase);
    await this.reachFrame(name, {});
    clock.resume();
  }

  check(): void {
    this.page.source.throwIfFailed();
    const { interference } = this.page.cleanPage;
    if (interference) throw new NeedsFreshPage(interference);
  }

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
      readCatalogPage: () => host.readCatalogPage(name),
      // Marks in the middle of `play` could remount what it has done.
      refresh: isPlaying ? undefined : () => refreshInstances('story'),
      rerender: isPlaying ? undefined : () => source.rerender(),
      // These marks would break most play functions, and a wait that timed out would do so again.
      remount: this.story.plays || this.gaveUpWaiting ? undefined : () => this.remount(),
      staysInUse: isPlaying,
      warn: (warning) => this.warnings.add(warning),
    };
  }

  readPage(): undefined {
    return undefined;
  }

  override async readMoments(): Promise<Moment[] | undefined> {
    const { playWatch, isMounted, recording } = this;
    return isMounted || playWatch.hasFailed ? playWatch.momentsOf([...recording.messages.values()]) : undefined;
  }

  protected noteFrame(): void {
    this.looks.markup.push(hashOfMarkup());
  }

  /** A loader or a play function may wait for the very request that exploring leaves unanswered. */
  private async hangsInSilence(): Promise<never> {
    await answers.silenced;
    await sleep(WAIT_IN_SILENCE);
    throw new Error('The story waits for a request that is left unanswered.');
  }

  private get playing(): Playing | undefined {
    const { story, page } = this;
    // A play function expects the story as it is written.
    if (story.variation) return (play) => play().catch(() => undefined);
    const isWatched = story.stop ?? !(page.settings.isMarked ?? page.settings.isConfined);
    return isWatched ? (play) => this.playWatch.run(play) : undefined;
  }

  private async render(): Promise<void> {
    const { settings, isFresh } = this.page;
    if (settings.isConfined) await host.setActing(false);
    if (this.story.stop) await host.rendersAgain();
    this.isFirstRender = true;
    renderScope.reset();
    sharedState.beginStory();
    answers.begin(this.story.variation);
    clock.beginStory();
    clock.resume();
    seedRandom(settings.seed, 'loaders');
    const rendered = Promise.race([this.story.render(this.playing), this.hangsInSilence()]);
    // A story that fails gets a second try on a fresh page, and so in real time.
    return this.story.plays && !isFresh ? fastForward(rendered) : rendered;
  }
}
