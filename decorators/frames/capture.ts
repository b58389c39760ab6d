/** Photographs the page as it stands, and finds each message in the pictures. */
import { heightOf, widthOf } from '../layout/rect.ts';
import { identityOf, journal, Recording } from '../recorders/journal.ts';
import { Evidence } from '../text/evidence.ts';
import { PageText } from '../text/page-text.ts';
import { readMarkedText } from '../text/marked-text.ts';
import type { Crop, Frame, PageSettings, Resolution, MarkedText } from '../types.ts';
import { clock } from '../waiting/clock.ts';
import { settle } from '../waiting/settle.ts';
import { ADJUSTMENTS } from './adjustments.ts';
import { locateMessages } from './located-messages.ts';
import { takeScrollShots } from './scroll-shots.ts';
import { Shot } from './shot.ts';
import { takeSteadily } from './steady.ts';
import { findStrayText } from './stray-text.ts';

export interface Subject {
  name: string;
  crop: Crop;
  /** The messages that count whether or not they show. */
  resolved: Resolution[];
  /** Messages that count only where their text is on the page, if the twin cannot tell. */
  ambient: Resolution[];
  /** Values whose text is data, not a hard-coded string. */
  data: unknown;
  twin(): Promise<MarkedText | null>;
  /** Has the page resolve its messages again, keeping its state. */
  rerender(): Promise<void>;
  warn(warning: string): void;
}

export async function captureFrames(subject: Subject, settings: PageSettings): Promise<Frame[]> {
  const undos: (() => unknown)[] = [];
  const frameShot = (): Shot => {
    clock.stop();
    return new Shot(new PageText(), subject.crop, settings);
  };
  try {
    let shot = frameShot();
    for (const adjust of subject.crop === 'viewport' ? [] : ADJUSTMENTS) {
      const undo = await adjust(shot, settings);
      if (!undo) continue;
      undos.unshift(undo);
      shot = frameShot();
    }
    const [twin] = await takeSteadily(
      () => Promise.all([subject.twin(), subject.resolved.length > 0 && shot.photograph()]),
      async () => {
        await settle();
        shot = frameShot();
      },
    );
    return await framesFrom(shot, twin, subject, settings);
  } finally {
    for (const undo of undos) await undo();
    clock.resume({ restricted: true });
  }
}

async function framesFrom(
  main: Shot,
  twin: MarkedText | null,
  subject: Subject,
  settings: PageSettings,
): Promise<Frame[]> {
  const { page } = main.scene;
  const ambient = twin ? subject.ambient.filter(({ library }) => library === 'custom') : subject.ambient;
  const evidence = new Evidence(page, [...ambient, ...subject.resolved], twin);
  const { occurrences } = evidence;
  const resolved = [...(twin?.messages ?? []), ...subject.resolved];
  if (main.picture === undefined && resolved.length + occurrences.length > 0) await main.photograph();

  main.look(occurrences);
  const strayText = findStrayText(main, occurrences, subject.data, settings.ignoreSelectors);
  const { shots, cutShort } = await takeScrollShots(main, occurrences, () => new Shot(page, subject.crop, settings));
  if (cutShort) subject.warn(`Took ${shots.length} frames of scrolled panels, and more text is still out of view.`);

  const unproven = occurrences.filter((occurrence) => !occurrence.proven);
  if (unproven.some((occurrence) => [main, ...shots].some(({ sightings }) => sightings.has(occurrence)))) {
    await askThePage(evidence, new Set(unproven.map(({ message }) => identityOf(message))), subject);
  }

  const verdict = evidence.verdict();
  const everShown = new Set<string>();
  const frames: Frame[] = [];
  for (const shot of [main, ...shots]) {
    const messages = locateMessages(shot, [...verdict.sure.map(({ message }) => message), ...resolved], verdict);
    const shown = messages.filter(({ boxes }) => boxes.length > 0).map(identityOf);
    if (shot !== main && shown.every((identity) => everShown.has(identity))) continue;
    for (const identity of shown) everShown.add(identity);
    frames.push({
      name: shot === main ? subject.name : [subject.name, `scroll-${frames.length}`].filter(Boolean).join('-'),
      picture: shot.picture,
      size: { width: widthOf(shot.region), height: heightOf(shot.region) },
      messages,
      strayText: shot === main ? strayText : [],
    });
  }
  return frames;
}

/** Where the twin gave no proof: renders this page again with marks, reads it, and takes them off. */
async function askThePage(evidence: Evidence, identities: Set<string>, subject: Subject): Promise<void> {
  const renderAgain = async (): Promise<void> => {
    clock.resume({ restricted: true });
    await subject.rerender();
    await settle();
  };
  const marked = new Recording();
  await journal.into(marked, () => journal.withMarksOn(identities, renderAgain));
  evidence.reconsider(readMarkedText(new PageText()), new Set(marked.messages.keys()));
  await journal.into(new Recording(), renderAgain);
}
