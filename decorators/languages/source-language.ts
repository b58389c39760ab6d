/**
 * A preview may start in any language. A story renders and plays in that one, so that `play` finds its words. For the
 * time of a frame, the libraries answer in the source language.
 */
import { renderAgain, renderInOwnLanguage } from '../frames/marking.ts';
import type { Target } from '../frames/view.ts';
import { NeedsFreshPage } from '../isolation/clean-page.ts';
import {
  isSourceLanguage,
  keyOf,
  languageOf,
  type MarkedText,
  type PageSettings,
  type Resolution,
} from '../protocol/index.ts';
import { identityOf, journal, Recording } from '../recorders/journal.ts';
import { resolveAgain } from '../recorders/translation.ts';
import { host } from '../shared/host.ts';
import { coverageOf } from '../text/evidence.ts';
import { readMarkedText } from '../text/marked-text.ts';
import { PageText, type Span } from '../text/page-text.ts';
import { placeMarks } from '../text/place-marks.ts';
import { search } from '../text/search.ts';
import { settle } from '../waiting/settle.ts';
import { KeptTexts } from './kept-texts.ts';
import { PageLanguage } from './page-language.ts';
import { stateOfPage } from './page-state.ts';

/** A story that chooses a language for itself is meant to be in it. */
class SourceLanguage extends PageLanguage {
  constructor(
    locale: string,
    private readonly ofPreview: string[],
  ) {
    super(locale);
  }

  override appliesTo(message: Resolution): boolean {
    const asked = message.askedLanguage ?? message.language;
    const isPreviews = !asked || this.ofPreview.length === 0 || this.ofPreview.some((one) => isSame(one, asked));
    return isPreviews && !message.namesLanguage && super.appliesTo(message);
  }
}

const isSame = (one: string, other: string): boolean => one === other || isSourceLanguage(other, languageOf(one));

let source: SourceLanguage | undefined;

/** A message that no catalog has answered is in no language. */
export const answeredInSource = ({ language }: Resolution, { sourceLocale }: PageSettings): boolean =>
  !sourceLocale || (language !== undefined && isSourceLanguage(language, sourceLocale));

/** Has `work` done on the page in the source language, and then puts the page back. */
export async function inSourceLanguage<Result extends { resolvedAgain: ReadonlySet<string> }>(
  target: Target,
  settings: PageSettings,
  work: (target: Target) => Promise<Result>,
): Promise<Result> {
  const own = [...target.recording.messages.values()];
  const kept = [...journal.history.messages].flatMap(([identity, one]) => (journal.mayBeKept(identity) ? one : []));
  const messages = [...own, ...kept];
  const others = messages.filter(
    (message) => message.language && !answeredInSource(message, settings) && !message.namesLanguage,
  );
  if (!settings.sourceLocale || others.length === 0) return work(target);

  const language = (source ??= new SourceLanguage(settings.sourceLocale, await host.languagesOfPreview()));
  if (!others.some((message) => language.appliesTo(message))) return work(target);
  await language.learn(messages);
  if (!others.some((message) => language.appliesTo(message))) return work(target);

  const view = new SourceView(target, messages);
  try {
    const result = await language.during(async () => work(await view.show(language)));
    return { ...result, resolvedAgain: view.resolvedAgain };
  } finally {
    await view.end();
  }
}

class SourceView {
  /** Of the messages in the preview's language, those that the app has asked for again. */
  resolvedAgain = new Set<string>();
  private readonly recording = new Recording();
  private readonly renders: (() => unknown)[] = [];
  private kept: KeptTexts | undefined;

  /** @param messages All that the page may show. */
  constructor(
    private readonly target: Target,
    private readonly messages: Resolution[],
  ) {}

  /** Goes from the cheapest way to the dearest, until no text is left. Returns the page as it then stands. */
  async show(language: PageLanguage): Promise<Target> {
    const { target, recording } = this;
    // Exploring's mount repeats its actions, which find their controls by the preview's words.
    const remount = target.staysInUse ? undefined : target.remount;
    const before = stateOfPage();
    for (const render of target.mustStayUntouched ? [] : [target.refresh, target.rerender, remount]) {
      if (!render) continue;
      this.renders.push(render);
      await renderAgain(recording, render);
      if (await language.learn([...recording.messages.values()])) await renderAgain(recording, render);
      // A component that is keyed by its label starts afresh, and what `play` did is gone.
      if (!remount && stateOfPage() !== before) throw new NeedsFreshPage('lost state');
      if (!this.hasTextLeft()) break;
    }

    const keys = new Set([...recording.messages.values()].map(keyOf));
    const kept = (this.kept = await this.findKept());
    const unasked = [...target.recording.messages.values()].filter((message) => !keys.has(keyOf(message)));
    for (const message of this.messages) if (keys.has(keyOf(message))) this.resolvedAgain.add(identityOf(message));
    for (const message of kept.messages) this.resolvedAgain.delete(identityOf(message));
    await journal.into(recording, async () => {
      const unanswered = unasked.filter((message) => !resolveAgain(message));
      // A nested message has no call of its own, and comes with the one around it.
      const answered = new Set([...recording.messages.values()].map(keyOf));
      for (const message of unanswered) if (!answered.has(keyOf(message))) recording.add(identityOf(message), message);
      kept.write();
      if (kept.messages.length > 0) await settle();
    });

    const isInPlace = this.renders.length > 0;
    const thenWrite = (render: (() => unknown) | undefined): (() => Promise<void>) | undefined =>
      isInPlace && render
        ? async () => {
            kept.restore();
            await render();
            kept.write();
          }
        : undefined;
    return {
      ...target,
      recording,
      refresh: thenWrite(target.refresh),
      rerender: thenWrite(target.rerender),
      remount: thenWrite(remount),
      markedPageFirst: !isInPlace,
      readCatalogPage: undefined,
      readMarkedPage: isInPlace ? undefined : () => readMarksOf(kept),
    };
  }

  async end(): Promise<void> {
    this.kept?.restore();
    if (this.target.staysInUse && this.renders.length > 0) await renderInOwnLanguage(this.target);
  }

  /** Only the marked page can tell a text that the app has kept from plain data. */
  private async findKept(): Promise<KeptTexts> {
    const markedPage = this.hasTextLeft() ? await this.target.readMarkedPage?.() : null;
    const page = new PageText();
    const { aligned, proofs } = placeMarks(page, markedPage ?? null);
    // "Name" may be part of the new text "Name of the file".
    const isNew = this.coverageOfNew(page);
    return new KeptTexts(
      page,
      proofs.filter((proof) => page.piecesOf(proof).every((piece) => aligned.has(piece)) || !isNew(proof)),
    );
  }

  /** Whether the page may still show a text that it has not asked for again. */
  private hasTextLeft(): boolean {
    const page = new PageText();
    return !matchesOf(this.messages, page).every(this.coverageOfNew(page));
  }

  private coverageOfNew(page: PageText): (span: Span) => boolean {
    return coverageOf(matchesOf([...this.recording.messages.values()], page), page.text.length);
  }
}

const matchesOf = (messages: Resolution[], page: PageText): Span[] =>
  messages.flatMap(({ text }) => search(page, text));

async function readMarksOf(kept: KeptTexts): Promise<MarkedText> {
  await journal.into(new Recording(), () => journal.withMarks(() => Promise.resolve(kept.write())));
  const text = readMarkedText(new PageText());
  kept.write();
  return text;
}
