/** Photographs the page as it stands, and finds each message in the pictures. */
import { Disturbance } from '../isolation/clean-page.ts';
import { heightOf, widthOf } from '../layout/rect.ts';
import { identityOf, keyOf } from '../recorders/journal.ts';
import type { Occurrence, Verdict } from '../text/evidence.ts';
import type { Frame, PageSettings, Resolution } from '../types.ts';
import { clock } from '../waiting/clock.ts';
import { keepScroll } from '../waiting/lazy-content.ts';
import { letPageReact } from '../waiting/settle.ts';
import { ADJUSTMENTS } from './adjustments.ts';
import { showsOnlyLoader } from './loader.ts';
import { locateMessages } from './located-messages.ts';
import { takeScrollShots } from './scroll-shots.ts';
import { Shot } from './shot.ts';
import { measureStrayText } from './stray-text.ts';
import { frameShot, takeView, type Subject, type View } from './view.ts';
import { findVirtualLists, takeVirtualViews } from './virtual-lists.ts';

interface Captured {
  frames: Frame[];
  /** The messages whose text is in the DOM, whether or not it shows. */
  messagesInPage: Resolution[];
  madeAfresh: ReadonlySet<string>;
  showsOnlyLoader: boolean;
}

interface ProvedShot {
  shot: Shot;
  verdict: Verdict;
}

export async function captureFrames(subject: Subject, settings: PageSettings): Promise<Captured> {
  const undos: (() => unknown)[] = [];
  try {
    let shot = frameShot(subject, settings);
    for (const adjust of subject.crop === 'viewport' ? [] : ADJUSTMENTS) {
      const undo = await adjust(shot, settings);
      if (!undo) continue;
      undos.unshift(undo);
      shot = frameShot(subject, settings);
    }
    return await captureFrom(await takeView(shot, subject, settings), subject, settings);
  } finally {
    for (const undo of undos) await undo();
    clock.resume({ restricted: true });
  }
}

/** All pictures and measurements come first, since a proof may render the page again. */
async function captureFrom(main: View, subject: Subject, settings: PageSettings): Promise<Captured> {
  const { shot, proof } = main;
  const isLoading = showsOnlyLoader(shot);
  const strayTextBeside = measureStrayText(shot, proof.candidates, subject.data, settings.ignoreSelectors);
  const lists = subject.staysInUse ? [] : await findVirtualLists(shot.scene);
  const panels = lists.map(({ panel }) => panel);
  clock.stop();
  const scrolled = await takeScrollShots(
    shot,
    proof.candidates,
    panels,
    () => new Shot(shot.scene.page, subject.crop, settings),
  );
  if (scrolled.cutShort)
    subject.warn(`Took ${scrolled.shots.length} frames of scrolled panels, and more text is still out of view.`);
  const virtualViews = await takeVirtualViews(lists, main, subject, settings);

  const ofVirtualViews = await proveScrolled(virtualViews, panels);
  const shots = [shot, ...scrolled.shots];
  const wasMeasuredBlind = !proof.hasAskedMarkedPage;
  const verdict = await proof.conclude((occurrence) => shots.some((one) => one.sightingOf(occurrence)));
  if (wasMeasuredBlind && missesText(verdict, shots, scrolled.passedOver)) throw new Disturbance('unmeasured text');

  const proved = [...shots.map((one) => ({ shot: one, verdict })), ...ofVirtualViews];
  const proofs = [main, ...virtualViews].map((view) => view.proof);
  const resolved = [...verdict.sure.map(({ message }) => message), ...proofs.flatMap(({ messages }) => messages)];
  const frames = framesOf(proved, resolved, subject.name);
  frames[0]?.strayText.push(...strayTextBeside(proof.occurrences));
  const verdicts = [verdict, ...ofVirtualViews.map((one) => one.verdict)];
  return {
    frames,
    messagesInPage: verdicts.flatMap(({ sure, doubts }) => [...sure, ...doubts]).map(({ message }) => message),
    madeAfresh: new Set(proofs.flatMap(({ madeAfresh }) => [...madeAfresh])),
    showsOnlyLoader: isLoading,
  };
}

async function proveScrolled(views: View[], panels: Element[]): Promise<ProvedShot[]> {
  if (views.length === 0) return [];
  const scrollsBack = panels.map(keepScroll);
  const proved: ProvedShot[] = [];
  for (const { shot, proof } of views)
    proved.push({ shot, verdict: await proof.conclude((occurrence) => shot.sightingOf(occurrence) !== undefined) });
  for (const scrollBack of scrollsBack) scrollBack();
  await letPageReact();
  return proved;
}

/** The first shot is always a frame, and a further one only if it shows a further message. */
function framesOf(proved: ProvedShot[], resolved: Resolution[], name: string): Frame[] {
  const everShown = new Set<string>();
  const frames: Frame[] = [];
  for (const { shot, verdict } of proved) {
    const messages = locateMessages(shot, resolved, verdict);
    const shown = messages.filter(({ boxes }) => boxes.length > 0).map(identityOf);
    if (frames.length > 0 && shown.every((identity) => everShown.has(identity))) continue;
    for (const identity of shown) everShown.add(identity);
    frames.push({
      name: frames.length === 0 ? name : [name, `scroll-${frames.length}`].filter(Boolean).join('-'),
      picture: shot.picture,
      size: { width: widthOf(shot.region), height: heightOf(shot.region) },
      messages,
      strayText: [],
    });
  }
  return frames;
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
