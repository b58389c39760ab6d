/** Keeps a story mounted from one attempt to the next, and mounts it again when an action cannot be undone. */
import { Disturbance } from '../isolation/clean-page.ts';
import type { Snapshot } from '../isolation/traces.ts';
import { journal } from '../recorders/journal.ts';
import { components } from '../story/components.ts';
import type { Mount } from '../story/mount.ts';
import type { Attempt, Findings, LibraryLookup, ReloadCause, StoryRequest, Usage } from '../types.ts';
import { clock } from '../waiting/clock.ts';
import { settle } from '../waiting/settle.ts';
import { Exploration } from './exploration.ts';
import { moveAway } from './gestures.ts';
import { waitOut } from './pauses.ts';

export interface Mounted {
  mount: Mount;
  before: Snapshot;
}

/** What the runner does for a visit. */
interface Stage {
  mount(request: StoryRequest): Promise<Mounted>;
  /** Says why the page is not as good as fresh, if it is not. */
  unmount(mounted: Mounted): Promise<ReloadCause | undefined>;
  /** Has the page loaded again before its next use. */
  spoil(): unknown;
}

const NOTHING: Findings = { frames: [], actions: [] };

export class Visit {
  private current: (Mounted & { exploration: Exploration }) | undefined;
  /** A story that looks otherwise than in its picture, even in a fresh page, is taken as it comes. */
  private ownLook: { storyId: string; signature: number } | undefined;
  private isPageFresh = true;

  constructor(private readonly stage: Stage) {}

  async try(request: StoryRequest & Attempt): Promise<Findings & Usage> {
    // A handler that throws may have been about to show something.
    let thrown: string | undefined;
    const onError = ({ error }: ErrorEvent): void =>
      void (thrown ??= error instanceof Error ? error.message : undefined);
    addEventListener('error', onError);
    try {
      const findings = (await this.goOn(request)) ?? (await this.startOver(request));
      return { ...findings, ...this.usage(), failure: findings.frames.length > 0 ? undefined : thrown };
    } catch (error) {
      if (error instanceof Disturbance) throw error;
      this.stage.spoil();
      const failure = error instanceof Error ? error.message : String(error);
      return { ...NOTHING, ...this.usage(), failure, isHopeless: this.current ? undefined : true };
    } finally {
      removeEventListener('error', onError);
      clock.stop();
    }
  }

  async end(): Promise<ReloadCause | undefined> {
    const { current } = this;
    this.current = undefined;
    if (!current) return undefined;
    await moveAway();
    // A timer or a promise that is left over would cost the next mount its page.
    await settle({ textOnly: true });
    await journal.into(current.mount.recording, waitOut);
    return this.stage.unmount(current);
  }

  /** Undefined if that takes a new mount. */
  private async goOn(attempt: Attempt): Promise<Findings | undefined> {
    const { current } = this;
    // Timers of earlier mounts fire only while a story mounts, and each mount is compared with the picture.
    clock.disturbed = false;
    return current && journal.into(current.mount.recording, () => current.exploration.follow(attempt));
  }

  private async startOver(request: StoryRequest & Attempt): Promise<Findings> {
    const cause = await this.end();
    if (cause) throw new Disturbance(cause);
    const { storyId } = request;
    const wasPageFresh = this.isPageFresh;
    this.isPageFresh = false;
    const mounted = await this.stage.mount(request).catch((error: unknown) => {
      throw wasPageFresh || error instanceof Disturbance ? error : new Disturbance('failure');
    });
    const exploration = new Exploration(mounted.mount);
    this.current = { ...mounted, exploration };

    const { signature } = exploration;
    if (wasPageFresh) this.ownLook = { storyId, signature };
    // An action has changed what a module keeps.
    const looksAsBefore = this.ownLook?.storyId === storyId && this.ownLook.signature === signature;
    if (signature !== request.signature && !looksAsBefore) throw new Disturbance('not repeatable');
    return (await this.goOn(request)) ?? NOTHING;
  }

  /** Any string or component that an action has used could, once edited, give it a frame. */
  private usage(): Usage {
    const { messages, lookups } = this.current?.mount.recording ?? {};
    const resolved = [...(messages?.values() ?? [])].flatMap(({ library, namespace, key, lookups: tried }) =>
      (tried ?? [[namespace, key]]).map((lookup): LibraryLookup => [library, ...lookup]),
    );
    return { lookups: [...resolved, ...(lookups?.values() ?? [])], components: components.take() };
  }
}
