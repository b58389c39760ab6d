/** Mounts one story after another in the same page, and cleans up after each. */
import { takeWarmUpPicture } from '../frames/shot.ts';
import { CleanPage, NeedsFreshPage } from '../isolation/clean-page.ts';
import { sockets } from '../isolation/sockets.ts';
import { answers } from '../mocks/answers.ts';
import type { ReloadCause, StoryRequest } from '../protocol/index.ts';
import { journal } from '../recorders/journal.ts';
import { host } from '../shared/host.ts';
import { nextTask } from '../shared/native.ts';
import { lap } from '../shared/stopwatch.ts';
import { clock } from '../waiting/clock.ts';
import { promptFrame } from '../waiting/frames.ts';
import { seedRandom } from '../waiting/random.ts';
import { settle } from '../waiting/settle.ts';
import { components } from './components.ts';
import type { FrameHandler } from './mount.ts';
import { Runner } from './runner.ts';
import type { Story } from './source.ts';
import { StoryMount } from './story-mount.ts';

/** A longer wait would cost more than a fresh page. */
const WAIT_AFTER_FAILURE = 1000;
/** These leave nothing that can be seen, so they cannot mislead a task that checks how each mount looks. */
const INVISIBLE = new Set<ReloadCause | undefined>(['mocks', 'pending promise', 'shared state', 'variation']);

export class StoryRunner extends Runner<StoryMount> {
  private cleanPage!: CleanPage;
  private file: string | undefined;
  private ownViewport: Story['viewport'];
  /** While exploring, only this story can go on using the page. */
  private reservedFor: { storyId: string; cause: ReloadCause } | undefined;

  async open(globals: Record<string, unknown>): Promise<string[]> {
    const warnings = await this.source.open(globals);
    if (!this.settings.isMarked) await takeWarmUpPicture();
    await settle();
    clock.resume();
    components.keepForAll();
    this.cleanPage = await CleanPage.remember();
    return warnings;
  }

  async load(request: StoryRequest): Promise<Story> {
    const { settings, reservedFor } = this;
    // A variation is not compared with the story's picture, so nothing would show what an action has left.
    const isUnchecked = request.variation !== undefined && reservedFor?.cause !== 'variation';
    if (reservedFor && (reservedFor.storyId !== request.storyId || isUnchecked))
      throw new NeedsFreshPage(reservedFor.cause);
    this.limitWaits(request);
    sockets.areMuted = Boolean(request.isRepeat || request.stop || settings.isMarked);
    // A file's code may read the window's size as it is imported.
    if (request.file !== this.file) await this.useViewport(undefined);
    this.file = request.file;
    seedRandom(settings.seed, 'modules');
    this.reloadCause = 'failure'; // An import that throws may have done half of anything.
    components.take();
    const story = await this.cleanPage.import(request, () => this.source.load(request));
    components.keepForAll();
    this.reloadCause = undefined;
    lap('import');
    return story;
  }

  async mount(story: Story, onFrame?: FrameHandler): Promise<StoryMount> {
    await this.useViewport(story.viewport);
    const { source, settings, cleanPage, isFresh } = this;
    this.isFresh = false;
    const mount =
      (this.current =
      this.latest =
        new StoryMount(story, { source, settings, cleanPage, isFresh }, onFrame));
    try {
      await mount.run();
      return mount;
    } catch (error) {
      // When `captureContext` throws in a play function, the source reports that as the story's own failure.
      if (mount.interruption) throw mount.interruption;
      this.reloadCause = 'failure';
      await nextTask();
      if (!source.isMidRender) await this.unmountFailed(mount).catch(() => undefined);
      throw error;
    }
  }

  async unmount(mount: StoryMount): Promise<void> {
    this.current = undefined;
    journal.closeStory(mount.recording, mount.resolvedAgain);
    await mount.unmount();
    const ownCause = mount.reloadCause ?? this.reservedFor?.cause ?? (answers.hasMadeUp ? 'variation' : undefined);
    const { traces, reloadCause = ownCause } = await this.cleanPage.restore(mount.pageBefore);
    for (const trace of traces) mount.traces.add(trace);
    const { isConfined, isMarked } = this.settings;
    const canWait = reloadCause && isConfined && !isMarked && INVISIBLE.has(reloadCause);
    if (canWait) this.reservedFor = { storyId: mount.story.id, cause: reloadCause };
    this.reloadCause =
      this.source.reloadCause ?? (mount.gaveUpWaiting ? 'not at rest' : canWait ? undefined : reloadCause);
    lap('cleanup');
  }

  /** What the story has begun must end first: the next one might be handed a query that is still on its way. */
  private async unmountFailed(mount: StoryMount): Promise<void> {
    mount.gaveUpWaiting ||= (await settle({ textOnly: true, atMost: WAIT_AFTER_FAILURE })) !== undefined;
    await this.unmount(mount);
  }

  /** @param size Undefined for the configured one. */
  private async useViewport(size: Story['viewport']): Promise<void> {
    if (JSON.stringify(size) === JSON.stringify(this.ownViewport)) return;
    this.ownViewport = size;
    await host.resizeViewport(size ?? null);
    await promptFrame();
  }
}
