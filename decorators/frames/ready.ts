import type { PageSettings, TranslationContextParameters } from '../protocol/index.ts';
import { native, sleep } from '../shared/native.ts';
import { allRoots } from '../text/dom.ts';
import { clock } from '../waiting/clock.ts';
import { revealLazyContent } from '../waiting/lazy-content.ts';
import { settle, waits } from '../waiting/settle.ts';

const POLL = 10;

/** Waits until the page can be photographed. Returns a warning if something was still pending. */
export async function becomeReady(
  { waitFor, delay }: TranslationContextParameters,
  { waitLimit }: PageSettings,
): Promise<string | undefined> {
  clock.resume();
  const started = native.now();
  while (waitFor && !allRoots().some((root) => root.querySelector(waitFor))) {
    if (native.now() - started > waitLimit) {
      throw new Error(`Nothing matched the waitFor selector "${waitFor}" within ${waitLimit / 1000} s.`);
    }
    await sleep(POLL);
  }
  if (delay) await sleep(delay);

  waits.hasTimedOut = false;
  const warning = await settle();
  // After a wait that timed out, each further one would too.
  if (!warning) await revealLazyContent();
  return warning;
}
