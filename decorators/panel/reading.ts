/** Tells which text is which message in a page that someone is using. Marks stand in it only for a moment. */
import { refreshInstances } from '../recorders/instances.ts';
import { identityOf, journal } from '../recorders/journal.ts';
import { Evidence, type MarkedRender } from '../text/evidence.ts';
import { readMarkedText } from '../text/marked-text.ts';
import { PageText } from '../text/page-text.ts';
import { nextFrame } from '../shared/native.ts';
import type { StoryWatch } from './story-watch.ts';

export interface Reading {
  page: PageText;
  evidence: Evidence;
}

export class Reader {
  private proof: { about: string; markedRenders: MarkedRender[] } = { about: '', markedRenders: [] };

  constructor(private readonly story: StoryWatch) {}

  async read(): Promise<Reading> {
    const { page, evidence } = this.weigh([]);
    const about = evidence.occurrences.map((one) => `${page.lastPieceOf(one).path} ${identityOf(one.message)}`).join();
    if (about === this.proof.about) return this.weigh(this.proof.markedRenders);
    if (this.story.isBusy || about === '') return { page, evidence };

    const markedRenders = [await this.withMarks(() => refreshInstances('story'))];
    // A provider hands on its messages only when the story renders.
    const open = this.weigh(markedRenders).evidence.occurrences.filter((one) => !one.proven && !one.contradicted);
    if (open.length > 0 && !this.story.isBusy)
      markedRenders.push(await this.withMarks(() => (refreshInstances('story'), this.story.rerender())));
    this.proof = { about, markedRenders };
    return this.weigh(markedRenders);
  }

  private weigh(markedRenders: MarkedRender[]): Reading {
    const page = new PageText();
    const messages = [...journal.outside.messages.values(), ...this.story.recording.messages.values()];
    const evidence = markedRenders.reduce(
      (so, markedRender) => so.reconsider(markedRender),
      Evidence.from(page, messages, null),
    );
    return { page, evidence };
  }

  private async withMarks(render: () => unknown): Promise<MarkedRender> {
    const { recording } = this.story;
    const before = new Map([...recording.messages.keys()].map((identity) => [identity, recording.timesOf(identity)]));
    const show = async (): Promise<void> => {
      await render();
      await nextFrame();
    };
    await journal.withMarks(show);
    const text = readMarkedText(new PageText());
    const again = [...recording.messages.keys()].filter((one) => recording.timesOf(one) > (before.get(one) ?? 0));
    await show();
    return { text, resolvedAgain: new Set(again) };
  }
}
