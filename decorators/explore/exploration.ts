/**
 * One mounted story, and the controls that have been used on it. Most actions reveal nothing, so the next is tried on
 * whatever the last has left. But a picture is taken only where its path alone has led.
 */
import { lookalikesOf } from '../catalogs/lookalikes.ts';
import { tryLanguages } from '../fit/trials.ts';
import { captureFrames } from '../frames/capture.ts';
import type { Target } from '../frames/view.ts';
import { inSourceLanguage } from '../languages/source-language.ts';
import {
  boxedIn,
  keyOf,
  type Action,
  type AttemptOutcome,
  type ExplorationStart,
  type Language,
  type RequestOf,
  type Resolution,
} from '../protocol/index.ts';
import { identityOf, journal, Recording } from '../recorders/journal.ts';
import { samples } from '../recorders/samples.ts';
import { Mount } from '../runner/mount.ts';
import { switchLanguage } from '../runner/switch-language.ts';
import { hashOf } from '../shared/hash.ts';
import { lap } from '../shared/stopwatch.ts';
import { clock } from '../waiting/clock.ts';
import { actionsIn, leadsOn } from './controls.ts';
import { dismiss, moveAway, perform, performAll } from './gestures.ts';
import { waitsSince } from './pauses.ts';
import { PageScan } from './page-scan.ts';

/** An action that has been done, with the page and the latest timer before it. */
interface Step {
  action: Action;
  before: PageScan;
  since: number;
}

const routeOf = ({ pathname, hash }: Location): string => pathname + (/^#!?\/[^?]*/.exec(hash)?.[0] ?? '');

const isSame = (a: Action, b: Action | undefined): boolean => JSON.stringify(a) === JSON.stringify(b);

/** What can be done in the story as it is photographed. */
export function startOfExploring(
  { messages }: Recording,
  boxed?: string[],
): Pick<ExplorationStart, 'signature' | 'actions'> {
  const scan = new PageScan();
  const actions = [...waitsSince(0, scan), ...actionsIn(scan, [...messages.values()], new Set(boxed))];
  return { signature: hashOf(scan.signature), actions };
}

export class Exploration {
  private scan = new PageScan();
  private trail: Step[] = [];
  /** Actions that are not in the trail have left their effects. */
  private hasLeftovers = false;
  private isUntouched = true;
  readonly signature = hashOf(this.scan.signature);

  /** For a page of an app. */
  private readonly route = routeOf(location);

  constructor(readonly mount: Mount) {}

  /** Does the path's actions, and photographs what the last one reveals. Undefined if only a new mount can. */
  async follow(attempt: RequestOf<'explore'>): Promise<AttemptOutcome | undefined> {
    const { isUntouched } = this;
    if (this.hasLeft) return undefined;
    this.isUntouched = false;
    // A menu button will probably need a picture, and that needs a mount on which no other action has left effects.
    const isInVain = (): boolean => this.hasLeftovers && attempt.path.at(-1)?.isOpener === true;
    if (!isInVain()) await this.backTo(attempt.path.slice(0, -1));
    lap('undo');
    if (isInVain()) return undefined;
    for (const action of attempt.path.slice(this.trail.length)) {
      const since = clock.latestTimer;
      const after = await perform(action, this.scan);
      if (!after) return isUntouched ? { frames: [], actions: [] } : undefined;
      this.mount.check();
      this.trail.push({ action, before: this.scan, since });
      this.scan = after;
    }
    lap('act');
    const links = this.hasLeft ? [location.href] : this.mount.readPage()?.links;
    if (this.hasLeft) return { actions: [], frames: [], links };

    const { action, before, since } = this.trail.at(-1) as Step;
    const boxed = new Set(attempt.boxed);
    const own = this.mount.recording.messages;
    const isFor = (key: string): boolean => !boxed.has(key);
    const isUnboxed = (message: Resolution): boolean => isFor(keyOf(message));
    const mayShow = (message: Resolution): boolean =>
      isUnboxed(message) && (own.has(identityOf(message)) || journal.mayBeKept(identityOf(message)));
    const news = this.scan.newsSince(before);
    const isRevealing =
      this.scan.mayHold([...journal.history.messages.values()].filter(mayShow), news) ||
      (await lookalikesOf(news, [...own.values()])).keys.some(isFor);
    if (isRevealing && this.hasLeftovers) return undefined;
    const isOpening = isRevealing || this.scan.popups > before.popups || leadsOn(action);
    // A button that only shows a search field is worth following: typing there shows "No results".
    const actions = actionsIn(this.scan, [...own.values()], boxed, before).filter(
      ({ gesture }) => isOpening || gesture === 'type',
    );
    if (isOpening) actions.push(...waitsSince(since, this.scan));
    lap('scan');
    if (!isRevealing) return { actions, frames: [], links };

    const { settings } = this.mount.page;
    const { frames } = await inSourceLanguage({ ...this.targetAfter(attempt), isFor }, settings, (target) =>
      captureFrames(target, settings),
    );
    const isNews = frames.flatMap(boxedIn).some(isUnboxed);
    const fit = isNews && attempt.languages ? await this.tryLanguages(attempt, attempt.languages) : undefined;
    const { signature } = this.scan;
    this.scan = new PageScan();
    this.hasLeftovers = this.scan.signature !== signature;
    lap('find text');
    return { actions, frames, fit, links };
  }

  /** The app's router has gone to another page, which gets a visit of its own. */
  private get hasLeft(): boolean {
    return this.mount.page.settings.app !== undefined && routeOf(location) !== this.route;
  }

  private async tryLanguages(attempt: RequestOf<'explore'>, languages: Language[]): Promise<AttemptOutcome['fit']> {
    const { settings, source } = this.mount.page;
    const { trials } = await tryLanguages(
      this.targetAfter(attempt),
      languages,
      settings,
      switchLanguage.bind(null, source),
    );
    return { trials, instances: samples };
  }

  /** The page as it stands at the end of a path. */
  private targetAfter(attempt: RequestOf<'explore'>): Target {
    const { crop, remount, ...target } = this.mount.targetAt('', attempt);
    const remountAndAct = async (): Promise<void> => {
      await moveAway();
      await remount?.();
      await performAll(attempt.path);
    };
    // A popup lies outside any selector, and a page that is scrolled back moves away from under the pointer.
    const wholeCrop = typeof crop === 'string' ? crop : 'content';
    return {
      ...target,
      crop: scrollY > 0 ? 'viewport' : wholeCrop,
      markedPageFirst: attempt.markedPageFirst ?? false,
      remount: remount && remountAndAct,
      staysInUse: true,
    };
  }

  /** Leaves in the trail only what is the start of `path`. */
  private async backTo(path: Action[]): Promise<void> {
    const shared = this.trail.findIndex(({ action }, index) => !isSame(action, path[index]));
    const target = this.trail[shared]?.before;
    if (!target) return;
    for (const { action, before } of this.trail.slice(shared).reverse()) {
      const hasPopup = this.scan.popups > before.popups;
      const isPassing = action.gesture === 'hover' || action.gesture === 'focus';
      if (this.scan.signature === target.signature || !(hasPopup || isPassing)) continue;
      await dismiss(isPassing ? action.gesture : 'click');
      this.scan = new PageScan();
    }
    // Choosing an item closes its menu, and so goes further back.
    const steps = this.trail.slice(0, shared + 1).map(({ before }) => before);
    const reached = steps.findLastIndex(({ signature }) => signature === this.scan.signature);
    this.hasLeftovers ||= reached < 0;
    const length = reached < 0 ? steps.findLastIndex(({ popups }) => popups <= this.scan.popups) : reached;
    this.trail = this.trail.slice(0, Math.max(length, 0));
  }
}
