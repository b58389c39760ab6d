/** Shows one story after another in a warm page, each as a fresh page would show it. */
import { takeWarmUpPicture } from '../frames/shot.ts';
import type { RenderedStory } from '../hooks.ts';
import { recordInstance } from '../recorders/instances.ts';
import { keyOf } from '../recorders/journal.ts';
import { lap, takeLaps } from '../stopwatch.ts';
import { PageText } from '../text/page-text.ts';
import { readMarkedText } from '../text/marked-text.ts';
import type {
  PageSettings,
  StoryOutcome,
  StoryRequest,
  StoryResult,
  Testimony,
  TranslationContextParameters,
} from '../types.ts';
import { spyOn } from '../waiting/activity.ts';
import { clock } from '../waiting/clock.ts';
import { seedRandom } from '../waiting/random.ts';
import { forgetRequests, settle } from '../waiting/settle.ts';
import { resumeLayout, skipLayout } from './skip-layout.ts';
import { Mount, type Purpose } from './mount.ts';
import { readParameters } from './parameters.ts';
import { Storybook, type LoadedStory } from './storybook.ts';
import { SheetKeeper } from '../isolation/stylesheets.ts';
import { readLeftovers, Snapshot } from '../isolation/traces.ts';

export class StoryRunner {
  private opened: { storybook: Storybook; sheets: SheetKeeper } | undefined;
  private mount: Mount | undefined;
  private spent: string | undefined;
  /** The story file whose import changed the page. No other file can use the page after that. */
  private tiedTo: string | undefined;
  private loadedFile: string | undefined;
  /** The page as the last story was to leave it, and as the next must find it. */
  private cleaned: Snapshot | undefined;
  private mayHoldMarks = false;
  private disturbance: string | undefined;
  /** The keys and the traces that the twin has already rehearsed. */
  private readonly rehearsed = new Set<string>(['']);

  constructor(private readonly settings: PageSettings) {}

  async open(globals: Record<string, unknown>): Promise<string[]> {
    const storybook = await Storybook.connect();
    const undeclared = await storybook.setGlobals(globals);
    if (this.settings.role === 'camera') await takeWarmUpPicture();
    await settle();
    clock.resume();
    spyOn(indexedDB, 'open', () => (this.spent = 'it opened a database'));
    this.opened = { storybook, sheets: new SheetKeeper() };
    return undeclared.map((name) => `The global "${name}" has no effect: add it to initialGlobals in the preview.`);
  }

  storyRenders(story: RenderedStory): void {
    // Reaches the instance even under a builder that we have no plugin for.
    recordInstance(story.parameters.i18n);
    this.mount?.storyRenders(story);
  }

  async captureContext(name: string): Promise<void> {
    await this.mount?.captureContext(name);
  }

  async run(request: StoryRequest): Promise<StoryResult> {
    takeLaps();
    try {
      return { outcome: await this.outcomeOf(request), spent: this.spent, laps: takeLaps() };
    } catch (error) {
      const reason = this.disturbance ?? (error instanceof Error ? error.message : String(error));
      return { outcome: { status: this.disturbance ? 'disturbed' : 'failed', reason }, spent: reason };
    }
  }

  private get page(): { storybook: Storybook; sheets: SheetKeeper } {
    if (!this.opened) throw new Error('The preview has not been opened.');
    return this.opened;
  }

  private async outcomeOf(request: StoryRequest): Promise<StoryOutcome> {
    const story = await this.load(request);
    const parameters = readParameters(story.parameters, request.viewportNames);
    lap('import');
    if (parameters.skip || parameters.viewports?.includes(request.viewport) === false) return { status: 'skipped' };

    if (this.settings.role === 'twin') {
      // A play function may need the page as a user has it.
      (story.playFunction ? resumeLayout : skipLayout)();
      return { status: 'witnessed', ...(await this.testify(request.storyId, parameters)) };
    }
    const { mount } = await this.show(request.storyId, parameters, 'photograph');
    return {
      status: 'captured',
      frames: mount.frames,
      lookups: [...mount.recording.lookups.values()],
      warnings: [...mount.warnings],
    };
  }

  private async load({ storyId, file, stylesheets }: StoryRequest): Promise<LoadedStory> {
    const { storybook, sheets } = this.page;
    if (this.tiedTo && this.tiedTo !== file) this.disturb(`importing ${this.tiedTo} changed the page`);
    const before = this.cleaned ?? new Snapshot();
    seedRandom(this.settings.seed, 'modules');
    const story = await sheets.around(file, stylesheets, () => storybook.load(storyId));
    if (file !== this.loadedFile) await forgetRequests();
    this.loadedFile = file;

    if (before.equals(new Snapshot())) return story;
    // Only in a fresh page is the import the one thing that can have done it.
    if (this.cleaned) this.disturb('the page changed between two stories');
    this.tiedTo = file;
    return story;
  }

  /** Mounts the story, takes it down again and cleans up. `traces` says what there was to clean. */
  private async show(
    storyId: string,
    parameters: TranslationContextParameters,
    purpose: Purpose,
  ): Promise<{ mount: Mount; traces: string }> {
    const { storybook } = this.page;
    const before = new Snapshot();
    const mount = new Mount(purpose, parameters, {
      storybook,
      settings: this.settings,
      throwIfDisturbed: () => this.throwIfDisturbed(),
    });
    this.mount = mount;
    await mount.run(storyId);
    this.mount = undefined;
    this.mayHoldMarks ||= mount.markedInPlace;

    clock.endStory();
    clock.resume();
    await storybook.unmount();
    const traces = await before.restore();
    this.cleaned = before;
    clock.disturbed = false;
    if (mount.gaveUpWaiting) this.spent = 'it never came to rest';
    if (storybook.changed.globals) this.spent = 'it changed the globals';
    if (readLeftovers() !== before.leftovers) this.spent = 'it left content in the body';
    if (storybook.showsError) this.spent = 'it threw after its picture';
    lap('cleanup');
    return { mount, traces };
  }

  /**
   * Some things happen only the first time: a string is cached, a theme is applied once. A warm page would
   * then differ from a fresh one, so whatever is new is rehearsed to see whether it happens again.
   */
  private async testify(storyId: string, parameters: TranslationContextParameters): Promise<Testimony> {
    const first = await this.show(storyId, parameters, 'testify');
    const witnesses = [...first.mount.witnesses];
    const keysInPage = new Set(witnesses.flatMap(([, { messages }]) => messages.map(keyOf)));
    const unseen = [...first.mount.recording.messages.values()].filter(
      (message) => !keysInPage.has(keyOf(message)) && !this.rehearsed.has(keyOf(message)),
    );
    if (unseen.length === 0 && this.rehearsed.has(first.traces)) return { witnesses, madeOnce: [] };
    // A story that cannot be shown twice over keeps all its keys, and takes the page with it.
    const canRepeat = !this.spent && !this.page.storybook.changed.args;
    const second = canRepeat && (await this.show(storyId, parameters, 'rehearse').catch(() => undefined));
    if (!second) {
      this.spent ??= 'it cannot be shown twice over';
      return { witnesses, madeOnce: [] };
    }

    if (second.traces !== first.traces) this.spent = 'it changes the page only the first time';
    const repeated = new Set([...second.mount.recording.messages.values()].map(keyOf));
    for (const label of [first.traces, ...repeated]) this.rehearsed.add(label);
    const madeOnce = unseen.filter((message) => !repeated.has(keyOf(message)));
    return { witnesses, madeOnce: madeOnce.map(({ namespace, key }) => [namespace, key]) };
  }

  private throwIfDisturbed(): void {
    // A rehearsal follows a render of the same story, whose traces are its own.
    if (this.mount?.purpose === 'rehearse') return;
    if (clock.disturbed) this.disturb('a timer of an earlier story fired');
    if (this.page.sheets.leaks) this.disturb('a stylesheet of an earlier story applies');
    if (this.mayHoldMarks && readMarkedText(new PageText()).marks.length > 0)
      this.disturb('the app kept a marked text');
  }

  private disturb(reason: string): never {
    this.disturbance = reason;
    throw new Error(reason);
  }
}
