/** Tries a story in each language, and compares every message with itself in the source language. */
import { renderAgain } from '../frames/marking.ts';
import { Proof } from '../frames/proof.ts';
import type { Target } from '../frames/view.ts';
import { heightOf, widthOf } from '../layout/rect.ts';
import {
  keyOf,
  type FitKind,
  type Language,
  type Misfit,
  type PageSettings,
  type Resolution,
  type Room,
  type Trial,
} from '../protocol/index.ts';
import { identityOf, Recording } from '../recorders/journal.ts';
import { lap } from '../shared/stopwatch.ts';
import { PageText } from '../text/page-text.ts';
import { clock } from '../waiting/clock.ts';
import { OF_SOURCE } from './bounds.ts';
import { lacksGlyphs } from './glyphs.ts';
import { illustrate, type Illustrated } from './illustrations.ts';
import { AppsLanguage, languageFor, type TriedLanguage } from './languages.ts';
import { placesOf } from './places.ts';
import { TranslatedView, type Original } from './translated-view.ts';
import { measureRooms } from './room.ts';
import { measure, type Measurement } from './measurement.ts';

export interface FitTarget extends Target {
  /** Sets the global by which the preview chooses a language, if it has one. Returns how to set it back. */
  chooseLocale(locale: string): Promise<(() => Promise<void>) | undefined>;
}

export interface Tried {
  trials: Trial[];
  /** What the story resolved or showed, in the source language. */
  messages: Resolution[];
  resolvedAgain: Set<string>;
}

/** A trial whose misfits have yet to be photographed in the source language. */
interface OpenTrial extends Omit<Trial, 'misfits'> {
  suspects: { source: Measurement; kind: FitKind; translation: Illustrated }[];
}

export async function tryLanguages(target: FitTarget, languages: Language[], settings: PageSettings): Promise<Tried> {
  clock.stop();
  const page = new PageText();
  const proof = await Proof.begin(page, target);
  const original = {
    page,
    measurements: measure(page, placesOf(page, proof.candidates), OF_SOURCE),
    findLikely: () => proof.likely,
  };
  const messages = [...proof.messages, ...original.measurements.map(({ occurrence }) => occurrence.message)];
  const rooms = measureRooms(original.measurements);
  lap('source');

  const open: OpenTrial[] = [];
  for (const language of languages)
    open.push(await tryLanguage(languageFor(language), { target, original, messages, rooms, settings }));
  lap('languages');

  const inSource = await illustrateSources(open, target, original, settings);
  clock.resume({ restricted: true });
  const resolvedAgain = new Set(open.flatMap(({ lookups }) => lookups.map(([, ...lookup]) => lookup.join('\0'))));
  return {
    trials: open.map(({ suspects, ...trial }) => ({
      ...trial,
      misfits: suspects.flatMap(({ source: { label, occurrence }, kind, translation }): Misfit[] => {
        const source = inSource.get(label);
        return source?.isLegible ? [{ message: occurrence.message, kind, source, translation }] : [];
      }),
    })),
    messages,
    resolvedAgain: new Set(messages.filter((message) => resolvedAgain.has(keyOf(message))).map(identityOf)),
  };
}

interface FitContext {
  target: FitTarget;
  original: Original;
  messages: Resolution[];
  rooms: Map<string, number>;
  settings: PageSettings;
}

async function tryLanguage(language: TriedLanguage, context: FitContext): Promise<OpenTrial> {
  const { target, original, messages } = context;
  const view = new TranslatedView(target, original);
  if (original.measurements.length === 0) return compare(view, language, context);

  await language.learn(messages);
  let chooseBack: Awaited<ReturnType<FitTarget['chooseLocale']>>;
  const trial = await language.during(async () => {
    await view.show();
    // A translation may nest a message that the source does not.
    if (await language.learn(view.messages)) await view.show();
    // A provider holds one language at a time, and only the preview knows the others.
    if (language instanceof AppsLanguage && !view.messages.some((message) => language.hasAnswered(message))) {
      await renderAgain(new Recording(), async () => (chooseBack = await target.chooseLocale(language.locale)));
      if (chooseBack) await view.show();
    }
    return compare(view, language, context);
  });
  view.end();
  if (chooseBack) await renderAgain(new Recording(), chooseBack);
  return trial;
}

async function compare(view: TranslatedView, language: TriedLanguage, context: FitContext): Promise<OpenTrial> {
  const labels = new Set(context.original.measurements.map(({ label }) => label));
  const byLabel = new Map(view.measure(labels).map((sight) => [sight.label, sight]));
  const pairs = context.original.measurements.flatMap((source) => {
    const translation = byLabel.get(source.label);
    return translation ? { source, translation, message: source.occurrence.message } : [];
  });
  const translated = pairs.filter(
    ({ message, translation: { occurrence } }) =>
      language.hasAnswered(occurrence.message) && occurrence.message.text !== message.text,
  );
  const lacksFont = translated.some(({ translation: { occurrence, pieces } }) =>
    lacksGlyphs(occurrence.message.text, pieces[0].element),
  );
  const faulty = (lacksFont ? [] : translated).flatMap((pair) => {
    const kind = faultOf(pair.source, pair.translation);
    return kind ? { ...pair, kind } : [];
  });
  const firsts = [...Map.groupBy(faulty, ({ message }) => keyOf(message)).values()].flatMap((own) => own.slice(0, 1));
  const pictures = await illustrate(
    view.page,
    firsts.map(({ translation }) => translation),
    context.settings,
  );
  return {
    locale: language.locale,
    lacksFont,
    translated: new Set(translated.map(({ message }) => keyOf(message))).size,
    lookups: view.messages.map(({ library, namespace, key }) => [library, namespace, key]),
    rooms: pairs.flatMap(({ source, message }): Room[] => {
      const characters = context.rooms.get(source.label);
      return characters ? [{ message, characters, viewportWidth: innerWidth }] : [];
    }),
    suspects: firsts.flatMap(({ source, kind }) => {
      const translation = pictures.get(source.label);
      return translation ? { source, kind, translation } : [];
    }),
  };
}

/** Of two texts that overlap, the one that has stayed as it was is not to blame. */
function faultOf(source: Measurement, { fault, isRunInto, rect }: Measurement): FitKind | undefined {
  const hasGrown = widthOf(rect) > widthOf(source.rect) + 1 || heightOf(rect) > heightOf(source.rect) + 1;
  return source.fault || (fault === 'overlaps' && (isRunInto || !hasGrown)) ? undefined : fault;
}

/** Few stories have a misfit, so the source is photographed only once one is known. */
async function illustrateSources(
  trials: OpenTrial[],
  target: Target,
  original: Original,
  settings: PageSettings,
): Promise<Map<string, Illustrated>> {
  const labels = new Set(trials.flatMap(({ suspects }) => suspects.map(({ source }) => source.label)));
  if (labels.size === 0) return new Map();
  const view = new TranslatedView(target, original);
  await view.show();
  const measurements = view.measure(labels).filter(({ fault }) => !fault);
  const pictures = await illustrate(view.page, measurements, settings);
  view.end();
  lap('source pictures');
  return pictures;
}
