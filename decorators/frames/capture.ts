/** Photographs the page as it stands, and finds each message in the pictures. */
import { Disturbance } from '../isolation/clean-page.ts';
import { heightOf, widthOf } from '../layout/rect.ts';
import { identityOf, keyOf } from '../recorders/journal.ts';
import type { Occurrence, Verdict } from '../text/evidence.ts';
import { PageText } from '../text/page-text.ts';
import type { Crop, Frame, PageSettings, Resolution } from '../types.ts';
import { clock } from '../waiting/clock.ts';
import { settle } from '../waiting/settle.ts';
import { ADJUSTMENTS } from './adjustments.ts';
import { locateMessages } from './located-messages.ts';
import { Proof, type Provable } from './proof.ts';
import { takeScrollShots } from './scroll-shots.ts';
import { Shot } from './shot.ts';
import { takeSteadily } from './steady.ts';
import { measureStrayText } from './stray-text.ts';

export interface Subject extends Provable {
  name: string;
  crop: Crop;
  /** Values whose text is data, not a hard-coded string. */
  data: unknown;
  warn(warning: string): void;
}

interface Captured {
  frames: Frame[];
  /** The messages whose text is in the DOM, whether or not it shows. */
  messagesInPage: Resolution[];
  madeAfresh: ReadonlySet<string>;
}

export async function captureFrames(subject: Subject, settings: PageSettings): Promise<Captured> {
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
    const [proof] = await takeSteadily(
      () =>
        Promise.all([Proof.begin(shot.scene.page, subject), subject.recording.messages.size > 0 && shot.photograph()]),
      async () => {
        await settle();
        shot = frameShot();
      },
    );
    return await framesFrom(shot, proof, subject, settings);
  } finally {
    for (const undo of undos) await undo();
    clock.resume({ restricted: true });
  }
}

/** All pictures and measurements come first, since the proof may render the page again. */
async function framesFrom(main: Shot, proof: Proof, subject: Subject, settings: PageSettings): Promise<Captured> {
  const { candidates } = proof;
  if (main.picture === undefined && proof.messages.length + candidates.length > 0) await main.photograph();
  main.look(candidates);
  const strayTextBeside = measureStrayText(main, candidates, subject.data, settings.ignoreSelectors);
  const scrolled = await takeScrollShots(main, candidates, () => new Shot(main.scene.page, subject.crop, settings));
  if (scrolled.cutShort)
    subject.warn(`Took ${scrolled.shots.length} frames of scrolled panels, and more text is still out of view.`);
  const shots = [main, ...scrolled.shots];

  const wasMeasuredBlind = !proof.hasAskedMarkedPage;
  const verdict = await proof.conclude((occurrence) => shots.some((shot) => shot.sightingOf(occurrence)));
  if (wasMeasuredBlind && missesText(verdict, shots, scrolled.passedOver)) throw new Disturbance('unmeasured text');

  const resolved = [...verdict.sure.map(({ message }) => message), ...proof.messages];
  const everShown = new Set<string>();
  const frames: Frame[] = [];
  for (const shot of shots) {
    const messages = locateMessages(shot, resolved, verdict);
    const shown = messages.filter(({ boxes }) => boxes.length > 0).map(identityOf);
    if (shot !== main && shown.every((identity) => everShown.has(identity))) continue;
    for (const identity of shown) everShown.add(identity);
    frames.push({
      name: shot === main ? subject.name : [subject.name, `scroll-${frames.length}`].filter(Boolean).join('-'),
      picture: shot.picture,
      size: { width: widthOf(shot.region), height: heightOf(shot.region) },
      messages,
      strayText: shot === main ? strayTextBeside(proof.occurrences) : [],
    });
  }
  const messagesInPage = [...verdict.sure, ...verdict.doubts].map(({ message }) => message);
  return { frames, messagesInPage, madeAfresh: proof.madeAfresh };
}

/** Whether a message stands where no search could find it, or lost its picture to text that only looks like it. */
function missesText({ sure }: Verdict, shots: Shot[], passedOver: Occurrence[]): boolean {
  if (!sure.every((occurrence) => shots[0]?.hasLookedFor(occurrence))) return true;
  const seen = sure.filter((occurrence) => shots.some((shot) => shot.sightingOf(occurrence)));
  const seenKeys = new Set(seen.map(({ message }) => keyOf(message)));
  const labelOf = ({ end, message }: Occurrence): string => `${end} ${keyOf(message)}`;
  const lost = new Set(sure.filter(({ message }) => !seenKeys.has(keyOf(message))).map(labelOf));
  return passedOver.some((occurrence) => lost.has(labelOf(occurrence)));
}
