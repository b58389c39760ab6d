/** Shows a story that has rendered and played in another language. Marks tell which text is then which message. */
import { readWithMarks } from '../frames/marking.ts';
import type { ProofTarget } from '../frames/proof.ts';
import { keyOf, type Resolution } from '../protocol/index.ts';
import { identityOf, journal, Recording } from '../recorders/journal.ts';
import { resolveAgain } from '../recorders/translation.ts';
import { Evidence, type Occurrence } from '../text/evidence.ts';
import { fold } from '../text/fold.ts';
import { offsetsIn, overwrite, PageText } from '../text/page-text.ts';
import { placesOf, type Placed } from './places.ts';
import { measure, type Measurement } from './measurement.ts';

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
  private readonly undos: (() => void)[] = [];

  constructor(
    private readonly target: Pick<ProofTarget, 'refresh' | 'rerender' | 'remount'>,
    private readonly original: Original,
  ) {
    this.page = original.page;
  }

  get messages(): Resolution[] {
    return [...this.recording.messages.values()];
  }

  /** Measures the messages that have these labels. */
  measure(labels: ReadonlySet<string>): Measurement[] {
    return measure(
      this.page,
      this.placed.filter(({ label }) => labels.has(label)),
    );
  }

  /** Goes from the cheapest way to the dearest, until every message has been reached. */
  async show(): Promise<void> {
    const { refresh, rerender, remount } = this.target;
    for (const render of [refresh, rerender, remount]) {
      if (render) await this.read(render);
      if (this.unreached.length === 0) return;
    }
    await this.read(() => this.replaceKeptTexts());
  }

  /** Takes back what was written into the DOM behind the app's back. */
  end(): void {
    for (const undo of this.undos.splice(0).reverse()) undo();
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
  private replaceKeptTexts(): void {
    const likely = new Set(this.original.findLikely());
    const resolved = new Set(this.messages.map(keyOf));
    const byPath = Map.groupBy(this.page.pieces, ({ path, raw }) => `${path} ${raw}`);
    for (const {
      pieces: [piece, ...rest],
      occurrence,
    } of this.unreached) {
      const { message, proven } = occurrence;
      const [from, to] = offsetsIn(piece, occurrence);
      const [now] = byPath.get(`${piece.path} ${piece.raw}`) ?? [];
      const isMessage = proven || (likely.has(occurrence) && !resolved.has(keyOf(message)));
      if (!now || rest.length > 0 || !isMessage || fold(piece.raw.slice(from, to)) !== fold(message.text)) continue;
      const again = resolveAgain(message);
      if (again) this.undos.push(overwrite(now, now.raw.slice(0, from) + journal.mark(again) + now.raw.slice(to)));
    }
  }
}
