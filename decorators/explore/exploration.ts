/**
 * One mounted story, and the controls that have been used on it. Most actions reveal nothing, so the next is tried on
 * whatever the last has left. But a picture is taken only where its path alone has led.
 */
import { captureFrames } from '../frames/capture.ts';
import { hashOf } from '../hash.ts';
import { identityOf, journal, keyOf } from '../recorders/journal.ts';
import { lap } from '../stopwatch.ts';
import type { Mount } from '../story/mount.ts';
import type { Action, Attempt, Findings, Resolution } from '../types.ts';
import { clock } from '../waiting/clock.ts';
import { actionsIn, leadsOn } from './controls.ts';
import { dismiss, perform } from './gestures.ts';
import { waitsSince } from './pauses.ts';
import { Survey } from './survey.ts';

/** An action that has been done, with the page and the latest timer before it. */
interface Step {
  action: Action;
  before: Survey;
  since: number;
}

const isSame = (a: Action, b: Action | undefined): boolean => JSON.stringify(a) === JSON.stringify(b);

export class Exploration {
  private survey = new Survey();
  private trail: Step[] = [];
  /** Actions that are not in the trail have left their effects. */
  private hasLeftovers = false;
  private isUntouched = true;
  readonly signature = hashOf(this.survey.signature);

  constructor(private readonly mount: Mount) {}

  /** Does the path's actions, and photographs what the last one reveals. Undefined if only a new mount can. */
  async follow(attempt: Attempt): Promise<Findings | undefined> {
    const { isUntouched } = this;
    this.isUntouched = false;
    // An opener will most likely need a picture, and so a new mount.
    const isInVain = (): boolean => this.hasLeftovers && attempt.path.at(-1)?.isOpener === true;
    if (!isInVain()) await this.backTo(attempt.path.slice(0, -1));
    lap('undo');
    if (isInVain()) return undefined;
    for (const action of attempt.path.slice(this.trail.length)) {
      const since = clock.latestTimer;
      const after = await perform(action, this.survey);
      if (!after) return isUntouched ? { frames: [], actions: [] } : undefined;
      this.mount.throwIfSpoiled();
      this.trail.push({ action, before: this.survey, since });
      this.survey = after;
    }
    lap('act');

    const { action, before, since } = this.trail.at(-1) as Step;
    const boxed = new Set(attempt.boxed);
    const own = this.mount.recording.messages;
    const isUnboxed = (message: Resolution): boolean => !boxed.has(keyOf(message));
    const mayShow = (message: Resolution): boolean =>
      isUnboxed(message) && (own.has(identityOf(message)) || journal.mayBeKept(identityOf(message)));
    const isRevealing = this.survey.reveals([...journal.history.messages.values()].filter(mayShow), before);
    if (isRevealing && this.hasLeftovers) return undefined;
    const isOpening = isRevealing || this.survey.popups > before.popups || leadsOn(action);
    // A button that merely brings up a search field leads on to its empty result.
    const actions = actionsIn(this.survey, [...own.values()], boxed, before).filter(
      ({ gesture }) => isOpening || gesture === 'type',
    );
    if (isOpening) actions.push(...waitsSince(since, this.survey));
    lap('survey');
    if (!isRevealing) return { actions, frames: [] };

    const { frames } = await captureFrames(
      { ...this.mount.subjectAfter(attempt), isFor: isUnboxed },
      this.mount.settings,
    );
    const { signature } = this.survey;
    this.survey = new Survey();
    this.hasLeftovers = this.survey.signature !== signature;
    lap('find text');
    return { actions, frames };
  }

  /** Leaves in the trail only what is the start of `path`. */
  private async backTo(path: Action[]): Promise<void> {
    const shared = this.trail.findIndex(({ action }, index) => !isSame(action, path[index]));
    const target = this.trail[shared]?.before;
    if (!target) return;
    for (const { action, before } of this.trail.slice(shared).reverse()) {
      const hasPopup = this.survey.popups > before.popups;
      const isPassing = action.gesture === 'hover' || action.gesture === 'focus';
      if (this.survey.signature === target.signature || !(hasPopup || isPassing)) continue;
      await dismiss(isPassing ? action.gesture : 'click');
      this.survey = new Survey();
    }
    // Choosing an item closes its menu, and so goes further back.
    const steps = this.trail.slice(0, shared + 1).map(({ before }) => before);
    const reached = steps.findLastIndex(({ signature }) => signature === this.survey.signature);
    this.hasLeftovers ||= reached < 0;
    const length = reached < 0 ? steps.findLastIndex(({ popups }) => popups <= this.survey.popups) : reached;
    this.trail = this.trail.slice(0, Math.max(length, 0));
  }
}
