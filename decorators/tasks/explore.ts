import { Exploration } from '../explore/exploration.ts';
import { moveAway } from '../explore/gestures.ts';
import { waitOut } from '../explore/pauses.ts';
import { NeedsFreshPage } from '../isolation/clean-page.ts';
import { answers } from '../mocks/answers.ts';
import { lookupsOf, messageOf, type AttemptOutcome, type RequestOf, type Usage } from '../protocol/index.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { components } from '../runner/components.ts';
import { Runner } from '../runner/runner.ts';
import { clock } from '../waiting/clock.ts';
import { settle } from '../waiting/settle.ts';

type Request = RequestOf<'explore'>;

const NOTHING: AttemptOutcome = { frames: [], actions: [] };

/** Keeps a story mounted from one attempt to the next, and mounts it again when an action cannot be undone. */
export class Explorer {
  private current: Exploration | undefined;
  /** A story that looks otherwise than in its picture, even in a fresh page, is taken as it comes. */
  private ownLook: { storyId: string; signature: number } | undefined;

  constructor(private readonly runner: Runner) {}

  async try(request: Request): Promise<AttemptOutcome & Usage> {
    // A handler that throws may have been about to show something.
    let thrown: string | undefined;
    const onError = ({ error }: ErrorEvent): void =>
      void (thrown ??= error instanceof Error ? error.message : undefined);
    addEventListener('error', onError);
    // The app was not written for what we make up, so it is no mishap if it throws then.
    const isMadeUp = request.path.some(({ variation, gesture }) => variation ?? gesture === 'fill');
    try {
      const outcome = (await this.goOn(request)) ?? (await this.startOver(request));
      return { ...outcome, ...this.usage(), failure: outcome.frames.length > 0 || isMadeUp ? undefined : thrown };
    } catch (error) {
      if (error instanceof NeedsFreshPage) throw error;
      this.runner.reloadCause ??= 'failure';
      const failure = { failure: messageOf(error), isHopeless: this.current ? undefined : true } as const;
      return { ...NOTHING, ...this.usage(), ...(!isMadeUp && failure) };
    } finally {
      removeEventListener('error', onError);
      clock.stop();
    }
  }

  async end(): Promise<void> {
    const mount = this.current?.mount;
    this.current = undefined;
    if (!mount) return;
    await moveAway();
    // A timer or a promise that is left over would cost the next mount its page.
    await settle({ textOnly: true });
    await journal.into(mount.recording, waitOut);
    // Nothing here asks for the messages again, but one that was resolved twice is in no cache.
    mount.resolvedAgain = journal.resolvedTwice(mount.recording);
    await this.runner.unmount(mount);
  }

  /** Undefined if that takes a new mount. */
  private async goOn(request: Request): Promise<AttemptOutcome | undefined> {
    const { current } = this;
    // Timers of earlier mounts fire only while a story mounts, and each mount is compared with the picture.
    clock.disturbed = false;
    return current && journal.into(current.mount.recording, () => current.follow(request));
  }

  private async startOver(request: Request): Promise<AttemptOutcome> {
    const { runner } = this;
    await this.end();
    if (runner.reloadCause) throw new NeedsFreshPage(runner.reloadCause);
    const wasFresh = runner.isFresh;
    const mounting = runner.load(request).then((story) => runner.mount(story));
    const { storyId, variation } = request;
    const mount = await mounting.catch((error: unknown) => {
      throw wasFresh || variation || error instanceof NeedsFreshPage ? error : new NeedsFreshPage('failure');
    });
    const { signature } = (this.current = new Exploration(mount));
    // A cache has answered in our place.
    if (variation?.reply && !answers.hasAnswered && !wasFresh) throw new NeedsFreshPage('variation');
    if (variation) return (await this.goOn(request)) ?? NOTHING;

    if (wasFresh) this.ownLook = { storyId, signature };
    // An action has changed what a module keeps.
    const looksAsBefore = this.ownLook?.storyId === storyId && this.ownLook.signature === signature;
    if (signature !== request.signature && !looksAsBefore) throw new NeedsFreshPage('not repeatable');
    return (await this.goOn(request)) ?? NOTHING;
  }

  /** Any string or component that an action has used could, once edited, give it a frame. */
  private usage(): Usage {
    const { messages, lookups } = this.current?.mount.recording ?? new Recording();
    return {
      lookups: [...[...messages.values()].flatMap(lookupsOf), ...lookups.values()],
      components: components.take(),
    };
  }
}
