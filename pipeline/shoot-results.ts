/** Stores the results of `shoot` as they come, and counts them. */
import { messagesOf, type Frame, type LocatedMessage } from '../decorators/protocol/index.ts';
import type { Photographed } from './capture/exploring/further-frames.ts';
import { addToCapture, keepCapture } from './capture/results/keep.ts';
import { draftOf, type Draft } from './capture/results/store.ts';
import { ShootSummary } from './capture/results/summary.ts';
import { librariesOf, lostLibraries, unhookedLibraries } from './capture/results/unhooked.ts';
import { warningsAbout } from './capture/results/warnings.ts';
import type { Result } from './capture/scheduling/task.ts';
import type { Photograph } from './capture/tasks/photograph.ts';
import type { Fingerprints } from './changes/fingerprint.ts';
import { BUDGET, type KnownFailures } from './changes/known-failures.ts';
import type { Job } from './changes/work-list.ts';
import { slotKey, type OutputFolder, type Slot } from './output/folder.ts';
import type { Run } from './run.ts';
import { uniqueBy } from './shared/collections.ts';
import { count, headlineOf } from './shared/words.ts';

/** A capture that has lost all messages of some libraries. */
interface Loss {
  job: Job;
  draft: Draft;
  reason: string;
  lost: string[];
}

const REAL_TIME =
  "It fails on the fixed date, and was captured with this machine's date and time zone. The clock and timeZone settings can give it a fixed one that suits it.";

export class ShootResults {
  readonly summary = new ShootSummary();
  /** They wait for the end of the run, which shows whether any story still has such a message. */
  private readonly losses = new Map<string, Loss>();

  constructor(
    private readonly run: Run,
    private readonly folder: OutputFolder,
    private readonly fingerprints: Fingerprints | undefined,
    readonly failures: KnownFailures,
  ) {}

  /** Returns what became of the job, in words. */
  async add(job: Job, result: Result<Photograph>): Promise<string> {
    const { run, folder, fingerprints, summary } = this;
    this.failures.set(job);
    if (result.status === 'failed') {
      const { reason, used, seconds = 0, mayBeChance = true } = result;
      const inputs = used ? fingerprints?.inputsOf(job, used) : fingerprints?.inputsOfUnknown(job);
      // A slow one that has failed alike twice running is taken to do so always.
      const isDoubtful = mayBeChance && (seconds < BUDGET || reason !== job.knownFailure);
      if (inputs) this.failures.set(job, { reason, inputs, seconds, mayBeChance: isDoubtful });
      summary.addFailed(job, reason);
      if (result.salvage) await this.keepSalvage(job, result.salvage, reason);
      return 'failed';
    }
    if (result.status === 'skipped') {
      folder.write({ ...job, skipped: true, inputs: fingerprints?.inputsOf(job) }, []);
      summary.addSkipped(job);
      return 'skipped';
    }
    const { value: capture, pictures } = result;
    const used = { ...capture, messages: messagesOf(capture) };
    const reason = typeof job.reason === 'string' ? job.reason : job.reason(used);
    if (!reason) {
      summary.addUnchanged(job);
      return 'it uses no changed string';
    }
    for (const [kind, warning] of warningsAbout(capture, run.project))
      run.listener.warn(warning, { storyId: job.storyId, kind });
    if (result.realClockWorker) run.listener.warn(REAL_TIME, { storyId: job.storyId });

    const draft = await this.draftOf(job, { capture, pictures, inputs: fingerprints?.inputsOf(job, used) });
    const lost = draft.mishaps.length > 0 ? [] : lostLibraries(this.storedLibraries(job), librariesOf(draft.messages));
    this.losses.delete(slotKey(job));
    if (lost.length > 0) this.losses.set(slotKey(job), { job, draft, reason, lost });
    else this.keep(job, draft, reason);
    return reason;
  }

  /** @param kept The frames that are to have a picture. Of the others, only the stray text is stored. */
  async addPage(job: Job, result: Result<Photograph>, kept: Frame[]): Promise<string> {
    if (result.status !== 'done') return this.add(job, result);
    const isMasked = this.run.project.settings.app.mask.length > 0;
    // A message that does not show may be in a masked element, and its values with it.
    const mayBeStored = ({ status, values }: LocatedMessage): boolean =>
      !isMasked || status !== 'hidden' || Object.keys(values).length === 0;
    const frames = result.value.frames.map((frame) =>
      kept.includes(frame)
        ? { ...frame, messages: frame.messages.filter(mayBeStored) }
        : { ...frame, messages: [], picture: frame.messages.length > 0 ? undefined : frame.picture },
    );
    await this.add(job, { ...result, value: { ...result.value, frames } });
    return count(kept.length, 'picture');
  }

  /** Returns the libraries that could not be hooked. The stories that have lost their messages fail. */
  finish(): string[] {
    const { run, summary } = this;
    const losses = [...this.losses.values()];
    const built = run.build?.libraries;
    if (losses.length === 0 && (built ?? []).every(({ isPatched }) => isPatched)) return [];
    const unhooked = unhookedLibraries(built, {
      libraries: new Set([
        ...summary.checked.flatMap((slot) => this.storedLibraries(slot)),
        ...losses.flatMap(({ draft }) => librariesOf(draft.messages)),
      ]),
      losses: uniqueBy(losses, ({ job }) => job.storyId).map(({ lost }) => lost),
      isWholeRun: !run.options.story,
    });
    for (const { job, draft, reason, lost } of losses) {
      const library = lost.find((name) => unhooked.includes(name));
      if (library) summary.addFailed(job, `It had messages of ${library}, and now no story has any.`);
      else this.keep(job, draft, reason);
    }
    return unhooked;
  }

  private draftOf(job: Job, taken: Parameters<typeof draftOf>[2]): Promise<Draft> {
    const { catalogs, discovery } = this.run.project;
    return draftOf(this.folder, job, taken, catalogs, discovery.sourceLocale);
  }

  private async keepSalvage(job: Job, { value: capture, pictures }: Photographed, reason: string): Promise<void> {
    const { folder, summary } = this;
    const before = folder.readRecord(job)?.frames ?? [];
    const frames = addToCapture(folder, await this.draftOf(job, { capture, pictures }), headlineOf(reason));
    summary.addPictures(
      job,
      frames.map(({ name }) => folder.framePath(job, name)),
    );
    summary.addChanges(job, before, frames);
  }

  private keep(job: Job, draft: Draft, reason: string): void {
    const { folder, fingerprints, summary } = this;
    const before = folder.readRecord(job)?.frames ?? [];
    const { frames, mishaps, isEarlier } = keepCapture(folder, draft, fingerprints?.samenessOf.bind(fingerprints, job));
    const pictures = frames.map(({ name }) => folder.framePath(job, name));
    if (mishaps.length > 0) summary.addIncomplete(job, mishaps);
    if (isEarlier && mishaps.length > 0) return summary.addPictures(job, pictures);
    summary.addCaptured(job, reason, pictures);
    summary.addChanges(job, before, frames);
  }

  private storedLibraries(slot: Slot): string[] {
    const record = this.folder.readRecord(slot);
    const captures = (record && this.folder.readCaptures(record)) ?? [];
    return librariesOf(captures.flatMap(({ messages }) => messages));
  }
}
