/** Shows one story after another in the same page. */
import { moveAway } from '../explore/gestures.ts';
import { Visit, type Mounted } from '../explore/visit.ts';
import { takeWarmUpPicture } from '../frames/shot.ts';
import type { RenderedStory } from '../hooks.ts';
import { host } from '../host.ts';
import { CleanPage, Disturbance } from '../isolation/clean-page.ts';
import { muteSockets } from '../isolation/sockets.ts';
import { Snapshot } from '../isolation/traces.ts';
import { journal, keyOf } from '../recorders/journal.ts';
import { recordInstance } from '../recorders/recorders.ts';
import { lap, takeLaps } from '../stopwatch.ts';
import type { Controls, PageSettings, ReloadCause, StoryRequest, StoryResult } from '../types.ts';
import { clock } from '../waiting/clock.ts';
import { dates } from '../waiting/date.ts';
import { promptFrame } from '../waiting/frames.ts';
import { nextTask } from '../waiting/native.ts';
import { seedRandom } from '../waiting/random.ts';
import { setSettleTimeout, settle, takeTimeout } from '../waiting/settle.ts';
import { components } from './components.ts';
import { Mount, type MountedStory, type Purpose } from './mount.ts';
import { ownViewport } from './own-viewport.ts';
import { readParameters } from './parameters.ts';
import { Storybook } from './storybook.ts';

/** A longer wait would cost more than a fresh page. */
const WAIT_AFTER_FAILURE = 1000;

export class StoryRunner {
  private opened: { storybook: Storybook; cleanPage: CleanPage } | undefined;
  private mount: Mount | undefined;
  private isFresh = true;
  private file: string | undefined;
  /** No other story can use the page after this one. */
  private tie: { storyId: string; cause: ReloadCause } | undefined;
  private ownViewport: MountedStory['viewport'];
  private reloadCause: ReloadCause | undefined;

  constructor(private readonly settings: PageSettings) {}

  async open(globals: Record<string, unknown>): Promise<string[]> {
    const storybook = await Storybook.connect();
    const undeclared = await storybook.setGlobals(globals);
    if (this.settings.role === 'plain') await takeWarmUpPicture();
    await settle();
    clock.resume();
    components.keepForAll();
    this.opened = { storybook, cleanPage: new CleanPage() };
    return undeclared.map((name) => `The global "${name}" has no effect: add it to initialGlobals in the preview.`);
  }

  get isPlaying(): boolean {
    return this.opened?.storybook.isPlaying ?? false;
  }

  storyRenders(story: RenderedStory): void {
    // Reaches the instance even under a builder that we have no plugin for.
    recordInstance(story.parameters.i18n);
    this.mount?.storyRenders(story);
  }

  async captureContext(name: string): Promise<void> {
    await this.mount?.captureContext(name);
  }

  readonly capture: Controls['captureStory'] = (request) =>
    this.resultOf(async () => {
      const story = await this.load(request);
      const { skip, viewports } = story.parameters;
      if (skip || viewports?.includes(request.viewport) === false) return { status: 'skipped' };

      const purpose = request.markedPageFirst ? 'capture carefully' : 'capture';
      const { mount, traces } = await this.show({ ...story, languages: request.languages }, purpose);
      const effects = { traces, keys: mount.results.unseenAndUnconfirmed.map(keyOf) };
      return { status: 'captured', ...mount.results.capture, components: components.take(), effects };
    });

  readonly repeat: Controls['repeatStory'] = (request) =>
    this.resultOf(async () => {
      const { mount, traces } = await this.show(await this.load({ ...request, isRepeat: true }), 'repeat');
      return { status: 'repeated', traces, keys: [...mount.recording.messages.values()].map(keyOf) };
    });

  readonly read: Controls['readStory'] = (request) =>
    this.resultOf(async () => {
      const story = { ...(await this.load(request)), path: request.path };
      if (story.path) await moveAway();
      const { mount } = await this.show(story, 'read marks');
      return { status: 'read', frames: [...mount.markedTexts] };
    });

  readonly explore: Controls['explore'] = (request) =>
    this.resultOf(async () => ({ status: 'explored', ...(await this.visit.try(request)) }));

  readonly endExploring: Controls['endExploring'] = () =>
    this.resultOf(async () => {
      await this.visit.end();
      return { status: 'ended' };
    });

  private readonly visit = new Visit({
    mount: async (request) => this.begin(await this.load(request), 'explore'),
    unmount: async ({ mount, before }) => {
      await this.cleanUp(mount, before);
      return this.reloadCause;
    },
    spoil: () => (this.reloadCause ??= 'failure'),
  });

  private get page(): { storybook: Storybook; cleanPage: CleanPage } {
    if (!this.opened) throw new Error('The preview has not been opened.');
    return this.opened;
  }

  private async resultOf<const Outcome>(work: () => Promise<Outcome>): Promise<StoryResult<Outcome>> {
    takeLaps();
    takeTimeout();
    dates.wereUsed = false;
    this.reloadCause = undefined;
    try {
      return { outcome: await work(), reloadCause: this.reloadCause, timedOut: takeTimeout(), laps: takeLaps() };
    } catch (error) {
      if (error instanceof Disturbance)
        return { outcome: { status: 'disturbed', cause: error.cause }, reloadCause: error.cause, laps: takeLaps() };
      const reason = error instanceof Error ? error.message : String(error);
      return {
        outcome: { status: 'failed', reason, usesDates: dates.wereUsed },
        reloadCause: this.reloadCause,
        laps: takeLaps(),
      };
    }
  }

  private async load(request: StoryRequest): Promise<MountedStory> {
    const { storybook, cleanPage } = this.page;
    const { storyId: id, viewportNames } = request;
    if (this.tie && this.tie.storyId !== id) throw new Disturbance(this.tie.cause);
    setSettleTimeout(request.isPatient ? this.settings.patientTimeout : this.settings.settleTimeout);
    muteSockets(request.isRepeat === true || this.settings.role === 'marked');
    // A file's code may read the window's size as it is imported.
    if (request.file !== this.file) await this.useViewport(undefined);
    this.file = request.file;
    seedRandom(this.settings.seed, 'modules');
    this.reloadCause = 'failure'; // An import that throws may have done half of anything.
    components.take();
    const story = await cleanPage.import(request, () => storybook.load(id));
    components.keepForAll();
    this.reloadCause = undefined;
    lap('import');
    const parameters = readParameters(story.parameters, viewportNames);
    return {
      id,
      parameters,
      plays: Boolean(story.playFunction),
      toleratesPlay: story.toleratesPlay,
      viewport: parameters.viewports ? undefined : ownViewport(story, storybook.previewParameters),
    };
  }

  /** Mounts the story, takes it down again and cleans up. `traces` says what there was to clean. */
  private async show(story: MountedStory, purpose: Purpose): Promise<{ mount: Mount; traces: string[] }> {
    const { mount, before } = await this.begin(story, purpose);
    return { mount, traces: await this.cleanUp(mount, before) };
  }

  private async begin(story: MountedStory, purpose: Purpose): Promise<Mounted> {
    await this.useViewport(story.viewport);
    const before = new Snapshot();
    const { settings, isFresh } = this;
    this.isFresh = false;
    const mount = (this.mount = new Mount(story, purpose, { ...this.page, settings, isFresh }));
    try {
      await mount.run();
    } catch (error) {
      // A play function that gets a disturbance from `captureContext` reports it as a failure of its own.
      if (mount.disturbance) throw mount.disturbance;
      this.reloadCause = 'failure';
      await nextTask();
      if (!this.page.storybook.isMidRender) await this.cleanUpFailed(mount, before).catch(() => undefined);
      throw error;
    }
    return { mount, before };
  }

  /** What the story has begun must end first: the next one might be handed a query that is still on its way. */
  private async cleanUpFailed(mount: Mount, before: Snapshot): Promise<void> {
    mount.gaveUpWaiting ||= (await settle({ textOnly: true, atMost: WAIT_AFTER_FAILURE })) !== undefined;
    await this.cleanUp(mount, before);
  }

  /** @param size Undefined for the configured one. */
  private async useViewport(size: MountedStory['viewport']): Promise<void> {
    if (JSON.stringify(size) === JSON.stringify(this.ownViewport)) return;
    this.ownViewport = size;
    await host.resizeViewport(size ?? null);
    await promptFrame();
  }

  private async cleanUp(mount: Mount, before: Snapshot): Promise<string[]> {
    const { storybook, cleanPage } = this.page;
    this.mount = undefined;
    // Exploring mounts a story without asking for its messages again, but what was made twice is in no cache.
    const madeAfresh = mount.purpose === 'explore' ? journal.madeTwice(mount.recording) : mount.results.madeAfresh;
    if (mount.purpose !== 'repeat') journal.closeStory(mount.recording, madeAfresh);
    const { showsError } = storybook;
    await mount.unmount();
    const { traces, reloadCause } = await cleanPage.restore(before);
    const cause =
      reloadCause ?? (mount.leftPromisePending ? 'pending promise' : mount.spoiledState ? 'shared state' : undefined);
    // Exploring checks each mount of a story against the first, so what cannot be seen matters only to another story.
    const mayWait =
      (cause === 'mocks' || cause === 'pending promise' || cause === 'shared state') && this.settings.isConfined;
    if (mayWait) this.tie = { storyId: mount.storyId, cause };
    this.reloadCause = mayWait ? undefined : cause;
    if (mount.gaveUpWaiting) this.reloadCause = 'not at rest';
    if (storybook.changedGlobals) this.reloadCause = 'globals';
    if (storybook.showsError && !showsError) this.reloadCause = 'failure';
    lap('cleanup');
    return [...mount.traces, ...traces];
  }
}
