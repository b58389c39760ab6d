/** Tries the page as it stands in each language. */
import { renderAgain, renderInOwnLanguage } from '../frames/marking.ts';
import { Proof } from '../frames/proof.ts';
import type { Target } from '../frames/view.ts';
import { directionOf, type PageLanguage } from '../languages/page-language.ts';
import { inSourceLanguage } from '../languages/source-language.ts';
import { keyOf, type Language, type PageSettings, type Resolution, type Room, type Trial } from '../protocol/index.ts';
import { identityOf, Recording } from '../recorders/journal.ts';
import { lap } from '../shared/stopwatch.ts';
import { PageText } from '../text/page-text.ts';
import { clock } from '../waiting/clock.ts';
import { findCulprits } from './blame.ts';
import { lacksGlyphs } from './glyphs.ts';
import { illustrate } from './illustrations.ts';
import { AppsLanguage, languageFor } from './languages.ts';
import { measure } from './measurement.ts';
import { placesOf, stringOf } from './places.ts';
import { measureRooms } from './room.ts';
import { TranslatedView, type Original } from './translated-view.ts';
import { Wording } from './wording.ts';

/** Has the app itself take up a language, and returns how to switch back. */
export type SwitchLanguage = (language: PageLanguage) => Promise<() => Promise<void>>;

export interface Tried {
  trials: Trial[];
  /** What the story resolved or showed, in the source language. */
  messages: Resolution[];
  resolvedAgain: Set<string>;
}

interface FitContext {
  target: Target;
  switchLanguage: SwitchLanguage | undefined;
  original: Original;
  messages: Resolution[];
  rooms: Map<string, number>;
  settings: PageSettings;
}

/** @param switchLanguage Absent if the page cannot stand that. A language that needs it is then left out. */
export function tryLanguages(
  frame: Target,
  languages: Language[],
  settings: PageSettings,
  switchLanguage?: SwitchLanguage,
): Promise<Tried> {
  return inSourceLanguage(frame, settings, async (shown) => {
    // Exploring's mount repeats its actions, which find their controls by the preview's words.
    const target = shown.staysInUse ? { ...shown, remount: undefined } : shown;
    clock.stop();
    const page = new PageText();
    const proof = await Proof.begin(page, target);
    const original = { page, measurements: measure(placesOf(page, proof.candidates)), findLikely: () => proof.likely };
    const messages = [...proof.messages, ...original.measurements.map(({ occurrence }) => occurrence.message)];
    const context = {
      target,
      switchLanguage,
      original,
      messages,
      rooms: measureRooms(original.measurements),
      settings,
    };
    lap('source');

    // An app may start afresh in another direction, so those languages come last.
    const { false: alike = [], true: mirrored = [] } = Object.groupBy(
      languages.map(languageFor),
      (language) => `${isMirrored(language, settings)}`,
    );
    const trials: Trial[] = [];
    for (const language of original.measurements.length > 0 ? [...alike, ...(switchLanguage ? mirrored : [])] : [])
      trials.push(await tryLanguage(language, context));
    if (target.staysInUse && trials.length > 0) await renderInOwnLanguage(target);
    clock.resume({ restricted: true });
    lap('languages');

    const asked = new Set(trials.flatMap(({ lookups }) => lookups.map(([, ...lookup]) => lookup.join('\0'))));
    return {
      trials,
      messages,
      resolvedAgain: new Set(messages.filter((one) => asked.has(keyOf(one))).map(identityOf)),
    };
  });
}

const isMirrored = ({ direction }: PageLanguage, { sourceLocale = 'en' }: PageSettings): boolean =>
  direction !== directionOf(sourceLocale);

async function tryLanguage(language: PageLanguage, context: FitContext): Promise<Trial> {
  const { target, switchLanguage, original, messages, settings } = context;
  const view = new TranslatedView(target, original);
  let switchBack: Awaited<ReturnType<SwitchLanguage>> | undefined;
  const switchOver = async (): Promise<unknown> => (switchBack = await switchLanguage?.(language));

  await language.learn(messages);
  const trial = await language.during(async () => {
    await view.show(isMirrored(language, settings) ? switchOver : undefined);
    // A translation may nest a message that the source does not.
    if (await language.learn(view.messages)) await view.show();
    // A provider holds one language at a time, and only the preview knows the others.
    const isUnknown = language instanceof AppsLanguage && !view.messages.some((one) => language.hasAnswered(one));
    if (isUnknown && switchLanguage && !switchBack) await view.show(switchOver);
    return judge(view, language, context);
  });
  view.end();
  if (switchBack) await renderAgain(new Recording(), switchBack);
  return trial;
}

async function judge(
  view: TranslatedView,
  language: PageLanguage,
  { target, rooms, settings }: FitContext,
): Promise<Trial> {
  clock.stop();
  const { pairs } = view;
  const translated = pairs.filter(
    ({ source, translation: { occurrence } }) =>
      language.hasAnswered(occurrence.message) && occurrence.message.text !== source.occurrence.message.text,
  );
  const lacksFont = translated.some(({ translation: { occurrence, pieces } }) =>
    lacksGlyphs(occurrence.message.text, pieces[0].element),
  );
  const wording = new Wording(translated);
  const culprits = lacksFont || translated.length === 0 ? [] : findCulprits(view.page, wording);
  return {
    locale: language.locale,
    frame: target.name,
    lacksFont,
    translated: translated.map(({ source }) => stringOf(source.occurrence.message)),
    lookups: view.messages.map(({ library, namespace, key }) => [library, namespace, key]),
    rooms: pairs.flatMap(({ source: { label, occurrence } }): Room[] => {
      const characters = rooms.get(label);
      return characters ? [{ message: occurrence.message, characters, viewportWidth: innerWidth }] : [];
    }),
    misfits: await illustrate(culprits, wording, settings),
  };
}
