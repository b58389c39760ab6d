/** Marks in the page that is photographed. They come only after its picture and its measurements. */
import { blockNavigation } from '../isolation/navigation.ts';
import { sockets } from '../isolation/sockets.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { hasMark } from '../recorders/marks.ts';
import { host } from '../shared/host.ts';
import type { MarkedRender } from '../text/evidence.ts';
import { readMarkedText } from '../text/marked-text.ts';
import { PageText } from '../text/page-text.ts';
import { clock } from '../waiting/clock.ts';
import { settle } from '../waiting/settle.ts';

type Render = () => unknown;
type Waits = Parameters<typeof settle>[0];

export const holdsEarlierMarks = ({ allPieces }: PageText): boolean =>
  journal.hasMarked && hasMark(allPieces.map(({ raw }) => raw).join(''));

export async function readWithMarks(recording: Recording, render: Render, waits?: Waits): Promise<MarkedRender> {
  await journal.withMarks(() => renderAgain(recording, render, waits));
  return { text: readMarkedText(new PageText()), resolvedAgain: new Set(recording.messages.keys()) };
}

export async function renderAgain(recording: Recording, render: Render, waits?: Waits): Promise<void> {
  sockets.areMuted = true;
  await host.rendersAgain();
  // Some apps reload when they hear of a new language.
  const unblockNavigation = blockNavigation();
  try {
    await journal.into(recording, async () => {
      clock.resume({ restricted: true });
      await render();
      await settle(waits);
    });
  } finally {
    unblockNavigation();
  }
}

/** Has the app resolve its messages as it would by itself, after a time in another language. */
export const renderInOwnLanguage = ({
  refresh,
  rerender,
}: Partial<Record<'refresh' | 'rerender', Render>>): Promise<void> =>
  renderAgain(new Recording(), async () => {
    await refresh?.();
    await rerender?.();
  });
