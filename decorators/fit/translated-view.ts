/** Shows a story that has rendered and played in another language. Marks tell which text is then which message. */
import { readWithMarks } from '../frames/marking.ts';
import type { ProofTarget } from '../frames/proof.ts';
import { KeptTexts } from '../languages/kept-texts.ts';
import { keyOf, type Resolution } from '../protocol/index.ts';
import { identityOf, Recording } from '../recorders/journal.ts';
import { Evidence, type Occurrence } from '../text/evidence.ts';
import { PageText } from '../text/page-text.ts';
import type { Measurement } from './measurement.ts';
import { placesOf, type Placed } from './places.ts';
import type { Pair } from './wording.ts';

/** The story as it first stood. `findLikely` gives the unproven texts that are taken for messages. */
export interface Original {
  page: PageText;
  measurements: Measurement[];
  findLikely(): Occurrence[];
}

export class TranslatedView {
  readonly recording = new Recording();
  page: PageText;
  private placed: Placed[] = [];
  private kept: KeptTexts | undefined;

  constructor(
    private readonly target: Pick<ProofTarget, 'refresh' | 'rerender' | 'remount'>,
    private readonly original: Original,
  ) {
    this.page = original.page;
  }

  get messages(): Resolution[] {
    return [...this.recording.messages.values()];
  }

  /** Each message with itself in the source. A layout for another direction may have it at another place. */
  get pairs(): Pair[] {
    const callOf = ({ occurrence: { message } }: Placed): string => keyOf(message) + JSON.stringify(message.values);
    const byLabel = new Map(this.original.measurements.map((source) => [source.label, source]));
    const labels = new Set(this.placed.map(({ label }) => label));
    const moved = Map.groupBy(
      this.original.measurements.filter(({ label }) => !labels.has(label)),
      callOf,
    );
    return this.placed.flatMap((translation) => {
      const source = byLabel.get(translation.label) ?? moved.get(callOf(translation))?.shift();
      return source ? { source, translation } : [];
    });
  }

  /** Goes from the cheapest way to the dearest, until every message has been reached. */
  async show(first?: () => unknown): Promise<void> {
    const { refresh, rerender, remount } = this.target;
    this.end();
    for (const render of [first, refresh, rerender, remount]) {
      if (render) await this.read(render);
      if (this.unreached.length === 0) return;
    }
    const kept = (this.kept = this.findKept());
    await this.read(() => kept.write());
  }

  /** Takes back what was written into the DOM behind the app's back. */
  end(): void {
    this.kept?.restore();
    this.placed = [];
  }

  private get unreached(): Measurement[] {
    const reached = Map.groupBy(this.placed, ({ place }) => place);
    const shownKeys = new Set(this.placed.map(({ occurrence }) => keyOf(occurrence.message)));
    return [...Map.groupBy(this.original.measurements, ({ place }) => place)].flatMap(([place, own]) => {
      const here = reached.get(place) ?? [];
      // Keys that give one text are rivals for it, and only one of them is there.
      if (here.length >= new Set(own.map(({ occurrence }) => occurrence.end)).size) return [];
      // If "Open" became "Öffnen" in one place and stayed in another, the second is most likely data.
      return own.filter(
        ({ label, occurrence: { proven, message } }) =>
          !here.some((one) => one.label === label) && (proven || !shownKeys.has(keyOf(message))),
      );
    });
  }

  private async read(render: () => unknown): Promise<void> {
    const { text } = await readWithMarks(this.recording, render);
    this.page = new PageText();
    // A mark from the language before stands on a text that the app has kept.
    const current = Evidence.from(this.page, [], text).occurrences.filter(
      ({ proven, message }) => proven && this.recording.messages.has(identityOf(message)),
    );
    this.placed = placesOf(this.page, current);
  }

  /** What a module or the story's state holds is not resolved again, though it would be in a user's language. */
  private findKept(): KeptTexts {
    const likely = new Set(this.original.findLikely());
    const resolved = new Set(this.messages.map(keyOf));
    const isMessage = (one: Occurrence): boolean =>
      one.proven || (likely.has(one) && !resolved.has(keyOf(one.message)));
    return new KeptTexts(this.original.page, this.unreached.map(({ occurrence }) => occurrence).filter(isMessage));
  }
}
