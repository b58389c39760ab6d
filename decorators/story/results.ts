import { actionsIn } from '../explore/controls.ts';
import { waitsSince } from '../explore/pauses.ts';
import { Survey } from '../explore/survey.ts';
import { tryLanguages, type Triable } from '../fit/trials.ts';
import { captureFrames } from '../frames/capture.ts';
import type { Subject } from '../frames/view.ts';
import { hashOf } from '../hash.ts';
import { identityOf, journal, keyOf, type Recording } from '../recorders/journal.ts';
import { samples } from '../recorders/samples.ts';
import type { Capture, Frame, Language, Opening, PageSettings, Resolution, Trial } from '../types.ts';

/** What one mount of a story has given so far. */
export class Results {
  readonly warnings = new Set<string>();
  pendingRequests: string[] = [];
  madeAfresh: ReadonlySet<string> = new Set();

  private readonly frames: Frame[] = [];
  private readonly keysInPage = new Set<string>();
  private opening: Opening | undefined;
  private trials: Trial[] | undefined;
  private showsOnlyLoader = false;

  constructor(
    private readonly recording: Recording,
    private readonly settings: PageSettings,
  ) {}

  get capture(): Capture {
    const { frames, opening, trials, pendingRequests } = this;
    return {
      frames,
      opening,
      trials,
      instances: samples,
      lookups: [...this.recording.lookups.values(), ...journal.outside.lookups.values()],
      warnings: [...this.warnings],
      mishaps: [],
      stillLoading: this.showsOnlyLoader || pendingRequests.length > 0 ? { pendingRequests } : undefined,
    };
  }

  /** The messages that may have been made for a cache, and not for this story. */
  get unseenAndUnconfirmed(): Resolution[] {
    return [...this.recording.messages.values()].filter(
      (message) => !this.madeAfresh.has(identityOf(message)) && !this.keysInPage.has(keyOf(message)),
    );
  }

  /** Notes where exploring is to start. */
  surveyControls(limits: Pick<Opening, 'maxActions' | 'isThorough'>): void {
    const survey = new Survey();
    const actions = [...waitsSince(0, survey), ...actionsIn(survey, [...this.recording.messages.values()], new Set())];
    this.opening = { signature: hashOf(survey.signature), actions, ...limits };
  }

  async photograph(subject: Subject): Promise<void> {
    const { frames, messagesInPage, madeAfresh, showsOnlyLoader } = await captureFrames(subject, this.settings);
    this.showsOnlyLoader = showsOnlyLoader;
    this.add(frames, messagesInPage, madeAfresh);
  }

  async tryLanguages(subject: Triable, languages: Language[]): Promise<void> {
    const { trials, messages, madeAfresh } = await tryLanguages(subject, languages, this.settings);
    this.trials = trials;
    // A frame without a picture, which says what the story depends on.
    const unboxed = messages.map((message) => ({ ...message, status: 'hidden' as const, boxes: [] }));
    this.add([{ name: '', size: { width: 0, height: 0 }, messages: unboxed, strayText: [] }], messages, madeAfresh);
  }

  private add(frames: Frame[], messagesInPage: Resolution[], madeAfresh: ReadonlySet<string>): void {
    this.frames.push(...frames);
    this.madeAfresh = madeAfresh;
    for (const message of messagesInPage) this.keysInPage.add(keyOf(message));
  }
}
