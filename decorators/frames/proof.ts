/**
 * Proves which text is which message, in the cheapest way that leaves no doubt:
 *
 * 1. The page renders again in place, with marks. That reaches nearly all messages.
 * 2. The story mounts again with marks. That also reaches what its state held, and exposes plain data.
 * 3. The marked page shows the story. Only that reaches what a module or a cache has kept.
 *
 * That is for the messages that a recorder has heard of. `CatalogProof` has the others.
 */
import { NeedsFreshPage } from '../isolation/clean-page.ts';
import { CUSTOM, keyOf, type MarkedText, type Resolution } from '../protocol/index.ts';
import { identityOf, journal, Recording } from '../recorders/journal.ts';
import { lap } from '../shared/stopwatch.ts';
import { worthMeasuring } from '../text/candidates.ts';
import { Evidence, type Occurrence, type MarkedRender, type Conclusion } from '../text/evidence.ts';
import { mayHoldKeptText } from '../text/kept-text.ts';
import type { PageText } from '../text/page-text.ts';
import { CatalogProof, type CatalogTarget } from './catalog-proof.ts';
import { holdsEarlierMarks, readWithMarks, renderAgain } from './marking.ts';

export interface ProofTarget extends CatalogTarget {
  markedPageFirst: boolean;
  /** Absent if `recording` is known to hold all that the page shows. */
  readMarkedPage?: () => Promise<MarkedText | null>;
  /** Renders again what listens to an i18n instance. */
  refresh?: () => unknown;
  /** Renders all of the story again, keeping its state. */
  rerender?: () => Promise<void>;
  remount?: () => Promise<void>;
  /** The page goes on after this frame, so marks must come off again. */
  staysInUse: boolean;
}

export class Proof {
  /** The identities of the messages that the page resolved again when asked, and so has not merely kept. */
  readonly resolvedAgain = new Set<string>();
  /** What to measure before any marks. */
  candidates: Occurrence[] = [];
  private readonly resolved: Resolution[];
  private readonly byCatalog: CatalogProof;
  private evidence: Evidence;
  /** Null if the marked page has no answer, and undefined until it is asked. */
  private markedPage: MarkedText | null | undefined;

  private constructor(
    private readonly page: PageText,
    private readonly target: ProofTarget,
  ) {
    this.resolved = [...target.recording.messages.values()];
    this.byCatalog = new CatalogProof(page, target);
    this.evidence = Evidence.from(page, target.markedPageFirst ? [] : this.resolved, null);
  }

  /** Does all that leaves the page untouched. */
  static async begin(page: PageText, target: ProofTarget): Promise<Proof> {
    if (holdsEarlierMarks(page) && !target.staysInUse) throw new NeedsFreshPage('kept mark');
    const proof = new Proof(page, target);
    if (target.markedPageFirst || mayHoldKeptText(page, proof.resolved, proof.occurrences, proof.matters))
      await proof.askMarkedPage();
    await proof.askCatalogs(proof.occurrences);
    const { occurrences } = proof;
    proof.candidates = proof.hasAskedMarkedPage ? occurrences : worthMeasuring(page, occurrences, proof.resolved);
    return proof;
  }

  get hasAskedMarkedPage(): boolean {
    return this.markedPage !== undefined;
  }

  get occurrences(): Occurrence[] {
    return this.evidence.occurrences;
  }

  /** The unproven texts that are likely messages, going by the page before it renders again. */
  get likely(): Occurrence[] {
    return this.evidence.unambiguous();
  }

  /** What counts for the story, whether or not it shows. */
  get messages(): Resolution[] {
    return [...this.byCatalog.messages, ...this.recorded];
  }

  private get recorded(): Resolution[] {
    return [...(this.markedPage?.messages ?? []), ...this.resolved];
  }

  private get proven(): Occurrence[] {
    return this.occurrences.filter(({ proven }) => proven);
  }

  async conclude(shows: (occurrence: Occurrence) => boolean): Promise<Conclusion> {
    await this.gatherEvidence((occurrence) => this.matters(occurrence.message) && shows(occurrence));
    // A text that has turned out to be none of the recorded messages may be another library's.
    await this.askCatalogs(this.proven);
    this.byCatalog.noteLookups(this.proven, this.recorded);
    const { sure, doubts } = this.evidence.conclusion();
    return {
      sure: sure.filter(({ proven, message }) => proven || this.matters(message)),
      doubts: doubts.filter(({ message }) => this.matters(message)),
    };
  }

  private readonly matters = (message: Resolution): boolean => this.target.isFor?.(keyOf(message)) ?? true;

  private async gatherEvidence(needsProof: (occurrence: Occurrence) => boolean): Promise<void> {
    const openIn = ({ occurrences }: Evidence): Occurrence[] =>
      occurrences.filter((occurrence) => !occurrence.proven && needsProof(occurrence));
    const isComplete = (): boolean => openIn(this.evidence).length === 0;
    const { isFor } = this.target;
    if (this.hasAskedMarkedPage ? isComplete() : this.resolved.length === 0) return;
    if (isFor && !this.occurrences.some(needsProof)) return;

    lap('find text');
    const markedRenders: MarkedRender[] = [];
    const weigh = (markedRender: MarkedRender | undefined): void => {
      if (!markedRender) return;
      markedRenders.push(markedRender);
      this.evidence = this.evidence.reconsider(markedRender);
    };
    // Marks can make an app throw, which is no fault of the story.
    weigh(await this.readInPlace(openIn).catch(() => undefined));
    if (!this.hasAskedMarkedPage && !isComplete()) weigh(await this.readRemounted());
    this.noteResolvedAgain(markedRenders.flatMap(({ resolvedAgain }) => [...resolvedAgain]));
    lap('marks');

    if (!isComplete() && !this.hasAskedMarkedPage) {
      await this.askMarkedPage();
      for (const markedRender of markedRenders)
        if (!isComplete()) this.evidence = this.evidence.reconsider(markedRender);
    }
  }

  private async readInPlace(openIn: (evidence: Evidence) => Occurrence[]): Promise<MarkedRender | undefined> {
    const { refresh, rerender, staysInUse } = this.target;
    if (!refresh) return undefined;
    const recording = new Recording();
    const first = await readWithMarks(recording, refresh, { textOnly: !staysInUse });
    const hasReachedAll =
      first.resolvedAgain.size > 0 && openIn(this.evidence.reconsider(first)).every(({ contradicted }) => contradicted);
    const further = hasReachedAll ? undefined : rerender;
    const markedRender = further ? await readWithMarks(recording, further) : first;
    // The marks come off as they came: a provider's refresh takes effect only with its next render.
    const unmark = async (): Promise<void> => {
      await refresh();
      await further?.();
    };
    if (staysInUse) await renderAgain(new Recording(), unmark);
    return markedRender;
  }

  private async readRemounted(): Promise<MarkedRender | undefined> {
    const { remount, recording: first } = this.target;
    const second = new Recording();
    const markedRender = remount && (await readWithMarks(second, remount).catch(() => undefined));
    if (!markedRender) return undefined;
    // If `t('save')` ran twice in the first mount and once now, a cache may hold the other text, with no mark.
    const wasFullyRepeated = (identity: string): boolean =>
      !journal.mayBeKept(identity) && second.timesOf(identity) >= first.timesOf(identity);
    const resolvedAgain = new Set([...markedRender.resolvedAgain].filter(wasFullyRepeated));
    return { ...markedRender, resolvedAgain, isDecisive: true };
  }

  private noteResolvedAgain(identities: string[]): void {
    const unproven = new Set(this.occurrences.flatMap(({ proven, message }) => (proven ? [] : identityOf(message))));
    for (const identity of identities) if (!unproven.has(identity)) this.resolvedAgain.add(identity);
  }

  private async askMarkedPage(): Promise<void> {
    const { readMarkedPage } = this.target;
    if (!readMarkedPage) return;
    const markedPage = (this.markedPage = await readMarkedPage());
    lap('marked page');
    // What was resolved outside any story counts only where its text is, which marks tell best.
    const outside = [...journal.outside.messages.values()].filter(
      ({ library }) => !markedPage || markedPage.libraries || library === CUSTOM,
    );
    this.evidence = this.byCatalog.addTo(Evidence.from(this.page, [...outside, ...this.resolved], markedPage));
  }

  private async askCatalogs(explained: Occurrence[]): Promise<void> {
    if (await this.byCatalog.consider(explained, this.recorded)) this.evidence = this.byCatalog.addTo(this.evidence);
  }
}
