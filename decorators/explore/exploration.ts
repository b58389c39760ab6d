/**
 * One mounted story, and the controls that have been used on it. Most actions reveal nothing, so the next is tried on
 * whatever the last has left. But a picture is taken only where its path alone has led.
 */
import { lookalikesOf } from '../catalogs/lookalikes.ts';
import { tryLanguages } from '../fit/trials.ts';
import { captureFrames } from '../frames/capture.ts';
import type { Target } from '../frames/view.ts';
import { inSourceLanguage } from '../languages/source-language.ts';
import { answers } from '../mocks/answers.ts';
import {
  boxedIn,
  keyOf,
  type Action,
  type AttemptOutcome,
  type ExplorationStart,
  type Language,
  type Questions,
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
import { circumstanceOf } from './circumstances.ts';
import { actionsIn, leadsOn } from './controls.ts';
import { buttonsAfter, fillsIn } from './fills.ts';
import { oddTextsIn, showsGarbage } from './garbage.ts';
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

const isValidFill = ({ gesture, input }: Action): boolean => gesture === 'fill' && input === 'valid';

const isSame = (a: Action, b: Action | undefined): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A variation cannot be undone, and must not come after what another action has left. Nor must a valid form. */
const lengthOfVaried = (path: Action[]): number =>
  path.findLastIndex((action) => action.variation ?? isValidFill(action)) + 1;

/** What can be done in the story as it is photographed. */
export function startOfExploring(
  { messages }: Recording,
  boxed?: string[],
): Pick<ExplorationStart, 'signature' | 'oddTexts' | 'actions'> & Questions {
  const scan = new PageScan();
  const actions = [
    ...waitsSince(0, scan),
    ...actionsIn(scan, [...messages.values()], new Set(boxed)),
    ...fillsIn(scan),
  ];
  return { signature: hashOf(scan.signature), oddTexts: oddTextsIn(scan), actions, ...answers.questions };
}

export class Exploration {
  private scan = new PageScan();
  private trail: Step[] = [];
  /** Actions that are not in the trail have left their effects. */
  private hasLeftovers = false;
  private isUntouched = true;
  /** How many steps of the trail it took to bring about the page's variations. */
  private variedLength = 0;
  readonly signature = hashOf(this.scan.signature);

  /** For a page of an app. */
  private readonly route = routeOf(location);

  constructor(readonly mount: Mount) {}

  /** Does the path's actions, and photographs what the last one reveals. Undefined if only a new mount can. */
  async follow(attempt: RequestOf<'explore'>): Promise<AttemptOutcome | undefined> {
    const { isUntouched } = this;
    const varied = Math.max(lengthOfVaried(attempt.path), this.variedLength);
    const keepsVariations = (): boolean =>
      this.trail.length >= varied &&
      this.trail.slice(0, varied).every(({ action }, index) => isSame(action, attempt.path[index]));
    const isPossible = (): boolean => isUntouched || (keepsVariations() && varied < attempt.path.length);
    if (this.hasLeft || !isPossible()) return undefined;
    this.variedLength = varied;
    this.isUntouched = false;
    // A menu button will probably need a picture, and that needs a mount on which no other action has left effects.
    const isInVain = (): boolean => this.hasLeftovers && attempt.path.at(-1)?.isOpener === true;
    if (!isInVain()) await this.backTo(attempt.path.slice(0, -1));
    lap('undo');
    if (isInVain() || !isPossible()) return undefined;
    for (const action of attempt.path.slice(this.trail.length)) {
      const since = action.gesture === 'load' ? 0 : clock.latestTimer;
      const after = await perform(action, this.scan);
      if (!after) return isUntouched ? { frames: [], actions: [] } : undefined;
      this.mount.check();
      this.trail.push({ action, before: this.scan, since });
      this.scan = after;
    }
    lap('act');
    return this.look(attempt);
  }

  /** Says what the trail's last action has revealed, and photographs it if that is new. */
  private async look(attempt: RequestOf<'explore'>): Promise<AttemptOutcome | undefined> {
    const links = this.hasLeft ? [location.href] : this.mount.readPage()?.links;
    if (this.hasLeft) return { actions: [], frames: [], links };

    const { action, before: earlier, since } = this.trail.at(-1) as Step;
    // All is new in a page that has loaded otherwise.
    const before = action.gesture === 'load' ? undefined : earlier;
    const { questions, decisive } = answers;
    const boxed = new Set(attempt.boxed);
    const needless = new Set([...boxed, ...attempt.leftToOthers]);
    const own = [...this.mount.recording.messages.values()];
    const isFor = (key: string): boolean => !needless.has(key);
    const { messages, keys: appeared } = await this.appearedSince(before, boxed);
    const isRevealing = appeared.some(isFor);
    if (isRevealing && this.hasLeftovers) return undefined;
    if (appeared.length > 0 && (answers.lacksData || showsGarbage(this.scan, messages, attempt.oddTexts)))
      return { actions: [], frames: [], ...questions };
    const isOpening = appeared.length > 0 || this.scan.popups > earlier.popups || leadsOn(action);
    // A button that only shows a search field is worth following: typing there shows "No results".
    const actions = [
      ...(isValidFill(action) ? buttonsAfter(action, actionsIn(this.scan, own, boxed), this.scan) : []),
      ...actionsIn(this.scan, own, boxed, before),
      ...fillsIn(this.scan, before),
    ].filter(({ gesture }) => isOpening || gesture === 'type');
    if (isOpening || action.variation) actions.push(...waitsSince(since, this.scan));
    lap('scan');
    const outcome = { actions, appeared, links, ...questions };
    if (!isRevealing) return { ...outcome, frames: [] };

    const { settings } = this.mount.page;
    const { frames } = await inSourceLanguage({ ...this.targetAfter(attempt), isFor }, settings, (target) =>
      captureFrames(target, settings),
    );
    const news = frames.flatMap(boxedIn).filter((message) => isFor(keyOf(message)));
    for (const message of news.filter((one) => appeared.includes(keyOf(one))))
      message.element &&= { ...message.element, shownWhen: circumstanceOf(message, attempt.path, decisive) };
    const fit = news.length > 0 && attempt.languages ? await this.tryLanguages(attempt, attempt.languages) : undefined;
    const { signature } = this.scan;
    this.scan = new PageScan();
    this.hasLeftovers = this.scan.signature !== signature;
    lap('find text');
    return { ...outcome, frames, fit };
  }

  /** The messages that seem to have appeared, and their keys with those that only a catalog knows. */
  private async appearedSince(
    before: PageScan | undefined,
    boxed: Set<string>,
  ): Promise<{ messages: Resolution[]; keys: string[] }> {
    const own = this.mount.recording.messages;
    const mayShow = (message: Resolution): boolean =>
      !boxed.has(keyOf(message)) && (own.has(identityOf(message)) || journal.mayBeKept(identityOf(message)));
    const news = before ? this.scan.newsSince(before) : this.scan.shown;
    const messages = this.scan.messagesIn(news, [...journal.history.messages.values()].filter(mayShow));
    const { keys } = await lookalikesOf(news, [...own.values()]);
    return { messages, keys: [...new Set([...messages.map(keyOf), ...keys.filter((key) => !boxed.has(key))])] };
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
      // A shared store may still hold the first toast, whose text has no mark and would be taken for plain data.
      if (this.mount.reloadCause) throw new Error('The story cannot be mounted as it was.');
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
