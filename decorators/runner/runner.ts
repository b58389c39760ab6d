import { NeedsFreshPage } from '../isolation/clean-page.ts';
import {
  messageOf,
  type PageSettings,
  type ReloadCause,
  type StoryRequest,
  type TaskResult,
} from '../protocol/index.ts';
import { dates, taskScope } from '../shared/scope.ts';
import { stopwatch } from '../shared/stopwatch.ts';
import { timeouts, waits } from '../waiting/settle.ts';
import { components } from './components.ts';
import type { FrameHandler, Mount } from './mount.ts';
import type { PageSource, Story } from './source.ts';

/** Shows what a task asks for. Tasks decide what to do with it. */
export abstract class Runner<Shown extends Mount = Mount> {
  current: Shown | undefined;
  /** Why the page must be loaded again after this task. */
  reloadCause: ReloadCause | undefined;
  /** No story has been mounted yet. */
  isFresh = true;
  /** The task's latest mount, even if it has ended. */
  protected latest: Shown | undefined;

  constructor(
    readonly source: PageSource,
    readonly settings: PageSettings,
  ) {}

  /** Waits until stories can be loaded. Returns warnings. */
  abstract open(globals: Record<string, unknown>): Promise<string[]>;
  abstract load(request: StoryRequest): Promise<Story>;
  abstract mount(story: Story, onFrame?: FrameHandler): Promise<Shown>;
  abstract unmount(mount: Shown): Promise<void>;

  /** Never rejects. */
  async run<Value>(task: () => Promise<Value>): Promise<TaskResult<Value>> {
    taskScope.reset();
    const { laps } = stopwatch();
    this.reloadCause = undefined;
    this.latest = this.current;
    try {
      const value = await task();
      return { outcome: { status: 'done', value }, reloadCause: this.reloadCause, timedOut: timeouts().first, laps };
    } catch (error) {
      if (error instanceof NeedsFreshPage)
        return { outcome: { status: 'needs fresh page', cause: error.cause }, reloadCause: error.cause, laps };
      const { usage = { lookups: [], components: components.take() }, recording } = this.latest ?? {};
      const used = { ...usage, messages: [...(recording?.messages.values() ?? [])] };
      const moments = await this.latest?.readMoments();
      const outcome = {
        status: 'failed',
        reason: messageOf(error),
        usesDates: dates().wereUsed,
        used,
        moments,
      } as const;
      return { outcome, reloadCause: this.reloadCause, laps };
    }
  }

  protected limitWaits({ isPatient }: StoryRequest): void {
    waits.timeout = isPatient ? this.settings.patientTimeout : this.settings.settleTimeout;
  }

  /** Mounts the story, and unmounts it again. */
  async show(story: Story, onFrame?: FrameHandler): Promise<Shown> {
    const mount = await this.mount(story, onFrame);
    await this.unmount(mount);
    return mount;
  }
}
