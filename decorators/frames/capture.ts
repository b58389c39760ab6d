/** Photographs the page as it stands, and finds each message in the pictures. */
import { NeedsFreshPage } from '../isolation/clean-page.ts';
import { heightOf, widthOf } from '../layout/rect.ts';
import { keyOf, type Frame, type PageSettings, type Resolution } from '../protocol/index.ts';
import { identityOf } from '../recorders/journal.ts';
import type { Occurrence, Conclusion } from '../text/evidence.ts';
import { clock } from '../waiting/clock.ts';
import { keepScroll } from '../waiting/lazy-content.ts';
import { letPageReact } from '../waiting/settle.ts';
import { ADJUSTMENTS } from './adjustments.ts';
import { showsOnlyLoader } from './loader.ts';
import { locateMessages } from './located-messages.ts';
import { takeScrollShots } from './scroll-shots.ts';
import { Shot } from './shot.ts';
import { measureStrayText } from './stray-text.ts';
import { frameShot, takeView, type Target, type View } from './view.ts';
import { findVirtualLists, takeVirtualViews } from './virtual-lists.ts';

interface Captured {
  frames: Frame[];
  /** The messages whose text is in the DOM, whether or not it shows. */
  messagesInPage: Resolution[];
  resolvedAgain: ReadonlySet<string>;
  showsOnlyLoader: boolean;
}

interface ProvedShot {
  shot: Shot;
  conclusion: Conclusion;
}

export async function captureFrames(target: Target, settings: PageSettings): Promise<Captured> {
  const undos: (() => unknown)[] = [];
  try {
    let shot = frameShot(target, settings);
    for (const adjust of target.crop === 'viewport' ? [] : ADJUSTMENTS) {
      const undo = await adjust(shot, settings);
      if (!undo) continue;
      undos.unshift(undo);
      shot = frameShot(target, settings);
    }
    return await captureFrom(await takeView(shot, target, settings), target, settings);
  } finally {
    for (const undo of undos) await undo();
    clock.resume({ restricted: true });
  }
}

/** All pictures and measurements come first, since a proof may render the page again. */
async function captureFrom(main: View, target: Target, settings: PageSettings): Promise<Captured> {
  const { shot, proof } = main;
  const isLoading = showsOnlyLoader(shot);
  const strayTextBeside = measureStrayText(shot, proof.candidates, target.data, settings.ignoreSelectors);
  // A story with no message has no frame, but the gallery points out its hard-coded text.
  if (shot.picture === undefined && strayTextBeside(proof.occurrences).length > 0) await shot.photograph();
  const lists = target.staysInUse ? [] : await findVirtualLists(shot.scene);
  const panels = lists.map(({ panel }) => panel);
  clock.stop();
  const scrolled = await takeScrollShots(
    shot,
    proof.candidates,
    panels,
    () => new Shot(shot.scene.page, target.crop, settings),
  );
  if (scrolled.cutShort)
    target.warn(`Took ${scrolled.shots.length} frames of scrolled panels, and more text is still out of view.`);
  const virtualViews = await takeVirtualViews(lists, main, target, settings);

  const ofVirtualViews = await proveScrolled(virtualViews, panels);
  const shots = [shot, ...scrolled.shots];
  const wasMeasuredBlind = !proof.hasAskedMarkedPage;
  const conclusion = await proof.conclude((occurrence) => shots.some((one) => one.sightingOf(occurrence)));
  if (wasMeasuredBlind && missesText(conclusion, shots, scrolled.passedOver))
    throw new NeedsFreshPage('unmeasured text');

  const proved = [...shots.map((one) => ({ shot: one, conclusion })), ...ofVirtualViews];
  const proofs = [main, ...virtualViews].map((view) => view.proof);
  const resolved = [...conclusion.sure.map(({ message }) => message), ...proofs.flatMap(({ messages }) => messages)];
  const frames = framesOf(proved, resolved, target.name);
  frames[0]?.strayText.push(...strayTextBeside(proof.occurrences));
  const conclusions = [conclusion, ...ofVirtualViews.map((one) => one.conclusion)];
  return {
    frames,
    messagesInPage: conclusions.flatMap(({ sure, doubts }) => [...sure, ...doubts]).map(({ message }) => message),
    resolvedAgain: new Set(proofs.flatMap(({ resolvedAgain }) => [...resolvedAgain])),
    showsOnlyLoader: isLoading,
  };
}

async function proveScrolled(views: View[], panels: Element[]): Promise<ProvedShot[]> {
  if (views.length === 0) return [];
  const scrollsBack = panels.map(keepScroll);
  const proved: ProvedShot[] = [];
  for (const { shot, proof } of views)
    proved.push({ shot, conclusion: await proof.conclude((occurrence) => shot.sightingOf(occurrence) !== undefined) });
  for (const scrollBack of scrollsBack) scrollBack();
  await letPageReact();
  return proved;
}

/** The first shot is always a frame, and a further one only if it shows a further message. */
function framesOf(proved: ProvedShot[], resolved: Resolution[], name: string): Frame[] {
  const everShown = new Set<string>();
  const frames: Frame[] = [];
  for (const { shot, conclusion } of proved) {
    const messages = locateMessages(shot, resolved, conclusion);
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
function missesText({ sure }: Conclusion, shots: Shot[], passedOver: Occurrence[]): boolean {
  if (!sure.every((occurrence) => shots[0]?.hasLookedFor(occurrence))) return true;
  const seen = sure.filter((occurrence) => shots.some((shot) => shot.sightingOf(occurrence)));
  const seenKeys = new Set(seen.map(({ message }) => keyOf(message)));
  const labelOf = ({ end, message }: Occurrence): string => `${end} ${keyOf(message)}`;
  const lost = new Set(sure.filter(({ message }) => !seenKeys.has(keyOf(message))).map(labelOf));
  return passedOver.some((occurrence) => lost.has(labelOf(occurrence)));
}
