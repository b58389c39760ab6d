import { PageText } from '../text/page-text.ts';
import type { Crop, PageSettings } from '../protocol/index.ts';
import { clock } from '../waiting/clock.ts';
import { settle } from '../waiting/settle.ts';
import { Proof, type ProofTarget } from './proof.ts';
import { Shot } from './shot.ts';
import { takeSteadily } from './steady.ts';

export interface Target extends ProofTarget {
  name: string;
  crop: Crop;
  /** Values whose text is data, not a hard-coded string. */
  data: unknown;
  /** An earlier try has shown that the page must not render again before its picture. */
  mustStayUntouched?: boolean;
}

/** One state of the page's text: photographed and measured, but not yet proved. */
export interface View {
  shot: Shot;
  proof: Proof;
}

/** Stops the page's time, which stays stopped until the next wait. */
export function frameShot({ crop }: Target, settings: PageSettings): Shot {
  clock.stop();
  return new Shot(new PageText(), crop, settings);
}

export function takeView(framed: Shot, target: Target, settings: PageSettings): Promise<View> {
  let shot = framed;
  const take = async (): Promise<View> => {
    const hasMessages = target.recording.messages.size > 0;
    const [proof] = await Promise.all([Proof.begin(shot.scene.page, target), hasMessages && shot.photograph()]);
    if (!hasMessages && proof.messages.length + proof.candidates.length > 0) await shot.photograph();
    await shot.look(proof.candidates);
    return { shot, proof };
  };
  return takeSteadily(take, async () => {
    await settle();
    shot = frameShot(target, settings);
  });
}
