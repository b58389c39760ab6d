import { moveAway, performAll } from '../explore/gestures.ts';
import { becomeReady } from '../frames/ready.ts';
import type { Subject } from '../frames/view.ts';
import type { RenderedStory } from '../hooks.ts';
import { host } from '../host.ts';
import { Disturbance, type CleanPage } from '../isolation/clean-page.ts';
import { mocks } from '../isolation/mocks.ts';
import { sharedState } from '../isolation/state/shared-state.ts';
import { rememberStores } from '../isolation/stores.ts';
import { refreshInstances } from '../recorders/instances.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { lap } from '../stopwatch.ts';
import { readMarkedText } from '../text/marked-text.ts';
import { PageText } from '../text/page-text.ts';
import type { Action, Attempt, Language, MarkedText, PageSettings, TranslationContextParameters } from '../types.ts';
import { activity } from '../waiting/activity.ts';
import { clock } from '../waiting/clock.ts';
import { fastForward } from '../waiting/fast-forward.ts';
import { forgetLazyContent } from '../waiting/lazy-content.ts';
import { seedRandom } from '../waiting/random.ts';
import { Results } from './results.ts';
import type { Storybook } from './storybook.ts';

export interface MountedStory {
  id: string;
  parameters: TranslationContextParameters;
  plays: boolean;
  toleratesPlay: boolean;
  viewport: { width: number; height: number } | undefined;
  /** What to do before the marks are read. */
  path?: Action[];
  /** What to try it in, instead of photographing it. */
  languages?: Language[];
}

/** What is done whenever a frame is due. A careful capture asks the marked page first. A repeat only records, and exploring takes its own. */
export type Purpose = 'capture' | 'capture carefully' | 'read marks' | 'repeat' | 'explore';

/** One render of one story, from its loaders to its last frame. */
export class Mount {
  readonly recording = new Recording();
  readonly markedTexts = new Map<string, MarkedText>();
  /** A wait timed out, and whatever it waited for would hold up the next story too. */
  gaveUpWaiting = false;
  /** Something is asleep for good, as a query between two tries is. The next story might be handed its promise. */
  leftPromisePending = false;
  /** It has changed state that stories share, in a way that cannot be undone. */
  spoiledState = false;
  disturbance: Disturbance | undefined;
  readonly results: Results;
  /** What there was to undo when the story was unmounted. */
  readonly traces = new Set<string>();

  private readonly restoreStores = rememberStores();
  private readonly frameNames = new Set<string>();
  private isFirstRender = true;
  private rendered: RenderedStory | undefined;

  constructor(
    private readonly story: MountedStory,
    readonly purpose: Purpose,
    private readonly page: { storybook: Storybook; cleanPage: CleanPage; settings: PageSettings; isFresh: boolean },
  ) {
    this.results = new Results(this.recording, page.settings);
  }

  get storyId(): string {
    return this.story.id;
  }

  get settings(): PageSettings {
    return this.page.settings;
  }

  async run(): Promise<void> {
    mocks.beginStory(() => this.story.plays || !this.rendered);
    await journal.into(this.recording, async () => {
      await this.render();
      await this.takeFrame('', this.story.parameters);
    });
    if (this.disturbance) throw this.disturbance;
    if (!this.rendered) {
      this.results.warnings.add(
        "The addon's decorator did not run. With definePreview, add translationContext() to the preview's addons.",
      );
    }
  }

  async unmount(): Promise<void> {
    if (clock.endStory()) this.leftPromisePending = true;
    clock.resume();
    await this.page.storybook.unmount();
    const inStores = this.restoreStores();
    const { traces, isSpoiled } = sharedState.endStory();
    for (const trace of [...inStores, ...traces]) this.traces.add(trace);
    this.spoiledState ||= isSpoiled;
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
    if (this.frameNames.has(lowerCase) || /(?:^|-)scroll-\d+$/.test(lowerCase)) {
      throw new Error(`The frame name "${name}" is taken. Give each captureContext() call a name of its own.`);
    }
    this.frameNames.add(lowerCase);
    await this.takeFrame(name, {});
    clock.resume();
  }

  throwIfSpoiled(): void {
    this.page.storybook.throwIfFailed();
    const { disturbance } = this.page.cleanPage;
    if (disturbance) throw new Disturbance(disturbance);
  }

  /** The page as it stands at the end of a path. */
  subjectAfter({ path, markedPageFirst }: Attempt): Subject {
    const { crop, ...subject } = this.subjectOf('');
    // A popup lies outside any selector, and a page that is scrolled back moves away from under the pointer.
    const wholeCrop = typeof crop === 'string' ? crop : 'content';
    return {
      ...subject,
      crop: scrollY > 0 ? 'viewport' : wholeCrop,
      markedPageFirst,
      remount: subject.remount && (() => this.remount(path)),
      staysInUse: true,
    };
  }

  private async render(): Promise<void> {
    if (this.settings.isConfined) await host.setActing(false);
    this.isFirstRender = true;
    forgetLazyContent();
    activity.isObserved = activity.awaitsFrame = false;
    activity.heldByMocks.clear();
    sharedState.beginStory();
    clock.beginStory();
    clock.resume();
    seedRandom(this.page.settings.seed, 'loaders');
    const { storybook, isFresh } = this.page;
    const rendered = storybook.render(this.story.id, this.story.toleratesPlay);
    // A story that fails gets a second try on a fresh page, and so in real time.
    return this.story.plays && !isFresh ? fastForward(rendered) : rendered;
  }

  private async remount(path: Action[] = []): Promise<void> {
    if (path.length > 0) await moveAway();
    await this.unmount();
    await this.render();
    await becomeReady(this.story.parameters, this.page.settings);
    await performAll(path);
  }

  private async takeFrame(name: string, waits: TranslationContextParameters): Promise<void> {
    const { storybook, settings } = this.page;
    lap('render');
    const pending = await becomeReady(waits, settings);
    lap('wait');
    if (pending) this.results.warnings.add(pending);
    this.results.pendingRequests = pending ? (await host.pendingRequests()).urls.sort() : [];
    this.gaveUpWaiting ||= pending !== undefined;
    storybook.throwIfFailed();
    // A repeat follows a render of the same story, whose traces are its own.
    if (this.purpose === 'repeat' || this.purpose === 'explore') return;
    if (name === '') await performAll(this.story.path ?? []);

    try {
      this.throwIfSpoiled();
      if (this.purpose === 'read marks') this.markedTexts.set(name, readMarkedText(new PageText()));
      else if (!this.story.languages) await this.photograph(name);
      // Another language in the middle of `play` would break the rest of it.
      else if (name === '') await this.tryLanguages(this.story.languages);
    } catch (error) {
      if (error instanceof Disturbance) this.disturbance = error;
      throw error;
    }
    lap('find text');
  }

  private async photograph(name: string): Promise<void> {
    const { settings } = this.page;
    const { explore, maxActions = settings.maxActions } = this.story.parameters;
    if ((explore ?? settings.explore) && name === '')
      this.results.surveyControls({ maxActions, isThorough: explore === true });
    await this.results.photograph(this.subjectOf(name));
  }

  private async tryLanguages(languages: Language[]): Promise<void> {
    const { storybook } = this.page;
    const chooseLocale = storybook.chooseLocale.bind(storybook);
    await this.results.tryLanguages({ ...this.subjectOf(''), chooseLocale }, languages);
    storybook.throwIfFailed();
  }

  private subjectOf(name: string): Subject {
    const { storybook, settings } = this.page;
    const isPlaying = name !== '';
    return {
      name,
      crop: this.story.parameters.crop ?? settings.crop,
      recording: this.recording,
      data: [this.rendered?.args, this.rendered?.loaded],
      // Once `play` has asked for a frame, the marked page has shown the whole story anyway.
      markedPageFirst: this.purpose === 'capture carefully' || this.frameNames.size > 0,
      readMarkedPage: () => host.readMarkedPage(name),
      // Marks in the middle of `play` could remount what it has done.
      refresh: isPlaying ? undefined : () => refreshInstances('story'),
      rerender: isPlaying ? undefined : () => storybook.rerender(),
      // These marks would break most play functions, and a wait that timed out would do so again.
      remount: this.story.plays || this.gaveUpWaiting ? undefined : () => this.remount(),
      staysInUse: isPlaying,
      warn: (warning) => this.results.warnings.add(warning),
    };
  }
}
